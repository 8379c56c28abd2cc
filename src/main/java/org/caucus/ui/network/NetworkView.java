package org.caucus.ui.network;

import atlantafx.base.theme.Styles;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.caucus.ui.widget.Buttons;
import org.caucus.ui.widget.Callouts;
import org.caucus.ui.widget.Inputs;
import org.caucus.ui.widget.Layouts;
import org.caucus.ui.widget.Texts;
import org.caucus.wallet.network.Network;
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
                            Buttons.of("grant-role", "Make it the Factory's owner", model::makeFactoryOwner),
                            Buttons.of(
                                    "grant-authority",
                                    "Make it the abstract accounts' authority",
                                    model::makeAbstractAccountAuthority));
            cards.getChildren().addAll(address, clock(model));
            model.relayer.ifPresent(relayer -> cards.getChildren().addAll(relayer(relayer), allowList(relayer)));
            cards.getChildren().add(about);
        } else {
            cards.getChildren()
                    .add(Layouts.row(
                            Buttons.of("edit-network", "Change…", Feather.EDIT_2, model::edit),
                            Buttons.of("export-trust", "Export a trust file…", Feather.SHIELD, model::exportTrust),
                            Buttons.of("remove-network", "Remove…", model::remove, Styles.FLAT, Styles.DANGER)));
            model.codes.map(NetworkView::codes).ifPresent(cards.getChildren()::add);
            cards.getChildren().addAll(about, address);
        }
        getChildren()
                .add(Layouts.formPage(
                        title(model.network), purpose(model.network), Callouts.of(model.activity()), cards));
    }

    private static String title(Network network) {
        return switch (network.name()) {
            case Network.SANDBOX -> "Sandbox";
            case Network.SANDBOX_HOST -> "Sandbox host";
            default -> network.name();
        };
    }

    private static String purpose(Network network) {
        return switch (network.name()) {
            case Network.SANDBOX -> "A whole chain on this computer, for learning and rehearsing.";
            case Network.SANDBOX_HOST -> "The sandbox's second chain, where its interchain accounts live.";
            default -> "What Caucus shows of this chain is what its nodes say.";
        };
    }

    private static Node relayer(RelayerViewModel model) {
        Button pause = Buttons.of("pause-relayer", "", model::togglePause);
        pause.textProperty().bind(model.paused.map(paused -> paused ? "Resume" : "Pause"));
        ObservableValue<Boolean> idle = Bindings.isEmpty(model.waiting);
        return Layouts.card(
                "Relayer",
                Layouts.named(
                        "relayer-state",
                        Texts.of(
                                model.paused.map(
                                        paused -> paused
                                                ? "It is paused. Packets wait between the two chains, and time out if the clock moves on."
                                                : "It carries packets between the two chains at once. Pause it to see them wait or time out."))),
                Layouts.shownIf(idle, Texts.muted("Nothing waits.")),
                Layouts.shownIf(
                        idle.map(yes -> !yes),
                        Layouts.column(
                                Layouts.TIGHT,
                                Texts.of("Waiting", Styles.TEXT_BOLD),
                                Layouts.each(
                                        Layouts.named("relayer-waiting", Layouts.column(Layouts.TIGHT)),
                                        model.waiting,
                                        Texts::withAddresses))),
                Callouts.of(model.activity()),
                Layouts.flow(
                        pause,
                        Buttons.disabledIf(
                                idle, Buttons.of("relay-step", "Take one step", Feather.SKIP_FORWARD, model::step)),
                        Buttons.disabledIf(
                                idle,
                                Buttons.of("relay-all", "Deliver all", Feather.FAST_FORWARD, model::deliverAll))));
    }

    private static Node allowList(RelayerViewModel model) {
        return Layouts.card(
                "Allow-list",
                Texts.hint(
                        "What the other chain's interchain accounts may run here. A packet with any other message fails."),
                Inputs.lines(
                        "allow-list",
                        "One type URL a line, such as /cosmos.bank.v1beta1.MsgSend, or * for all",
                        3,
                        model.allowList),
                Callouts.of(model.saving),
                Buttons.of("save-allow-list", "Save the list", model::saveAllowList));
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
                        "Compare each checksum with the one that the contract's release publishes. To name a code that is on the chain already, choose Change."),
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
