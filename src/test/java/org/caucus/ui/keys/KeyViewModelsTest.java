package org.caucus.ui.keys;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.caucus.cosmos.Address;
import org.caucus.keys.KnownKeys;
import org.caucus.keys.NewKey;
import org.caucus.keys.Secret;
import org.caucus.keys.phrase.HdPath;
import org.caucus.keys.phrase.RecoveryPhrase;
import org.caucus.testing.TestHome;
import org.caucus.ui.mvvm.Route;
import org.caucus.ui.mvvm.TestWorkspace;
import org.caucus.ui.mvvm.ViewModelTest;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.words.Fact;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KeyViewModelsTest extends ViewModelTest {

    private static final String PHRASE = "abandon ".repeat(11) + "about";

    /** What a real wasmd derives from the phrase. */
    private static final ByteString PHRASE_ADDRESS =
            Address.parse("wasm19rl4cm2hmr8afy4kldpxz3fka4jguq0akuugk7").bytes();

    @Test
    void newKeyIsSavedOnlyOnceItsPhraseHasBeenRepeated() {
        NewKeyViewModel model = workspace.show(NewKeyViewModel::new);
        nameAndPassword(model.saver);
        model.next();
        List<String> words = List.copyOf(model.words);
        model.next();
        model.questions.forEach(question -> question.answer().text().set("wrong"));
        model.next();
        assertThat(model.questions.get(0).answer().error().get()).startsWith("That is not word");
        assertThat(home.session().identities()).isEmpty();

        model.back();
        model.back();
        model.next();
        assertThat(model.words).isEqualTo(words);
        model.next();
        model.questions.forEach(question -> question.answer().text().set(words.get(question.position() - 1)));
        model.next();

        NewKey written =
                RecoveryPhrase.parse(Secret.of(String.join(" ", words))).derive(HdPath.COSMOS, Secret.of(""));
        assertThat(home.session().identity("chair").address()).isEqualTo(written.address("caucus"));
        assertThat(workspace.routes).containsExactly(Route.Fixed.WELCOME);
    }

    @Test
    void takenNameIsRefusedBeforeAPhraseIsShown() {
        home.key("chair");
        NewKeyViewModel model = workspace.show(NewKeyViewModel::new);
        model.saver.name.text().set("Chair");
        model.next();

        assertThat(TestWorkspace.problemOf(model)).contains("named chair already");
        assertThat(model.words).isEmpty();
    }

    @Test
    void importShowsPathAndAddressBeforeSavingAndAnEditTakesThemBack() {
        ImportKeyViewModel model = workspace.show(ImportKeyViewModel::new);
        nameAndPassword(model.saver);
        model.phrase.text().set(PHRASE);
        model.path.text().set("m/44'/330'/0'/0/0");
        model.next();
        assertThat(model.preview).contains(new Fact("From", "Recovery phrase, m/44'/330'/0'/0/0"));

        model.path.text().set("m/44'/118'/0'/0/0");
        assertThat(model.preview).isEmpty();
        model.next();
        assertThat(model.preview)
                .contains(
                        new Fact("Address", Address.of("caucus", PHRASE_ADDRESS).toString()));
        assertThat(home.session().identities()).isEmpty();

        model.next();
        assertThat(home.session().identity("chair").address().bytes()).isEqualTo(PHRASE_ADDRESS);
    }

    @Test
    void leavingForgetsAKeyThatCameFromAFileWithoutAPassword(@TempDir Path desk) throws IOException {
        ImportKeyViewModel model = workspace.show(ImportKeyViewModel::new);
        model.source.set(ImportKeyViewModel.Source.FILE);
        model.file
                .text()
                .set(Files.writeString(desk.resolve("key.txt"), KnownKeys.HEX).toString());
        model.next();
        assertThat(model.preview).contains(new Fact("Address", KnownKeys.ADDRESS));

        model.hide();

        assertThat(model.preview).isEmpty();
    }

    @Test
    void mistypedWordIsNamedByItsPlaceAndThePhraseIsKept() {
        ImportKeyViewModel model = workspace.show(ImportKeyViewModel::new);
        model.phrase.text().set(PHRASE.replace("about", "abuot"));
        model.next();

        assertThat(TestWorkspace.problemOf(model)).contains("Word 12").doesNotContain("abuot");
        assertThat(model.phrase.text().get()).endsWith("abuot");
    }

    @Test
    void watchingAnAddressNeedsNoPassword() {
        ImportKeyViewModel model = workspace.show(ImportKeyViewModel::new);
        model.source.set(ImportKeyViewModel.Source.WATCH);
        model.saver.name.text().set("cold");
        model.watched.text().set(Address.of("caucus", PHRASE_ADDRESS).toString());
        model.next();

        assertThat(home.session().identity("cold").kind()).isEqualTo(Identity.Kind.WATCH_ONLY);
        assertThat(home.caucus().keyring().hasPassword()).isFalse();
    }

    @Test
    void removedKeyComesBackFromItsBackup(@TempDir Path elsewhere) {
        Identity chair = home.fundedKey("chair");
        workspace.userChooses(elsewhere.resolve("backup.json"));
        KeysViewModel keys = workspace.show(KeysViewModel::new);
        keys.backUp();
        keys.remove(chair);
        keys.refresh();
        assertThat(keys.empty.get()).isTrue();

        RestoreViewModel restore = workspace.show(RestoreViewModel::new);
        restore.chooseFile();
        restore.password.text().set(TestHome.PASSWORD);
        restore.restore();
        keys.refresh();

        assertThat(keys.keys).containsExactly(chair);
        assertThat(keys.balances).containsEntry(chair, "1,000 CAU");
    }

    @Test
    void passwordIsNotChangedWithoutTheCurrentOne() {
        home.key("chair");
        PasswordViewModel model = workspace.show(PasswordViewModel::new);
        model.current.text().set("a guess");
        model.replacement.first().text().set("another password");
        model.replacement.second().text().set("another password");
        model.change();

        assertThat(TestWorkspace.problemOf(model)).contains("password is wrong");
        assertThat(workspace.routes).isEmpty();
    }

    private static void nameAndPassword(KeySaver saver) {
        saver.name.text().set("chair");
        saver.password.first().text().set(TestHome.PASSWORD);
        saver.password.second().text().set(TestHome.PASSWORD);
    }
}
