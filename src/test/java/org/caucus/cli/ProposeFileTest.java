package org.caucus.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.caucus.keys.KnownKeys;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code propose --file} with each form that it takes, and a draft's way from one member to another. */
class ProposeFileTest extends Shell {

    private static final String RECIPIENT = KnownKeys.ADDRESS;
    private static final String COINS = "[{'denom':'ucau','amount':'5'}]";
    private static final String SEND = "{'bank':{'send':{'to_address':'" + RECIPIENT + "','amount':" + COINS + "}}}";
    private static final String TYPED = "{'@type':'/cosmos.bank.v1beta1.MsgSend','from_address':'WALLET','to_address':'"
            + RECIPIENT + "','amount':" + COINS + "}";

    private String wallet;

    @BeforeEach
    void createAccount() {
        fundedKey("chair");
        fundedKey("treasurer");
        wallet = caucus(
                        "account create Treasury --member chair --member treasurer --threshold 2 --from chair --yes --json")
                .json()
                .path("wallet_addr")
                .asText();
        caucus("faucet Treasury").done();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[" + SEND + "]",
                "{'propose':{'title':'Pay','description':'','msgs':[" + SEND + "],'latest':null}}",
                "{'messages':[" + TYPED + "],'metadata':'ipfs://CID','deposit':'10ucau','title':'Pay','summary':'Why'}",
                "{'body':{'messages':[" + TYPED + "],'memo':''},'auth_info':{},'signatures':[]}"
            })
    void everyFormGivesTheSameMessage(String content) throws IOException {
        JsonNode review = caucus("propose Treasury --title Pay --file %s --from chair --dry-run --json", json(content))
                .json();

        assertThat(review.path("msgs")).isEqualTo(Run.parse("[" + SEND.replace('\'', '"') + "]"));
        assertThat(review.path("risks")).isEmpty();
        assertThat(review.at("/effects/transfers/0/to").asText()).isEqualTo(RECIPIENT);
    }

    @Test
    void messageOfAnotherSenderIsRefused() throws IOException {
        Path file = json("[" + TYPED.replace("WALLET", RECIPIENT) + "]");

        assertThat(caucus("propose Treasury --title Pay --file %s --from chair --yes", file)
                        .refused())
                .contains("Message 1", "It is sent by " + RECIPIENT);
    }

    @Test
    void fileWithoutATitleNeedsOne() throws IOException {
        assertThat(caucus("propose Treasury --file %s --from chair --yes", json("[" + SEND + "]"))
                        .misused())
                .contains("--title");
    }

    @Test
    void exportedDraftIsProposedByAnotherMemberAndWarnsWhenProposedAgain() {
        Path draft = folder.resolve("draft.json");
        Path live = folder.resolve("live.json");
        caucus("propose Treasury --title [Q3 日本] --description Why --send %s 5ucau --save-draft", RECIPIENT)
                .done();
        caucus("draft export Treasury [Q3 日本] %s", draft).done();

        String fingerprint = caucus("propose Treasury --file %s --from treasurer --yes --json", draft)
                .json()
                .path("fingerprint")
                .asText();

        JsonNode shown = caucus("proposal show Treasury 1 --json").json();
        assertThat(shown.path("title").asText()).isEqualTo("Q3 日本");
        assertThat(shown.path("description").asText()).isEqualTo("Why");
        assertThat(shown.path("fingerprint").asText()).isEqualTo(fingerprint).hasSize(39);
        caucus("proposal export Treasury 1 %s", live).done();
        assertThat(caucus("propose Treasury --file %s --from chair --dry-run", live)
                        .done())
                .contains("proposed before, as proposal 1");
    }

    private Path json(String content) throws IOException {
        return file("proposal.json", content.replace('\'', '"').replace("WALLET", wallet), UTF_8);
    }
}
