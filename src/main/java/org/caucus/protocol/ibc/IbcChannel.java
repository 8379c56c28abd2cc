package org.caucus.protocol.ibc;

import org.caucus.protocol.json.Named;

/** A channel as a contract is told of it. */
public record IbcChannel(
        ChannelEnd endpoint,
        ChannelEnd counterpartyEndpoint,
        IbcChannel.Order order,
        String version,
        String connectionId) {

    public enum Order {
        @Named("ORDER_ORDERED")
        ORDERED,
        @Named("ORDER_UNORDERED")
        UNORDERED
    }
}
