package org.caucus.protocol.tba;

import com.google.protobuf.ByteString;
import java.util.List;
import org.caucus.cosmos.Address;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.json.Union;
import org.caucus.protocol.json.Written;
import org.jspecify.annotations.Nullable;

/** What its owner, its registry and others can ask of a token-bound account. */
@Union
public sealed interface AccountExecute {
    record Execute(List<CosmosMsg> msgs) implements AccountExecute {}

    record ExecuteNative(List<AccountAction> msgs) implements AccountExecute {}

    /** For the owner, and for anyone once the owner has lost the NFT. */
    record Freeze() implements AccountExecute {}

    /** For the registry. Without data the account is frozen, and the new owner is pending. */
    record UpdateOwnership(Address newOwner, @Nullable AccountKey newAccountData) implements AccountExecute {}

    /** For the registry. It also lets a pending owner in. */
    @Written(Written.Form.AS_VALUE)
    record UpdateAccountData(KeyChange change) implements AccountExecute {}

    /** The caller is taken for the collection. */
    record ReceiveNft(String sender, String tokenId, ByteString msg) implements AccountExecute {}

    /** For the registry. It moves nothing out. */
    record Purge() implements AccountExecute {}
}
