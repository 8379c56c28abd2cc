package org.caucus.protocol.vote;

import java.math.BigInteger;
import org.caucus.protocol.json.Union;
import org.caucus.protocol.json.Written;

/** What a proposer must put down. It always comes back on execution, and after a rejection only if the flag is set. */
public record Deposit(BigInteger amount, Denom denom, boolean refundFailedProposals) {

    @Union
    public sealed interface Denom {
        @Written(Written.Form.AS_VALUE)
        record Native(String denom) implements Denom {}

        @Written(Written.Form.AS_VALUE)
        record Cw20(String address) implements Denom {}
    }
}
