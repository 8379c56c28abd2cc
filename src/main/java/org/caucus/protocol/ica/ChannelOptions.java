package org.caucus.protocol.ica;

import org.caucus.protocol.ibc.IbcChannel;
import org.caucus.protocol.json.OmittedIfNull;
import org.caucus.protocol.json.Written;
import org.jspecify.annotations.Nullable;

/** How a controller opens its channel. */
@Written(Written.Form.AS_OPEN_OBJECT)
public record ChannelOptions(
        String connectionId,
        String counterpartyConnectionId,
        @OmittedIfNull @Nullable String counterpartyPortId,
        @OmittedIfNull IbcChannel.@Nullable Order channelOrdering) {

    /** Where a controller stores them. It has no query for them. */
    public static final String KEY = "channel_open_init_options";
}
