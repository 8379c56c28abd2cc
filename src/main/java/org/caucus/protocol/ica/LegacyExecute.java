package org.caucus.protocol.ica;

import com.google.protobuf.ByteString;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.json.OmittedIfNull;
import org.caucus.protocol.json.Union;
import org.jspecify.annotations.Nullable;

/** What the admin of a controller of version 0.1 can ask of it. */
@Union
public sealed interface LegacyExecute {

    /**
     * Sends a packet unexamined.
     *
     * @param messages a whole {@code CosmosTx} in the channel's encoding
     */
    record SendCustomIcaMessages(
            ByteString messages,
            @OmittedIfNull @Nullable String packetMemo,
            @OmittedIfNull @Nullable Uint64 timeoutSeconds)
            implements LegacyExecute {}

    /** A demonstration, which sends {@link #AMOUNT}. */
    record SendPredefinedAction(String toAddress) implements LegacyExecute {
        public static final Coin AMOUNT = Coin.of(100, "stake");
    }
}
