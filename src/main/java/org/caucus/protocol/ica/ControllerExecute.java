package org.caucus.protocol.ica;

import java.util.List;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.cw.Expiration;
import org.caucus.protocol.json.OmittedIfNull;
import org.caucus.protocol.json.Union;
import org.caucus.protocol.json.Written;
import org.jspecify.annotations.Nullable;

/** What a controller's owner can ask of it, from version 0.4 on. */
@Union
public sealed interface ControllerExecute {

    /** How long a packet has from its sending, unless it says otherwise. */
    Uint64 USUAL_TIMEOUT_SECONDS = Uint64.of(600);

    record CreateChannel(@OmittedIfNull @Nullable ChannelOptions channelOpenInitOptions) implements ControllerExecute {}

    record CloseChannel() implements ControllerExecute {}

    record SendCosmosMsgs(
            @Nullable List<CosmosMsg> messages,
            @OmittedIfNull @Nullable List<HostQuery> queries,
            @OmittedIfNull @Nullable String packetMemo,
            @OmittedIfNull @Nullable Uint64 timeoutSeconds)
            implements ControllerExecute {}

    record UpdateCallbackAddress(@Nullable Address callbackAddress) implements ControllerExecute {}

    @Union
    sealed interface UpdateOwnership extends ControllerExecute {
        record TransferOwnership(Address newOwner, @Nullable Expiration expiry) implements UpdateOwnership {}

        @Written(Written.Form.AS_NAME)
        record AcceptOwnership() implements UpdateOwnership {}

        @Written(Written.Form.AS_NAME)
        record RenounceOwnership() implements UpdateOwnership {}
    }
}
