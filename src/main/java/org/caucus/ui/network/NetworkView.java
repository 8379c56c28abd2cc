package org.caucus.ui.network;

import atlantafx.base.theme.Styles;
import javafx.scene.Node;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.caucus.ui.widget.Buttons;
import org.caucus.ui.widget.Callouts;
import org.caucus.ui.widget.Inputs;
import org.caucus.ui.widget.Layouts;
import org.caucus.ui.widget.Texts;
import org.kordamp.ikonli.feather.Feather;

/** The network's cards. */
public final class NetworkView extends StackPane {

    public NetworkView(NetworkViewModel model) {
        boolean sandbox = model.network.isSandbox();
        FlowPane actions = Layouts.flow(Buttons.of("look-up", "Show its balance", model::lookUp));
        VBox address = Layouts.card(
                "Any address",
                Inputs.address("address", "Address", model.address, model.book),
                actions,
                Callouts.of(model.lookUp),
                Layouts.named("balance", Texts.of(model.balance, Styles.TEXT_BOLD)));
        VBox about = Layouts.card("About this chain", Layouts.facts(model.network.facts()));
        VBox cards = Layouts.column(Layouts.APART);
        if (sandbox) {
            actions.getChildren()
                    .addAll(
                            Buttons.of("faucet", "Give it play money", Feather.DROPLET, model::faucet),
                            Buttons.of("grant-role", "Make it the Factory's owner", model::makeFactoryOwner));
            cards.getChildren().addAll(address, clock(model), about);
        } else {
            cards.getChildren()
                    .add(Layouts.row(
                            Buttons.of("edit-network", "Change…", Feather.EDIT_2, model::edit),
                            Buttons.of("remove-network", "Remove…", model::remove, Styles.FLAT, Styles.DANGER)));
            model.codes.map(NetworkView::codes).ifPresent(cards.getChildren()::add);
            cards.getChildren().addAll(about, address);
        }
        getChildren()
                .add(Layouts.formPage(
                        sandbox ? "Sandbox" : model.network.name(),
                        sandbox
                                ? "A whole chain on this computer, for learning and rehearsing."
                                : "What Caucus shows of this chain is what its nodes say.",
                        Callouts.of(model.activity()),
                        cards));
    }

    private static Node clock(NetworkViewModel model) {
        return Layouts.card(
                "Clock",
                Texts.of(model.time),
                Inputs.number("jump", "Move forward by", "to see proposals expire. It never moves back.", model.jump),
                Buttons.of("advance-clock", "Move the clock", Feather.FAST_FORWARD, model::advanceClock));
    }

    private static Node codes(CodesViewModel model) {
        return Layouts.card(
                "Contracts for new accounts",
                Texts.hint(
                        "Compare each checksum with the one that the cw-plus release publishes. To name a code that is on the chain already, choose Change."),
                Callouts.of(model.activity()),
                Layouts.each(
                        Layouts.named("codes", Layouts.column(12)),
                        model.rows,
                        row -> Layouts.row(
                                Layouts.growing(Layouts.column(
                                        2,
                                        Texts.of(row.contract().crate(), Styles.TEXT_BOLD),
                                        Texts.withAddresses(row.status()))),
                                Buttons.of(
                                        "upload-" + row.contract().role(),
                                        "Upload…",
                                        Feather.UPLOAD,
                                        () -> model.upload(row.contract()),
                                        Styles.SMALL))),
                Layouts.row(
                        Inputs.signer("uploader", "Pay for uploads with", model.signers, model.uploader),
                        Layouts.spacer(),
                        Callouts.caveat(model)));
    }
}
