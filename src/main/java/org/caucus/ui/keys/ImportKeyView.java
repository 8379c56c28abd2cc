package org.caucus.ui.keys;

import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.scene.control.Button;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.caucus.ui.keys.ImportKeyViewModel.Source;
import org.caucus.ui.widget.Buttons;
import org.caucus.ui.widget.FormPage;
import org.caucus.ui.widget.Inputs;
import org.caucus.ui.widget.Layouts;
import org.caucus.ui.widget.Texts;
import org.kordamp.ikonli.feather.Feather;

/** The form for each source of a key, and then its address. */
public final class ImportKeyView extends StackPane {

    public ImportKeyView(ImportKeyViewModel model) {
        VBox phrase = Layouts.column(
                12,
                Inputs.lines("phrase", "Recovery phrase", 2, model.phrase),
                Inputs.text("hd-path", "HD path", model.path),
                Texts.hint(
                        model.hasEthereumKeys()
                                ? "60 is the coin type of MetaMask and of this network's wallets."
                                : "118 is the coin type of most Cosmos wallets. Terra used 330 and Secret 529."),
                Inputs.password("passphrase", "BIP-39 passphrase (optional)", model.passphrase),
                Texts.hint(
                        "Not the keystore password. Leave it empty unless the phrase was made with one: each passphrase gives another address."));
        VBox file = Layouts.column(
                12,
                Inputs.text("key-file", "Key file", "A Cosmos CLI export or an Ethereum V3 file", model.file),
                Buttons.of("choose-file", "Choose a file…", Feather.FOLDER, model::chooseFile),
                Inputs.password("file-password", "Password of that file", model.filePassword));
        VBox hex = Inputs.password("hex-key", "Private key, as 64 hexadecimal characters", model.hex);
        VBox watch = Layouts.column(
                Layouts.CLOSE,
                Inputs.text("watched-address", "Address", model.watched),
                Texts.hint("Its key stays elsewhere, and signs the requests that you export. You may give the "
                        + (model.hasEthereumKeys() ? "0x" : "caucus1") + " address that an offline Caucus shows."));

        BooleanBinding previewed = Bindings.isNotEmpty(model.preview);
        BooleanBinding watching = model.source.isEqualTo(Source.WATCH);
        Button next = Buttons.primary("next", "", model::next);
        next.textProperty()
                .bind(Bindings.when(previewed.or(watching)).then("Save").otherwise("Show the address"));
        getChildren()
                .add(new FormPage(
                                "Import a key",
                                "You see its address before anything is saved.",
                                Inputs.segments(
                                        "source", List.of(Source.values()), ImportKeyView::sourceName, model.source),
                                Layouts.card(
                                        Inputs.text("key-name", "Name of the key", "Only you see it", model.saver.name),
                                        Layouts.shownIf(model.source.isEqualTo(Source.PHRASE), phrase),
                                        Layouts.shownIf(model.source.isEqualTo(Source.FILE), file),
                                        Layouts.shownIf(model.source.isEqualTo(Source.HEX), hex),
                                        Layouts.shownIf(watching, watch),
                                        Layouts.shownIf(
                                                watching.not(),
                                                Layouts.column(0, NewKeyView.firstPassword(model.saver)))))
                        .pinning(Layouts.shownIf(
                                previewed,
                                Layouts.card("Is this the address that you expect?", Layouts.facts(model.preview))))
                        .withFoot(model.activity(), Buttons.of("back", "Cancel", model::cancel), next));
    }

    private static String sourceName(Source source) {
        return switch (source) {
            case PHRASE -> "Recovery phrase";
            case FILE -> "Key file";
            case HEX -> "Private key";
            case WATCH -> "Watch only";
        };
    }
}
