package org.caucus.protocol.cw20;

import java.math.BigInteger;
import java.util.List;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.cw.Expiration;
import org.caucus.protocol.json.AnsweredBy;
import org.caucus.protocol.json.Union;
import org.jspecify.annotations.Nullable;

/** What a token tells. */
@Union
public sealed interface Cw20Query {

    record Balance(Address address) implements Cw20Query, AnsweredBy<Held> {}

    record TokenInfo() implements Cw20Query, AnsweredBy<Facts> {}

    /** Answered by a {@link Cw20Instantiate.Minter}, or by {@code null} when the supply is fixed. */
    record Minter() implements Cw20Query {}

    record Allowance(Address owner, Address spender) implements Cw20Query, AnsweredBy<Allowed> {}

    /** Here and below, the cursor may be any text. */
    record AllAllowances(
            Address owner,
            @Nullable String startAfter,
            @Nullable Uint64 limit) implements Cw20Query, AnsweredBy<Grants> {}

    record AllSpenderAllowances(
            Address spender,
            @Nullable String startAfter,
            @Nullable Uint64 limit) implements Cw20Query, AnsweredBy<Received> {}

    record AllAccounts(
            @Nullable String startAfter, @Nullable Uint64 limit) implements Cw20Query, AnsweredBy<Holders> {}

    record Held(BigInteger balance) {}

    record Facts(String name, String symbol, int decimals, BigInteger totalSupply) {}

    record Allowed(BigInteger allowance, Expiration expires) {}

    record Grant(Address spender, BigInteger allowance, Expiration expires) {}

    record Grants(List<Grant> allowances) {}

    record Receipt(Address owner, BigInteger allowance, Expiration expires) {}

    record Received(List<Receipt> allowances) {}

    record Holders(List<Address> accounts) {}
}
