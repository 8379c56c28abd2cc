package org.caucus.wallet.contact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.caucus.cosmos.Address;
import org.caucus.keys.KnownKeys;
import org.caucus.wallet.DaoScenario;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.review.Labels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContactsTest extends DaoScenario {
    private static final Address OTHER = Address.parse(KnownKeys.ADDRESS_AT_330);

    @TempDir
    Path files;

    private Contacts contacts() {
        return home.session().contacts();
    }

    private Path file(String text) throws IOException {
        return Files.writeString(files.resolve("in.csv"), text.formatted(RECIPIENT, OTHER, chair.address()));
    }

    @Test
    void labelOutlivesARestartAndNamesTheAddressBothWays() {
        contacts().add(" Acme\u00a0 Ltd ", RECIPIENT);
        home.restart();

        Labels labels = home.session().labels();
        assertThat(labels.full(RECIPIENT)).isEqualTo("Acme Ltd (" + RECIPIENT + ")");
        assertThat(labels.resolve(session.network(), "acme ltd")).isEqualTo(RECIPIENT);
    }

    @Test
    void contactIsRenamedAndRemoved() {
        Contact acme = contacts().add("acme", RECIPIENT);
        contacts().add("Bo", OTHER);

        assertThat(contacts().rename(acme, "ACME").label()).isEqualTo("ACME");
        assertThatThrownBy(() -> contacts().rename(acme, "bo")).hasMessageContaining("could pass for that of Bo");
        assertThat(contacts().all()).extracting(Contact::label).containsExactly("ACME", "Bo");
        contacts().remove(acme);
        assertThat(contacts().all()).containsExactly(new Contact("Bo", OTHER));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Chair                  | could pass for chair
            cha\u0456r             | could pass for chair
            chair.                 | could pass for chair
            \u0422reasury          | could pass for Treasury
            Treasury-voting        | could pass for Treasury voting
            Bo (caucus1amd)        | looks like an address
            osmo19rl4cm2hmr8afy4k  | looks like an address
            osmo1abc…xyz           | looks like an address
            Ac\u202eme             | hidden character
            Acme\u3164             | hidden character
            ---                    | a letter or a digit
            """)
    void labelThatCouldDeceiveIsRefused(String label, String reason) {
        twoOfThree();

        assertThatThrownBy(() -> contacts().add(label, RECIPIENT)).hasMessageContaining(reason);
        assertThat(contacts().all()).isEmpty();
    }

    @Test
    void ownAddressTakesNoSecondName() {
        assertRefused(() -> contacts().add("Acme", chair.address())).hasMessageContaining("already, as chair");
    }

    @Test
    void labelGivesWayToAnAccountThatTakesItsNameLater() {
        contacts().add("Treasury", RECIPIENT);
        Account account = twoOfThree();

        assertThat(session.labels().of(RECIPIENT)).hasValue("Treasury (contact)");
        assertThat(session.labels().resolve(session.network(), "Treasury")).isEqualTo(account.wallet());
    }

    @Test
    void exportedBookIsImportedAsItWas() {
        contacts().add("=SUM(1)", RECIPIENT);
        contacts().add("R&D, \"é\" 日本", OTHER);
        List<Contact> before = contacts().all();
        contacts().exportTo(files.resolve("out.csv"));
        before.forEach(contacts()::remove);

        contacts().importFrom(files.resolve("out.csv"));

        assertThat(contacts().all()).isEqualTo(before);
    }

    @Test
    void importKeepsTheNamesThatAddressesHave() throws IOException {
        contacts().add("Acme", RECIPIENT);

        Contacts.Imported imported = contacts().importFrom(file("%s;Someone\n%s;Bo\n%s;chair"));

        assertThat(imported.summary()).isEqualTo("Added 1 contact. Kept your own name for 2 of the addresses.");
        assertThat(contacts().all()).containsExactly(new Contact("Acme", RECIPIENT), new Contact("Bo", OTHER));
    }

    @Test
    void fileCannotPointALabelAtAnotherAddress() throws IOException {
        contacts().add("Acme", RECIPIENT);
        Path file = file("name,address\nBo," + KnownKeys.WEB3_ADDRESS + "\nAcme,%2$s");

        assertRefused(() -> contacts().importFrom(file))
                .hasMessageContaining("Line 3: The label could pass for that of Acme");
        assertThat(contacts().all()).containsExactly(new Contact("Acme", RECIPIENT));
    }

    @Test
    void guessAtACodePageIsOwnedUpTo() throws IOException {
        Path file = Files.writeString(files.resolve("old.csv"), "Müller;" + RECIPIENT, Charset.forName("windows-1252"));

        assertThat(contacts().importFrom(file).summary()).contains("not Unicode");
        assertThat(contacts().all()).containsExactly(new Contact("Müller", RECIPIENT));
    }

    @Test
    void labelInAnotherCodePageIsRefusedRatherThanGarbled() throws IOException {
        Path file = Files.writeString(files.resolve("old.csv"), "Иван;" + RECIPIENT, Charset.forName("windows-1251"));

        assertRefused(() -> contacts().importFrom(file))
                .hasMessageContaining("Line 1: The label's letters cannot be read");
    }

    @Test
    void exportNeverReplacesTheKeystore() {
        assertRefused(() -> contacts().exportTo(home.caucus().home().keystore()))
                .hasMessageContaining("may hold keys");
    }

    @Test
    void fileOfVersionOneIsRead() throws URISyntaxException {
        Path fixture = Path.of(getClass().getResource("contacts-v1.json").toURI());

        assertThat(new Contacts(fixture, session.network(), Map::of).all())
                .containsExactly(new Contact("Café Müller", RECIPIENT));
    }
}
