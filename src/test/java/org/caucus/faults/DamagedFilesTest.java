package org.caucus.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The home's JSON files. The keystore's own damage is in {@code CorruptKeystoreTest}. */
class DamagedFilesTest extends TroubledHome {

    private static final List<String> DAMAGE = List.of(
            "{\"format\": \"caucus-",
            "",
            "\0".repeat(300),
            "null",
            "[]",
            "{\"format\":\"other\",\"version\":1,\"content\":{}}");

    @BeforeEach
    void furnishTheHome() {
        furnish();
    }

    /** Where a review relies on the file, signing waits until the user has dealt with it. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        preferences.json                   | settings --theme dark                | true
        abstract-accounts.json             | key add third --yes                  | true
        networks/sandbox/drafts.json       | draft list Treasury                  | true
        networks/sandbox/requests.json     | request list                         | true
        networks/sandbox/transactions.json | send chair 1CAU --from chair --yes   | true
        pins.json                          | network pins                         | false
        networks.json                      | network list                         | false
        networks/sandbox/accounts.json     | account list                         | false
        networks/sandbox/contacts.json     | contact list                         | false
        networks/sandbox/controllers.json  | ica list Treasury                    | false
        networks/sandbox/policies.json     | policy show Treasury                 | false
        """)
    void damagedFileIsNamedAndLeftAloneAndTheKeysStayWithinReach(String name, String line, boolean signsMeanwhile)
            throws IOException {
        Path file = home().resolve(name);
        isNamedAndLeftAlone(file, DAMAGE.get(0), line);
        keysCanBeSaved();

        if (!signsMeanwhile) {
            assertThat(caucus("sign %s --out %s --yes", request(), signed()).refused())
                    .contains("The file " + file);
            Files.delete(file);
        }
        keysSignOffline();
    }

    @Test
    void everyKindOfDamageIsNamed() throws IOException {
        for (String damage : DAMAGE) {
            isNamedAndLeftAlone(
                    home().resolve("networks/sandbox/contacts.json"),
                    damage,
                    "contact add Ann " + Office.addressOf("Ann"));
        }
    }

    @Test
    void damagedBacklogIsMadeAnew() throws IOException {
        Path backlog = home().resolve("networks/sandbox/backlog.json");
        for (String damage : DAMAGE) {
            Files.writeString(backlog, damage);

            assertThat(caucus("proposal list Treasury --recent --json").json()).hasSize(1);
        }
    }

    @Test
    void keyThatIsMissedBecauseOfADamagedFileSaysWhichFile() throws IOException {
        caucus("abstractaccount create board --key chair --from chair --yes").done();
        Path book = Files.writeString(home().resolve("abstract-accounts.json"), "{");

        assertThat(caucus("key list").err()).contains("Warning: The file " + book + " is damaged");
        assertThat(caucus("send chair 1CAU --from board --yes").refused()).contains(book + " is damaged");
    }

    private void isNamedAndLeftAlone(Path file, String damage, String line) throws IOException {
        Files.writeString(file, damage);

        assertThat(caucus(line).refused()).contains("The file " + file).containsIgnoringCase("move it away");
        assertThat(Files.readString(file)).isEqualTo(damage);
    }
}
