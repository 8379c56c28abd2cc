package org.caucus.protocol.ica;

import org.caucus.cosmos.Address;
import org.caucus.protocol.cw.Expiration;
import org.caucus.protocol.json.AnsweredBy;
import org.caucus.protocol.json.Union;
import org.jspecify.annotations.Nullable;

/** What a controller tells. */
@Union
public sealed interface ControllerQuery {

    record GetContractState() implements ControllerQuery, AnsweredBy<ContractState> {}

    /** An error until the first handshake has ended. */
    record GetChannel() implements ControllerQuery {}

    record Ownership() implements ControllerQuery, AnsweredBy<Owners> {}

    record IcaInfo(String icaAddress, String channelId, String encoding) {}

    record ContractState(
            @Nullable IcaInfo icaInfo, @Nullable Address callbackAddress) {}

    record Owners(
            @Nullable Address owner,
            @Nullable Address pendingOwner,
            @Nullable Expiration pendingExpiry) {}
}
