package org.caucus.protocol.ibc;

import org.caucus.cosmos.Address;

/** One end of a channel. */
public record ChannelEnd(String portId, String channelId) {

    private static final String OF_CONTRACT = "wasm.";

    public static String portOf(Address contract) {
        return OF_CONTRACT + contract;
    }
}
