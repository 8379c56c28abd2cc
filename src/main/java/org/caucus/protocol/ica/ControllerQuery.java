package org.caucus.protocol.ica;

import org.caucus.cosmos.Address;
import org.caucus.protocol.cw.Expiration;
import org.caucus.protocol.ibc.IbcChannel;
import org.caucus.protocol.json.AnsweredBy;
import org.caucus.protocol.json.Named;
import org.caucus.protocol.json.Union;
import org.jspecify.annotations.Nullable;

/** What a controller tells. */
@Union
public sealed interface ControllerQuery {

    record GetContractState() implements ControllerQuery, AnsweredBy<ContractState> {}

    /** An error until the first handshake has ended. */
    record GetChannel() implements ControllerQuery, AnsweredBy<ChannelState> {}

    record Ownership() implements ControllerQuery, AnsweredBy<Owners> {}

    enum Status {
        @Named("STATE_UNINITIALIZED_UNSPECIFIED")
        UNINITIALIZED,
        @Named("STATE_INIT")
        INIT,
        @Named("STATE_TRYOPEN")
        TRYOPEN,
        @Named("STATE_OPEN")
        OPEN,
        @Named("STATE_CLOSED")
        CLOSED,
        @Named("STATE_FLUSHING")
        FLUSHING,
        @Named("STATE_FLUSHCOMPLETE")
        FLUSHCOMPLETE
    }

    record ChannelState(IbcChannel channel, Status channelStatus) {}

    record IcaInfo(String icaAddress, String channelId, String encoding) {}

    record ContractState(
            @Nullable IcaInfo icaInfo, @Nullable Address callbackAddress) {}

    record Owners(
            @Nullable Address owner,
            @Nullable Address pendingOwner,
            @Nullable Expiration pendingExpiry) {}
}
