package org.caucus.protocol.ica;

import org.caucus.protocol.json.Named;
import org.caucus.protocol.json.OmittedIfNull;
import org.caucus.protocol.json.Written;
import org.jspecify.annotations.Nullable;

/** How a controller opens its channel. */
@Written(Written.Form.AS_OPEN_OBJECT)
public record ChannelOptions(
        String connectionId,
        String counterpartyConnectionId,
        @OmittedIfNull @Nullable String counterpartyPortId,
        @OmittedIfNull @Nullable Order channelOrdering) {

    public enum Order {
        @Named("ORDER_ORDERED")
        ORDERED,
        @Named("ORDER_UNORDERED")
        UNORDERED
    }
}
