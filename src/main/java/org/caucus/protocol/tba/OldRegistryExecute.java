package org.caucus.protocol.tba;

import com.google.protobuf.ByteString;
import java.util.List;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.json.OmittedIfNull;
import org.caucus.protocol.json.Union;
import org.jspecify.annotations.Nullable;

/** The messages of the old registry that the new one lacks or spells otherwise. */
@Union
public sealed interface OldRegistryExecute {
    record UpdateAccountOwnership(
            TokenInfo tokenInfo,
            ByteString newPubkey,
            @OmittedIfNull @Nullable Address updateFor) implements OldRegistryExecute {}

    record UpdateAllowedIds(List<Uint64> allowedIds) implements OldRegistryExecute {}

    record FreezeAccount(TokenInfo tokenInfo) implements OldRegistryExecute {}

    record UnfreezeAccount(TokenInfo tokenInfo) implements OldRegistryExecute {}
}
