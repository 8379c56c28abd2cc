package org.caucus.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.caucus.keys.KnownKeys;
import org.junit.jupiter.api.Test;

class SpreadsheetCommandsTest extends Shell {

    @Test
    void contactsGoOutAndComeBackAsCsv() {
        Path file = folder.resolve("book.csv");
        caucus("contact add acme %s", KnownKeys.ADDRESS).done();
        caucus("contact rename acme [Acme Ltd]").done();
        caucus("contact export %s", file).done();
        assertThat(caucus("contact export %s", file).refused()).contains("--yes");
        caucus("contact remove [acme ltd]").done();
        assertThat(caucus("contact list --json").json()).isEmpty();

        assertThat(caucus("contact import %s --json", file).json().path("added"))
                .hasSize(1);
        assertThat(caucus("contact list --json").json())
                .isEqualTo(Run.parse("[{\"label\":\"Acme Ltd\",\"address\":\"" + KnownKeys.ADDRESS + "\"}]"));
    }

    @Test
    void historyNamesContactsAndHoldsNoEscapeCode() throws IOException {
        fundedKey("chair");
        caucus("contact add Acme %s", KnownKeys.ADDRESS).done();
        caucus("account create Treasury --member chair --threshold 1 --from chair --yes")
                .done();
        caucus("faucet Treasury").done();
        caucus("propose Treasury --title %s --send Acme 1.5CAU --from chair --yes", "Rent\033[2J")
                .done();
        caucus("execute Treasury 1 --from chair --yes").done();
        Path file = folder.resolve("history.csv");

        JsonNode history = caucus("history Treasury --csv %s --json", file).json();

        assertThat(history.path("complete").asBoolean()).isTrue();
        assertThat(history.path("entries").findValuesAsText("kind"))
                .containsExactly("sent", "executed", "proposed", "received");
        assertThat(history.at("/entries/0/amount").textValue()).isEqualTo("1500000");
        assertThat(history.at("/entries/0/tx_hash").textValue()).matches("[0-9A-F]{64}");
        assertThat(Files.readString(file))
                .contains(",sent,-1.5,CAU,-1500000,ucau," + KnownKeys.ADDRESS + ",Acme,1,Rent<U+001B>[2J,");
        assertThat(caucus("history Treasury").done())
                .contains("-1.5 CAU", "Acme (" + KnownKeys.ADDRESS + ")", "4 entries")
                .doesNotContain("\033");
    }

    @Test
    void reviewOfABatchWarnsOfItsPointsRepeatsAndOwnAddressEvenFromADraft() throws IOException {
        fundedKey("chair");
        String own = caucus("account create Treasury --member chair --threshold 1 --from chair --yes --json")
                .json()
                .path("wallet_addr")
                .asText();
        caucus("faucet Treasury").done();
        Path sheet = file("pay.csv", "%1$s;1.005\n%2$s;12.025\n%1$s;1.005".formatted(KnownKeys.ADDRESS, own), UTF_8);
        String[] warnings = {
            "1.005 is not 1005",
            "Payments 1 and 3 of the batch are the same",
            "Payment 2 of the batch would go to the account itself"
        };
        caucus("propose Treasury --title Pay --csv %s --save-draft", sheet).done();

        assertThat(caucus("propose Treasury --title Pay --csv %s --from chair --dry-run --json", sheet)
                        .json()
                        .path("notes")
                        .toString())
                .contains(warnings);
        assertThat(caucus("propose Treasury --draft Pay --from chair --yes").done())
                .contains(warnings);
    }
}
