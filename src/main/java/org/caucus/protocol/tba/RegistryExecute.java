package org.caucus.protocol.tba;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.ByteString;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.json.OmittedIfNull;
import org.caucus.protocol.json.Union;
import org.caucus.protocol.json.Written;
import org.jspecify.annotations.Nullable;

/** What an NFT's holder, a manager or the admin can ask of a registry. */
@Union
public sealed interface RegistryExecute {
    @Written(Written.Form.AS_VALUE)
    record CreateAccount(AccountOrder order) implements RegistryExecute {}

    /** Deletes the NFT's account, with all that it holds left in it, and creates another. */
    @Written(Written.Form.AS_VALUE)
    record ResetAccount(AccountOrder order) implements RegistryExecute {}

    /** Without data the account is frozen, and the holder is only its pending owner. */
    record UpdateAccountOwnership(
            TokenInfo tokenInfo,
            @OmittedIfNull @Nullable CredentialData newAccountData,
            @OmittedIfNull @Nullable Address updateFor)
            implements RegistryExecute {}

    record UpdateAccountData(
            TokenInfo tokenInfo,
            KeyChange updateOp,
            @OmittedIfNull @Nullable JsonNode credential) implements RegistryExecute {}

    record MigrateAccount(TokenInfo tokenInfo, Uint64 newCodeId, ByteString msg) implements RegistryExecute {}

    @Written(Written.Form.AS_VALUE)
    record AdminUpdate(RegistryUpdate update) implements RegistryExecute {}
}
