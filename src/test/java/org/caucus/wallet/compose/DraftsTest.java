package org.caucus.wallet.compose;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.caucus.cosmos.Address;
import org.caucus.keys.KnownKeys;
import org.caucus.testing.TestClock;
import org.caucus.wallet.account.Account;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DraftsTest {

    private static final Account TREASURY =
            account("Treasury", "caucus1gxrfcy32m9hphhfhhnjms4lsc4z3pqm3dgz4l7y6th467eqm3ywqx74n4s");
    private static final Account GRANTS = account("Grants", KnownKeys.ADDRESS);

    private Path file;
    private Drafts drafts;

    @BeforeEach
    void open(@TempDir Path folder) {
        file = folder.resolve("drafts.json");
        drafts = new Drafts(file, new TestClock());
    }

    @Test
    void fileOfVersionOneOpensAndKeepsAnUnknownKindThroughAWrite() throws IOException {
        try (InputStream old = getClass().getResourceAsStream("drafts-v1.json")) {
            Files.copy(old, file);
        }

        drafts.save("other", TREASURY, titled("February"));

        assertThat(drafts.find(TREASURY, "january").composition().actions())
                .containsExactly(
                        new TypedAction(
                                "send", Map.of("recipient", KnownKeys.ADDRESS, "amount", "1.5", "token", "CAU"), null),
                        new TypedAction("from-a-later-caucus", Map.of("colour", "blue"), "00ff"));
    }

    @Test
    void eachAccountListsItsOwnWithTheLatestFirst() {
        drafts.save("a", TREASURY, titled("First"));
        drafts.save("b", TREASURY, titled(""));
        drafts.save("c", GRANTS, titled("Elsewhere"));
        drafts.save("a", TREASURY, titled("First, edited"));

        assertThat(drafts.of(TREASURY)).extracting(SavedDraft::name).containsExactly("First, edited", "Untitled");
        assertThatThrownBy(() -> drafts.find(TREASURY, "c")).hasMessageContaining("has no draft");
    }

    @Test
    void sharedTitleIsNotGuessedAt() {
        drafts.save("a", TREASURY, titled("Rent"));
        drafts.save("b", TREASURY, titled("rent"));

        assertThatThrownBy(() -> drafts.find(TREASURY, "Rent")).hasMessageContaining("b and a");
    }

    @Test
    void hugeDraftIsRefusedAndLeavesTheOthersReadable() {
        drafts.save("a", TREASURY, titled("Rent"));

        assertThatThrownBy(() -> drafts.save("b", TREASURY, titled("x".repeat(17 << 20))))
                .hasMessageContaining("8 MiB");
        assertThat(drafts.of(TREASURY)).hasSize(1);
    }

    private static Composition titled(String title) {
        return new Composition(title, "", List.of());
    }

    private static Account account(String name, String address) {
        return new Account(name, Account.Kind.CW3_FIXED, Address.parse(address), null, Address.parse(address), null);
    }
}
