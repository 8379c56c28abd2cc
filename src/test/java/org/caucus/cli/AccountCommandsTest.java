package org.caucus.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caucus.keys.KnownKeys.ADDRESS;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import java.util.List;
import org.caucus.keys.KnownKeys;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AccountCommandsTest extends Shell {
    private static final String TITLE = "R&D <Q3> \"é\" 日本";
    private static final String HASH = "[0-9A-F]{64}";

    private String chair;
    private String treasurer;

    @BeforeEach
    void importKeys() {
        chair = fundedKey("chair");
        treasurer = fundedKey("treasurer");
    }

    @Test
    void scriptPaysFromATwoOfThreeAccount() {
        JsonNode account = create("--threshold 2");
        caucus(
                        "send %s 500CAU --from treasurer --yes",
                        account.path("wallet_addr").asText())
                .done();

        assertThat(propose("--send " + ADDRESS + " 120CAU").path("proposal_id").asInt())
                .isEqualTo(1);
        assertThat(caucus("execute Treasury 1 --from chair --yes").refused()).contains("has not passed yet");
        assertThat(caucus("vote Treasury 1 yes --from treasurer --yes --json")
                        .json()
                        .path("tx_hash")
                        .asText())
                .matches(HASH);
        assertThat(caucus("execute Treasury 1 --from chair --yes --json")
                        .json()
                        .path("tx_hash")
                        .asText())
                .matches(HASH);

        JsonNode listed = caucus("proposal list Treasury --json").json().path(0);
        assertThat(listed.path("id").asInt()).isEqualTo(1);
        assertThat(listed.path("status").asText()).isEqualTo("executed");
        assertThat(listed.path("tally")).isEqualTo(Run.parse("{\"yes\": 2, \"no\": 0, \"abstain\": 0, \"veto\": 0}"));
        assertThat(caucus("balance %s --json", ADDRESS).json().at("/0/amount").textValue())
                .isEqualTo("120000000");
        assertThat(caucus("account show Treasury --json")
                        .json()
                        .at("/balances/0/amount")
                        .textValue())
                .isEqualTo("380000000");
    }

    @Test
    void importedAccountShowsWhatWasCreated() {
        JsonNode created = create("--threshold 60% --quorum 40% --voting-period 3d");
        caucus("account forget Treasury --yes").done();
        assertThat(caucus("account list --json").json()).isEmpty();

        JsonNode imported = caucus(
                        "account import Again %s --json",
                        created.path("wallet_addr").asText())
                .json();

        assertThat(List.of("wallet_addr", "membership", "vote", "ica_controller"))
                .allSatisfy(field -> assertThat(imported.path(field).asText())
                        .startsWith("caucus1")
                        .isEqualTo(created.path(field).asText()));
        assertThat(imported.path("members").findValuesAsText("addr"))
                .containsExactlyInAnyOrder(chair, treasurer, KnownKeys.WEB3_ADDRESS);
        assertThat(imported.path("threshold"))
                .isEqualTo(Run.parse("{\"threshold_quorum\": {\"threshold\": \"0.6\", \"quorum\": \"0.4\"}}"));
        assertThat(caucus("account show Again --json").json()).isEqualTo(imported);
        assertThat(caucus("account show Again").done()).contains("3 days", "60% in favour, with a quorum of 40%");
    }

    @Test
    void titleIsSignedStoredAndShownExactlyAsTyped() {
        create("--threshold 2");
        Run proposed = caucus("propose Treasury --title %s --send %s 1CAU --from chair --yes", TITLE, ADDRESS);
        JsonNode shown = caucus("proposal show Treasury 1 --json").json();

        assertThat(proposed.done()).contains(TITLE);
        assertThat(shown.path("title").asText()).isEqualTo(TITLE);
        assertThat(shown.at("/actions/0/text").asText()).isEqualTo("Send 1 CAU to " + ADDRESS);
        assertThat(caucus("proposal list Treasury").done()).contains(TITLE, "needs your vote");
        assertThat(caucus("proposal show Treasury 1").done()).contains(TITLE, "7 days left", "not voted");
    }

    @Test
    void authorsTextCannotPassForPartOfTheReport() {
        create("--threshold 2");
        caucus(
                        "propose Treasury --title %s --description %s --send chair 1CAU --from chair -y",
                        "Pay\u001b[2J", "Fine.\nVotes")
                .done();

        assertThat(caucus("proposal show Treasury 1").done())
                .contains("Pay<U+001B>[2J", "  | Votes")
                .doesNotContain("\u001b");
    }

    @ParameterizedTest
    @ValueSource(strings = {"no", "abstain", "veto"})
    void everyChoiceIsCounted(String choice) {
        create("--threshold 2");
        propose("--send chair 1CAU");

        caucus("vote Treasury 1 %s --from treasurer --yes", choice).done();

        assertThat(caucus("proposal show Treasury 1 --json")
                        .json()
                        .path("tally")
                        .path(choice)
                        .asInt())
                .isEqualTo(1);
    }

    @Test
    void proposalIsClosedAfterItsPeriod() {
        create("--threshold 2 --voting-period 1h");
        propose("--send chair 1CAU");
        assertThat(caucus("close Treasury 1 --from chair --yes").refused()).contains("only after its voting period");

        caucus("clock advance 1h").done();

        assertThat(caucus("close Treasury 1 --from chair --yes --json")
                        .json()
                        .path("tx_hash")
                        .asText())
                .matches(HASH);
        assertThat(caucus("proposal list Treasury --status rejected --json").json())
                .hasSize(1);
        assertThat(caucus("proposal list Treasury --status open --json").json()).isEmpty();
    }

    @Test
    void dryRunGivesTheMessagesAndSignsNothing() {
        create("--threshold 2");
        environment.remove("CAUCUS_PASSWORD");

        JsonNode messages = propose("--send " + ADDRESS + " 1.5CAU --send chair 7ucau --dry-run")
                .path("msgs");

        assertThat(messages).hasSize(2).first().isEqualTo(Run.parse("""
                {"bank": {"send": {"to_address": "%s", "amount": [{"denom": "ucau", "amount": "1500000"}]}}}
                """.formatted(ADDRESS)));
        assertThat(caucus("proposal list Treasury --json").json()).isEmpty();
    }

    @Test
    void proposalChangesOnlyTheMembersAndSettingsThatItNames() {
        create("--threshold 2 --revoting --auto-execute --deposit 5CAU");
        propose("--member " + ADDRESS + ":3 --remove-member " + KnownKeys.WEB3_ADDRESS
                + " --threshold 4 --no-revoting");

        caucus("vote Treasury 1 yes --from treasurer --yes").done();

        JsonNode account = caucus("account show Treasury --json").json();
        assertThat(account.path("members").findValuesAsText("addr"))
                .containsExactlyInAnyOrder(chair, treasurer, ADDRESS);
        assertThat(account.at("/threshold/absolute_count/weight").asInt()).isEqualTo(4);
        assertThat(account.at("/settings/revoting")).isEqualTo(BooleanNode.FALSE);
        assertThat(account.at("/settings/automatic_execution")).isEqualTo(BooleanNode.TRUE);
        assertThat(account.at("/settings/proposal_deposit/amount").asText()).isEqualTo("5000000");
    }

    @Test
    void emptyOrLockingProposalIsNotMade() {
        create("--threshold 3");

        assertThat(caucus("propose Treasury --title T --from chair -y").misused())
                .contains("Nothing to propose");
        assertThat(caucus("propose Treasury --title T --remove-member treasurer --from chair -y")
                        .refused())
                .contains("no proposal could ever pass");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --member chair --member chair --threshold 1 | --member number 2
            --member chair:many --threshold 1           | --member number 1, weight
            --member chair --threshold 40%              | from 50% to 100%
            --member chair --threshold 1 --quorum 40%   | only with a threshold in percent
            """)
    void wrongConstitutionIsExplained(String options, String cause) {
        assertThat(caucus("account create Treasury --from chair --yes " + options)
                        .refused())
                .contains(cause);
    }

    private JsonNode create(String options) {
        return caucus(
                        "account create Treasury --member %s --member %s --member %s --from chair --yes --json "
                                + options,
                        chair + ":1",
                        treasurer + ":1",
                        KnownKeys.WEB3_ADDRESS + ":1")
                .json();
    }

    private JsonNode propose(String options) {
        return caucus("propose Treasury --title Motion --from chair --yes --json " + options)
                .json();
    }
}
