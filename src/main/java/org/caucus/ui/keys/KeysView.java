package org.caucus.ui.keys;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.PublicKey;
import org.caucus.ui.mvvm.Route;
import org.caucus.ui.widget.Buttons;
import org.caucus.ui.widget.Callouts;
import org.caucus.ui.widget.Inputs;
import org.caucus.ui.widget.Layouts;
import org.caucus.ui.widget.Texts;
import org.caucus.wallet.keyring.Identity;
import org.kordamp.ikonli.feather.Feather;

/** A card for each key, under what can be done with all of them. */
public final class KeysView extends StackPane {

    public KeysView(KeysViewModel model) {
        getChildren()
                .add(Layouts.formPage(
                        "Keys",
                        "You sign with these, and each pays the fees of what it signs.",
                        Layouts.flow(
                                Buttons.of(
                                        "create-key",
                                        "Create",
                                        Feather.PLUS,
                                        () -> model.go(Route.Fixed.NEW_KEY),
                                        Styles.ACCENT),
                                Buttons.of(
                                        "import-key",
                                        "Import",
                                        Feather.DOWNLOAD,
                                        () -> model.go(Route.Fixed.IMPORT_KEY)),
                                Layouts.shownIf(
                                        model.hasOwnKey,
                                        Buttons.of("back-up", "Back up…", Feather.SAVE, model::backUp)),
                                Buttons.of(
                                        "restore", "Restore", Feather.ROTATE_CCW, () -> model.go(Route.Fixed.RESTORE)),
                                Layouts.shownIf(
                                        model.hasOwnKey,
                                        Buttons.of(
                                                "change-password",
                                                "Change password",
                                                Feather.LOCK,
                                                () -> model.go(Route.Fixed.CHANGE_PASSWORD))),
                                Buttons.of(
                                        "open-abstract-accounts",
                                        "Abstract accounts",
                                        Feather.SHIELD,
                                        () -> model.go(Route.Fixed.ABSTRACT_ACCOUNTS))),
                        Callouts.of(model.activity()),
                        Layouts.shownIf(
                                model.damaged,
                                Callouts.info(
                                        "Restore a backup to carry on. The damaged file is kept beside the new one.")),
                        Layouts.shownIf(
                                model.empty,
                                Callouts.info("You have no keys yet. Create one, or import one that you have.")),
                        Layouts.each(Layouts.column(12), model.keys, key -> card(model, key)),
                        style(model)));
    }

    private static Node style(KeysViewModel model) {
        return model.caution()
                .<Node>map(Callouts::of)
                .orElseGet(() -> Layouts.shownIf(
                        model.hasOwnKey,
                        Inputs.check(
                                "show-ethereum",
                                "Show the addresses on Ethereum-style networks",
                                "The same key has a different address there.",
                                model.showsEthereum)));
    }

    private static Node card(KeysViewModel model, Identity identity) {
        HBox actions = Layouts.row(Layouts.growing(Texts.hint(identity.origin())));
        identity.publicKey().ifPresent(key -> actions.getChildren().add(copyPublicKey(key)));
        if (model.hasFaucet()) {
            actions.getChildren()
                    .add(Buttons.of("faucet", "Get play money", () -> model.faucet(identity), Styles.SMALL));
        }
        if (identity.canSign() || identity.mandate().isPresent()) {
            actions.getChildren()
                    .add(Buttons.of(
                            "send", "Send", () -> model.go(new Route.Send(identity, Optional.empty())), Styles.SMALL));
        }
        actions.getChildren()
                .add(Buttons.of(
                        "remove", "Remove", () -> model.remove(identity), Styles.SMALL, Styles.FLAT, Styles.DANGER));
        VBox card = Layouts.card(
                Layouts.row(
                        Texts.heading(identity.name()),
                        Layouts.spacer(),
                        Texts.of(Bindings.stringValueAt(model.balances, identity), "heading")),
                Layouts.row(Texts.withAddresses(identity.address().toString()), Buttons.copy(identity.address())),
                actions);
        model.ethereumAddress(identity)
                .ifPresent(hex -> card.getChildren()
                        .add(
                                2,
                                Layouts.shownIf(
                                        model.showsEthereum,
                                        Layouts.row(
                                                Texts.withAddresses(hex
                                                        + (model.hasEthereumKeys()
                                                                ? ""
                                                                : " on Ethereum-style networks")),
                                                Layouts.named("copy-hex", Buttons.copy("Copy the 0x address", hex))))));
        card.setSpacing(Layouts.TIGHT);
        return Buttons.about(identity.name(), card);
    }

    private static Node copyPublicKey(PublicKey key) {
        Button button = Buttons.copy(
                "Copy the public key, for whoever makes an abstract account with it", Bytes.base64(key.bytes()));
        button.setText("Public key");
        button.getStyleClass().removeAll(Styles.BUTTON_ICON, Styles.FLAT);
        return Layouts.named("copy-public-key", Layouts.styled(button, Styles.SMALL));
    }
}
