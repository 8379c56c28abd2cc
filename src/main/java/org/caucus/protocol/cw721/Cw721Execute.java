package org.caucus.protocol.cw721;

import com.google.protobuf.ByteString;
import org.caucus.cosmos.Address;
import org.caucus.protocol.cw.Expiration;
import org.caucus.protocol.json.Union;
import org.jspecify.annotations.Nullable;

/** What the holder of an NFT can ask of its collection. */
@Union
public sealed interface Cw721Execute {

    record TransferNft(Address recipient, String tokenId) implements Cw721Execute {}

    record SendNft(Address contract, String tokenId, ByteString msg) implements Cw721Execute {}

    record Approve(
            Address spender, String tokenId, @Nullable Expiration expires) implements Cw721Execute {}

    record Revoke(Address spender, String tokenId) implements Cw721Execute {}

    record ApproveAll(Address operator, @Nullable Expiration expires) implements Cw721Execute {}

    record RevokeAll(Address operator) implements Cw721Execute {}

    record Burn(String tokenId) implements Cw721Execute {}
}
