package org.caucus.ui.keys;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.caucus.cosmos.Address;
import org.caucus.keys.NewKey;
import org.caucus.keys.Secret;
import org.caucus.keys.foreign.KeyFile;
import org.caucus.keys.phrase.HdPath;
import org.caucus.keys.phrase.RecoveryPhrase;
import org.caucus.ui.mvvm.Field;
import org.caucus.ui.mvvm.Route;
import org.caucus.ui.mvvm.Screen;
import org.caucus.ui.mvvm.Workspace;
import org.caucus.wallet.keyring.KeyAddresses;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.words.Fact;

/** Importing a key. Nothing is saved before its address has been shown, and any edit takes that address away again. */
public final class ImportKeyViewModel extends Screen {

    enum Source {
        PHRASE,
        FILE,
        HEX,
        WATCH
    }

    final KeySaver saver;
    final ObjectProperty<Source> source = new SimpleObjectProperty<>(Source.PHRASE);
    final Field<String> phrase = Field.required("Enter the words of the recovery phrase.");
    final Field<HdPath> path;
    final Field<String> passphrase = new Field<>("", typed -> typed);
    final Field<String> file = Field.required("Choose the key file.");
    final Field<String> filePassword = new Field<>("", typed -> typed);
    final Field<String> hex = Field.required("Enter the private key.");
    final Field<Address> watched;
    final ObservableList<Fact> preview = FXCollections.observableArrayList();

    private Optional<NewKey> key = Optional.empty();

    public ImportKeyViewModel(Workspace workspace) {
        super(workspace);
        this.saver = new KeySaver(workspace, activity());
        this.path = new Field<>(HdPath.usualFor(workspace.network().keyStyle()).toString(), HdPath::parse);
        this.watched = new Field<>("", workspace.network()::addressToWatch);
        Stream.<ObservableValue<?>>of(
                        source,
                        phrase.text(),
                        path.text(),
                        passphrase.text(),
                        file.text(),
                        filePassword.text(),
                        hex.text())
                .forEach(input -> input.addListener((unused, old, edited) -> forgetKey()));
    }

    @Override
    public void show() {
        saver.load();
    }

    @Override
    public void hide() {
        super.hide();
        forgetKey();
        Stream.of(phrase, passphrase, filePassword, hex).forEach(Field::reset);
        saver.password.reset();
    }

    boolean hasEthereumKeys() {
        return workspace.network().keyStyle().isEthereum();
    }

    void chooseFile() {
        workspace
                .dialogs()
                .chooseFileToOpen("Choose a key file")
                .map(Path::toString)
                .ifPresent(file.text()::set);
    }

    void next() {
        if (source.get() == Source.WATCH) {
            watch();
        } else if (key.isEmpty()) {
            reading().ifPresent(read -> activity().read("Reading the key…", read, this::showAddress));
        } else if (saver.validate()) {
            saver.save(key::orElseThrow);
        }
    }

    void cancel() {
        workspace.navigator().go(Route.Fixed.HOME);
    }

    private Optional<Supplier<NewKey>> reading() {
        if (source.get() == Source.PHRASE && Field.allValid(phrase, path)) {
            Secret words = Secret.of(phrase.get());
            Secret extra = Secret.of(passphrase.get());
            HdPath along = path.get();
            return Optional.of(() -> RecoveryPhrase.parse(words).derive(along, extra));
        }
        if (source.get() == Source.FILE && Field.allValid(file)) {
            String location = file.get().strip();
            Secret password = Secret.of(filePassword.get());
            return Optional.of(() -> KeyFile.read(Path.of(location)).open(password));
        }
        if (source.get() == Source.HEX && Field.allValid(hex)) {
            Secret digits = Secret.of(hex.get());
            return Optional.of(() -> NewKey.fromHex(digits));
        }
        return Optional.empty();
    }

    private void showAddress(NewKey read) {
        key = Optional.of(read);
        Network network = workspace.network();
        preview.setAll(KeyAddresses.on(network, network.addressOf(read.key().publicKey())));
        preview.add(new Fact("From", read.origin()));
    }

    private void forgetKey() {
        if (!activity().isWriting()) {
            activity().cancel();
            activity().clear();
            key.ifPresent(NewKey::close);
            key = Optional.empty();
            preview.clear();
        }
    }

    private void watch() {
        if (Field.allValid(saver.name, watched)) {
            String name = saver.name.get();
            Address address = watched.get();
            saver.finish(
                    "You are watching " + name + ".", () -> workspace.keyring().watch(name, address));
        }
    }
}
