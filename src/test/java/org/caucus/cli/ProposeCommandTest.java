package org.caucus.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.caucus.keys.KnownKeys;
import org.caucus.wallet.actions.Kinds;
import org.caucus.wallet.compose.Input;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProposeCommandTest extends Shell {

    private static final String DRY_RUN = "propose Treasury --title T --from chair --dry-run --json ";

    private String chair;

    @BeforeEach
    void createAccount() {
        chair = fundedKey("chair");
        caucus("account create Treasury --member chair --threshold 1 --from chair --yes")
                .done();
        caucus("faucet Treasury").done();
    }

    @Test
    void actionsComeInTheOrderOfTheirOptionsAndRowsInThatOfTheFile() throws IOException {
        Path csv = file("pay.csv", "address;value\n%s;3\n%s;2,5\n".formatted(KnownKeys.ADDRESS, chair), UTF_8);

        JsonNode messages = caucus(
                        DRY_RUN + "--send chair 9ucau --action gov-vote proposal=1 option=yes --revoting --csv %s"
                                + " --action send recipient=chair amount=1 --send chair 8ucau --voting-period 3d",
                        csv)
                .json()
                .path("msgs");

        assertThat(messages.valueStream()
                        .map(message -> message.at("/bank/send/amount/0/amount")
                                .asText(message.fieldNames().next())))
                .containsExactly("9", "gov", "wasm", "3000000", "2500000", "1000000", "8");
    }

    @Test
    void everyBadRowIsNamedAndNothingIsProposed() throws IOException {
        Path csv = file("pay.csv", "address,amount\n%s,1\n%sq,1\n%s,0.0000001\n".formatted(chair, chair, chair), UTF_8);

        assertThat(caucus("propose Treasury --title T --csv %s --from chair --yes", csv)
                        .refused())
                .contains("Line 3", "Line 4");
        assertThat(caucus("proposal list Treasury --json").json()).isEmpty();
    }

    @Test
    void membersFileFoundsAnAccountAndAddsToOne() throws IOException {
        Path csv = file("members.csv", "address,weight\n%s,2\n".formatted(KnownKeys.ADDRESS), UTF_8);

        caucus(
                        "account create Grants --members-csv %s --threshold 2 --from chair --yes --accept-risk single_signer",
                        csv)
                .done();
        caucus("propose Treasury --title T --members-csv %s --from chair --yes --accept-risk single_signer", csv)
                .done();
        caucus("execute Treasury 1 --from chair --yes --accept-risk single_signer")
                .done();

        assertThat(members("Grants")).containsExactly(KnownKeys.ADDRESS);
        assertThat(members("Treasury")).containsExactlyInAnyOrder(chair, KnownKeys.ADDRESS);
    }

    @Test
    void draftIsSavedWithoutAKeyExtendedProposedAndThenGone() {
        String id = caucus("propose --action send recipient=chair amount=2 Treasury --title Rent --save-draft --json")
                .json()
                .path("id")
                .asText();
        caucus("propose Treasury --draft rent --send chair 1CAU --save-draft").done();
        caucus("propose Treasury --draft rent --from chair --dry-run").done();

        assertThat(caucus("draft list Treasury").done())
                .contains(id, "2 actions", "Rent")
                .hasLineCount(1);
        assertThat(caucus("draft show Treasury %s", id).done()).contains("1. Send", "recipient  chair");

        caucus("propose Treasury --draft %s --from chair --yes", id).done();
        assertThat(caucus("proposal show Treasury 1").done()).contains("Rent", "Send 2 CAU", "Send 1 CAU");
        assertThat(caucus("draft list Treasury --json").json()).isEmpty();
    }

    @Test
    void unfinishedDraftIsKeptThroughARefusalUntilItIsDeleted() {
        caucus("propose Treasury --title Rent --action send amount=2 --save-draft")
                .done();

        assertThat(caucus("propose Treasury --draft Rent --from chair --yes").refused())
                .contains("Action 1 (Send): recipient");
        assertThat(caucus("draft delete Treasury Rent --yes --json")
                        .json()
                        .at("/actions/0/inputs/amount")
                        .asText())
                .isEqualTo("2");
        assertThat(caucus("draft show Treasury Rent").refused()).contains("has no draft");
    }

    @Test
    void helpListsEveryKindAndItsInputs() {
        String help = caucus("propose --help").done();

        assertThat(Kinds.ALL.kinds())
                .allSatisfy(kind -> assertThat(help)
                        .contains(kind.id() + ": " + kind.name())
                        .contains(kind.inputs().stream().map(Input::name).toList()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --title T --from chair --action teleport               | one of these kinds: send,
            --title T --from chair --action send to=chair          | It takes recipient, amount and token
            --title T --from chair --action send amount=1 amount=2 | given twice
            --title T --send chair 1CAU                            | --from
            --from chair --send chair 1CAU                         | --title
            --title T --save-draft --dry-run                       | goes with neither
            """)
    void wrongUsageIsExplained(String options, String complaint) {
        assertThat(caucus("propose Treasury " + options).misused()).contains(complaint);
    }

    private List<String> members(String account) {
        return caucus("account show %s --json", account).json().path("members").findValuesAsText("addr");
    }
}
