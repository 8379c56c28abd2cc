package org.caucus.wallet.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.caucus.chain.Outcome;
import org.caucus.cosmos.Token;
import org.caucus.wallet.problem.Problem;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.words.Amounts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The logs follow the format strings of the Cosmos SDK, wasmd and cw-plus. */
class ChainRefusalTest {
    private static final String SIMULATED =
            "rpc error: code = Unknown desc = failed to execute message; message index: 0: %s"
                    + " [CosmWasm/wasmd@v0.61.15/x/wasm/keeper/keeper.go:448] with gas used: '118212': unknown request";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        account sequence mismatch, expected 6, got 5: incorrect account sequence | has sent another transaction
        insufficient fees; got: 10stake required: 5000stake: insufficient fee    | this node asks for 5000stake.
        out of gas in location: WriteFlat; gasWanted: 140000, gasUsed: 140977: out of gas | at its limit of 140000.
        unable to resolve type URL /a.v1.MsgB: tx parse error                    | messages of the type /a.v1.MsgB.
        can not create code: unauthorized                                        | governance or chosen addresses
        wasm1abc is not allowed to receive funds: unauthorized                   | does not let that address receive
        Unauthorized: execute wasm contract failed                               | does not allow this sender
        Proposal is not open: execute wasm contract failed                       | The chain refused: Proposal is not open.
        It costs $1 or \\2: execute wasm contract failed                         | The chain refused: It costs $1 or \\2.
        """)
    void logBecomesASentenceAndIsKept(String cause, String sentence) {
        String log = SIMULATED.formatted(cause);

        Problem problem = Problem.of(new ChainRefusal(new Outcome(6, "sdk", log)));

        assertThat(problem.message()).contains(sentence).doesNotContain("rpc error", ".go:", "message index");
        assertThat(problem.original()).isEqualTo(log);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        spendable balance 20500000uatom is smaller than 1200000000uatom | only 20.5 ATOM
        20500000uatom is smaller than 1200000000uatom                   | only 20.5 ATOM
        spendable balance 0uatom is smaller than 1200000000uatom        | none
        spendable balance  is smaller than 1200000000uatom              | none
        """)
    void lackOfFundsIsToldInDisplayUnits(String cause, String held) {
        String log = SIMULATED.formatted("dispatch: submessages: " + cause + ": insufficient funds");

        Refusal refusal = new ChainRefusal(new Outcome(6, "sdk", log))
                .inUnitsOf(new Amounts(List.of(new Token("uatom", "ATOM", 6))));

        assertThat(refusal)
                .hasMessage(
                        "There are not enough funds: this takes 1,200 ATOM, and the payer has " + held + " to spend.");
        assertThat(refusal.original()).isEqualTo(log);
    }

    @Test
    void emptyLogStillNamesTheCode() {
        assertThat(ChainRefusal.explain(new Outcome(41, "sdk", ""))).isEqualTo("The chain refused: error 41.");
    }
}
