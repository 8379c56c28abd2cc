package org.caucus.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.caucus.protocol.Literals;
import org.caucus.testing.SchemaFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ContractCommandsTest extends Shell {

    private String chair;
    private String code;

    @BeforeEach
    void fundChair() {
        chair = fundedKey("chair");
        code = caucus("network show --json").json().at("/code_ids/cw20").asText();
    }

    @Test
    void tokenIsInstantiatedListedExecutedAndQueried() {
        String token = instantiate("--admin chair --funds 1.5CAU");

        JsonNode listed = caucus("contract list %s --json", code).json().at("/contracts/0");
        assertThat(Stream.of("/address", "/label", "/admin", "/cw2/contract")
                        .map(path -> listed.at(path).asText()))
                .containsExactly(token, "Gold", chair, "caucus:cw20");
        assertThat(caucus("contract show %s", token).done()).contains("Gold", "caucus:cw20", "It runs code " + code);
        assertThat(caucus("balance %s", token).done()).contains("1.5 CAU");

        assertThat(caucus("contract execute %s %s --from chair --yes", token, json("{'burn':{'amount':'30'}}"))
                        .done())
                .containsPattern("action +burn");
        assertThat(caucus("contract query %s %s --json", token, json("{'balance':{'address':'%s'}}", chair))
                        .json())
                .isEqualTo(Literals.tree("{'balance':'70'}"));
        assertThat(caucus("contract query %s --raw %s --json", token, "balance/" + chair)
                        .json()
                        .path("json")
                        .asText())
                .isEqualTo("70");
        assertThat(caucus("contract query %s --raw 0x00ff", token).done()).contains("Nothing is stored");
    }

    @Test
    void adminMustBeNamedOrRenounced() {
        assertThat(caucus("contract instantiate %s {} --label x --from chair", code)
                        .misused())
                .contains("--admin", "--no-admin");
        assertThat(caucus("contract instantiate %s {} --label x --admin chair --no-admin --from chair", code)
                        .misused())
                .contains("--no-admin");
        assertThat(caucus("contract migrate %s %s --from chair", instantiate("--no-admin"), code)
                        .refused())
                .contains("has no admin");
    }

    @Test
    void reviewSaysWhereASaltPutsTheContract() {
        Run run = caucus(
                "contract instantiate %s %s --label Gold --no-admin --salt c0ffee --from chair --yes --json",
                code, terms());

        assertThat(run.err())
                .contains("Its address will be " + run.json().path("address").asText());
    }

    @Test
    void schemaIsRememberedOnceAMessageHasFittedAndThenChecksProposalsToo() {
        String token = instantiate("--no-admin");
        String wrong = json("{'burn':{'amount':30}}");
        String fault = "burn.amount: This number must be in quotes";
        caucus("account create Treasury --member chair --threshold 1 --from chair --yes")
                .done();

        assertThat(caucus("contract execute %s %s --schema %s --from chair", token, wrong, SchemaFiles.TOKEN)
                        .refused())
                .contains(fault);
        assertThat(caucus("contract schema %s", token).done()).contains("No schema");

        caucus("contract query %s %s --schema %s", token, json("{'token_info':{}}"), SchemaFiles.TOKEN)
                .done();
        assertThat(caucus("contract schema %s --json", code).json().at("/messages/execute"))
                .isEqualTo(Literals.tree("['transfer','burn','send']"));
        assertThat(caucus("contract execute %s %s --from chair", token, wrong).refused())
                .contains(fault);
        assertThat(caucus(
                                "propose Treasury --title T --action execute %s %s --from chair",
                                "contract=" + token, "message=" + wrong)
                        .refused())
                .contains("Action 1 (Execute a contract): message:", fault);

        assertThat(caucus("contract schema %s --forget", code).done()).contains("No schema");
        assertThat(caucus("contract execute %s %s --from chair", token, wrong).refused())
                .doesNotContain(fault);
    }

    @Test
    void messageComesFromAFileOrAnArgumentButNotBoth() throws IOException {
        String token = instantiate("--no-admin");
        Path question = file("question.json", json("{'token_info':{}}\r\n"), StandardCharsets.UTF_16);

        assertThat(caucus("contract query %s --file %s --json", token, question)
                        .json()
                        .path("symbol")
                        .asText())
                .isEqualTo("GOLD");
        assertThat(caucus("contract query %s {} --file %s", token, question).misused())
                .contains("either");
        assertThat(caucus("contract query %s", token).misused()).contains("either");
        assertThat(caucus("contract query %s {} --raw a", token).misused()).contains("--raw");
        assertThat(caucus("contract query %s {a}", token).refused()).contains("MESSAGE", "line 1, column 2");
        assertThat(caucus("contract query %s {} --schema %s", token, SchemaFiles.MARKET)
                        .refused())
                .contains("no query message");
    }

    @Test
    void longListGoesOnByItsPageKey() {
        List<String> made =
                Stream.generate(() -> instantiate("--no-admin")).limit(27).toList();

        JsonNode first = caucus("contract list %s --json", code).json();
        JsonNode second = caucus(
                        "contract list %s --page %s --json",
                        code, first.path("next_page").asText())
                .json();

        assertThat(first.findValuesAsText("address")).hasSize(25).startsWith(made.get(26));
        assertThat(second.findValuesAsText("address")).containsExactly(made.get(1), made.get(0));
        assertThat(second.path("next_page").isNull()).isTrue();
    }

    @Test
    void whatIsNotThereIsNamed() {
        assertThat(caucus("contract list 999").refused()).contains("no code 999");
        assertThat(caucus("contract list first").refused()).contains("CODE: A code id is a whole number");
        assertThat(caucus("contract show chair").refused()).contains("There is no contract at " + chair);
        assertThat(caucus("contract schema 999 %s", SchemaFiles.TOKEN).refused())
                .contains("no code 999");
    }

    private String instantiate(String options) {
        return caucus("contract instantiate %s %s --label Gold --from chair --yes --json " + options, code, terms())
                .json()
                .path("address")
                .asText();
    }

    private String terms() {
        return json(
                "{'name':'Gold','symbol':'GOLD','decimals':0,'initial_balances':[{'address':'%s','amount':'100'}]}",
                chair);
    }

    private static String json(String template, Object... values) {
        return Literals.json(template, values).toStringUtf8();
    }
}
