package org.caucus.protocol.ibc;

import java.util.Optional;
import org.caucus.cosmos.Address;

/** One end of a channel. */
public record ChannelEnd(String portId, String channelId) {

    private static final String OF_CONTRACT = "wasm.";

    public static String portOf(Address contract) {
        return OF_CONTRACT + contract;
    }

    /** The address of the contract that a port belongs to, as the port spells it. */
    public static Optional<String> contractOf(String portId) {
        return portId.startsWith(OF_CONTRACT) ? Optional.of(portId.substring(OF_CONTRACT.length())) : Optional.empty();
    }
}
