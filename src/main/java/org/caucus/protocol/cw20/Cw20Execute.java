package org.caucus.protocol.cw20;

import com.google.protobuf.ByteString;
import java.math.BigInteger;
import org.caucus.cosmos.Address;
import org.caucus.protocol.cw.Expiration;
import org.caucus.protocol.json.Union;
import org.jspecify.annotations.Nullable;

/** What can be asked of a token. */
@Union
public sealed interface Cw20Execute {

    record Transfer(Address recipient, BigInteger amount) implements Cw20Execute {}

    record Send(Address contract, BigInteger amount, ByteString msg) implements Cw20Execute {}

    record Burn(BigInteger amount) implements Cw20Execute {}

    record IncreaseAllowance(
            Address spender, BigInteger amount, @Nullable Expiration expires) implements Cw20Execute {}

    record DecreaseAllowance(
            Address spender, BigInteger amount, @Nullable Expiration expires) implements Cw20Execute {}

    record TransferFrom(Address owner, Address recipient, BigInteger amount) implements Cw20Execute {}

    record SendFrom(Address owner, Address contract, BigInteger amount, ByteString msg) implements Cw20Execute {}

    record BurnFrom(Address owner, BigInteger amount) implements Cw20Execute {}

    record Mint(Address recipient, BigInteger amount) implements Cw20Execute {}

    record UpdateMinter(@Nullable Address newMinter) implements Cw20Execute {}
}
