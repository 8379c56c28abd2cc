package org.caucus.protocol.ica;

import org.caucus.cosmos.Address;
import org.caucus.protocol.cw.Expiration;
import org.caucus.protocol.json.Union;
import org.caucus.protocol.json.Written;
import org.jspecify.annotations.Nullable;

/** What a controller's owner can ask of it while it has no channel. */
@Union
public sealed interface ControllerExecute {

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
