package org.caucus.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.caucus.cosmos.Bytes;
import org.caucus.engine.Person;
import org.caucus.keys.KnownKeys;
import org.junit.jupiter.api.Test;

class AbstractAccountCommandsTest extends Shell {

    @Test
    void twoOfThreeVotesByFilesFromTwoHomes() {
        fundedKey("chair");
        fundedKey("secretary");
        Path other = folder.resolve("other");
        pipe(KnownKeys.HEX, "key import treasurer --yes --home %s", other).done();
        String treasurer =
                caucus("key pubkey treasurer --home %s", other).done().strip();
        String third = Bytes.hex(Person.DAVE.publicKey().bytes());
        String predicted = caucus("abstractaccount address secretary threshold --json")
                .json()
                .path("address")
                .asText();
        JsonNode board = caucus(
                        "abstractaccount create board --key chair --key %s --key %s --threshold 2 --amount 5CAU --from secretary --yes --json",
                        treasurer, third)
                .json();
        assertThat(board.path("address").asText()).isEqualTo(predicted);
        assertThat(board.findValuesAsText("here")).containsExactly("true", "false", "false");
        caucus("account create Treasury --member secretary:1 --member board:1 --threshold 2 --from secretary --yes")
                .done();
        caucus("faucet Treasury").done();
        caucus("propose Treasury --title Pay --send chair 1CAU --from secretary --yes")
                .done();
        assertThat(caucus("vote Treasury 1 yes --from board --yes").refused()).contains("has only chair", "--export");

        Path request = folder.resolve("vote.json");
        Path chairs = folder.resolve("chair.json");
        Path treasurers = folder.resolve("treasurer.json");
        assertThat(caucus("vote Treasury 1 yes --from board --export %s", request)
                        .done())
                .contains("the holders of 2 of the account's keys");
        assertThat(caucus("sign %s --out %s --yes", request, chairs).done())
                .contains("Signs here", "It needs 1 more signature");
        assertThat(caucus("sign %s --out %s --yes --home %s", request, treasurers, other)
                        .done())
                .contains("Vote yes on proposal 1", "any 2 of 3 keys");
        assertThat(caucus("inspect %s --json", treasurers)
                        .json()
                        .at("/signatures/missing")
                        .asInt())
                .isEqualTo(1);

        JsonNode kept = caucus("broadcast %s --json", chairs).json();
        assertThat(kept.path("state").asText()).isEqualTo("partial");
        assertThat(kept.path("tx_hash").isNull()).isTrue();
        assertThat(caucus("request list").done()).contains("Signed by chair. 1 more signature is needed");
        assertThat(caucus("broadcast %s", treasurers).done()).contains("treasurer.json", "succeeded");
        assertThat(caucus("proposal show Treasury 1 --json")
                        .json()
                        .path("status")
                        .asText())
                .isEqualTo("passed");
    }

    @Test
    void registerAccountTakesACodesOwnMessageAndTheAccountSignsAtOnce() {
        fundedKey("chair");
        String code = caucus("abstractaccount supported-proxies --json")
                .json()
                .at("/proxies/0")
                .asText();
        String message = "{\"pubkey\":\"" + caucus("key pubkey chair").done().strip() + "\"}";

        JsonNode account = caucus(
                        "abstractaccount register-account %s %s --salt a --amount 3CAU,5ucau --from chair --yes --json",
                        code, message)
                .json();

        String address = account.path("address").asText();
        assertThat(account.path("name").asText()).isEqualTo("abstract-1");
        assertThat(caucus("balance abstract-1 --json").json().at("/0/amount").asText())
                .isEqualTo("3000005");
        caucus("send chair 1CAU --from abstract-1 --yes").done();
        environment.remove("CAUCUS_PASSWORD");
        caucus("key remove abstract-1 --yes").done();
        assertThat(caucus("abstractaccount add mine %s", address).done())
                .contains("signed for by one key, and this keystore has chair");
        assertThat(caucus("abstractaccount show chair").refused()).contains("not an abstract account");
        assertThat(caucus("abstractaccount register-account %s { --from chair", code)
                        .refused())
                .contains("JSON: The message cannot be read");
        assertThat(caucus("abstractaccount create two --key chair --key chair --from chair")
                        .refused())
                .contains("--threshold");
    }

    @Test
    void moduleIsChangedByAProposalFileOrByItsAuthority() {
        String chair = fundedKey("chair");
        Path file = folder.resolve("proposal.json");
        assertThat(caucus("abstractaccount params --json")
                        .json()
                        .path("max_gas_before")
                        .asLong())
                .isEqualTo(2_000_000);
        assertThat(caucus("abstractaccount actor validator").refused()).contains("There is no actor \"validator\"");

        caucus(
                        "abstractaccount write-proposal %s --support 4 --drop 2 --title Proxies --summary Why --deposit 10CAU",
                        file)
                .done();
        assertThat(caucus("abstractaccount submit-proposal %s --from chair --yes", file)
                        .done())
                .contains("Allow code 4", "No longer allow code 2", "governance proposal 2");

        caucus("role grant abstract-account-authority chair").done();
        caucus(
                        "abstractaccount update --actor validator=chair --authenticator default=chair --max-gas-after 500000 --from chair --yes --accept-risk admin_change")
                .done();
        assertThat(caucus("abstractaccount actor validator --json")
                        .json()
                        .path("address")
                        .asText())
                .isEqualTo(chair);
        assertThat(caucus("abstractaccount authenticator default").done()).contains(chair);
        assertThat(caucus("abstractaccount params").done())
                .contains("2,000,000 before a transaction, and 500,000 after it");
        assertThat(caucus("abstractaccount update --from chair --yes").refused())
                .contains("change nothing");
    }
}
