package org.caucus.protocol.daodao;

import java.math.BigInteger;
import org.caucus.cosmos.Address;
import org.caucus.protocol.json.Union;
import org.caucus.protocol.json.Written;

/** What a proposer must put down. What is not refunded goes to the DAO. */
public record DaoDeposit(DaoDeposit.Denom denom, BigInteger amount, DaoDeposit.Refund refundPolicy) {

    public enum Refund {
        ALWAYS,
        ONLY_PASSED,
        NEVER
    }

    @Union
    public sealed interface Denom {

        @Written(Written.Form.AS_VALUE)
        record Native(String denom) implements Denom {}

        @Written(Written.Form.AS_VALUE)
        record Cw20(Address address) implements Denom {}
    }
}
