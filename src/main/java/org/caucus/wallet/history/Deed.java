package org.caucus.wallet.history;

import java.math.BigInteger;
import java.util.Optional;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Uint64;

/**
 * One thing that a transaction's events say of the account.
 *
 * @param party the other side of a transfer, or who acted on a proposal
 * @param coin what moved; a cw20 token's denomination is {@code cw20:} and its address
 * @param proposal the one acted on, or the one whose execution made the payment
 */
public record Deed(Deed.Kind kind, Optional<Address> party, Optional<Coin> coin, Optional<Uint64> proposal) {

    public enum Kind {
        RECEIVED,
        REWARD,
        SENT,
        DELEGATED,
        BURNED,
        PROPOSED,
        VOTED,
        EXECUTED,
        CLOSED,
        EXECUTION_FAILED,
        VETOED;

        public boolean isIncoming() {
            return this == RECEIVED || this == REWARD;
        }

        public boolean isOutgoing() {
            return this == SENT || this == DELEGATED || this == BURNED;
        }
    }

    private static final String CW20 = "cw20:";

    static String denomOf(Address token) {
        return CW20 + token;
    }

    /** By how many base units the balance changed. */
    public BigInteger change() {
        BigInteger amount = coin.map(Coin::amount).orElse(BigInteger.ZERO);
        return kind.isOutgoing() ? amount.negate() : amount;
    }

    /** The contract, if a cw20 token moved. */
    public Optional<Address> contract() {
        return coin.map(Coin::denom)
                .filter(denom -> denom.startsWith(CW20))
                .flatMap(denom -> Attributes.address(denom.substring(CW20.length())));
    }
}
