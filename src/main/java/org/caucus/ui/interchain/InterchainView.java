package org.caucus.ui.interchain;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Separator;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.caucus.ui.widget.Buttons;
import org.caucus.ui.widget.Callouts;
import org.caucus.ui.widget.Layouts;
import org.caucus.ui.widget.Texts;
import org.caucus.wallet.ibc.Controller;
import org.caucus.wallet.interchain.InterchainAccount;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.words.Phrases;
import org.kordamp.ikonli.feather.Feather;

/** A card for each interchain account. */
public final class InterchainView extends StackPane {

    private static final int WIDEST = 980;

    /** More are seen in the proposals, or on the command line. */
    private static final int MAX_PACKETS = 30;

    private final InterchainViewModel model;

    public InterchainView(InterchainViewModel model) {
        this.model = model;
        Node paused = Callouts.of(
                "caution",
                Feather.PAUSE_CIRCLE,
                Layouts.row(
                        Layouts.growing(Texts.of("The sandbox's relayer is paused, so handshakes and packets wait.")),
                        Buttons.of("relay-now", "Relay what waits", model::relay, Styles.SMALL)));
        VBox content = Layouts.column(
                Layouts.APART,
                Callouts.of(model.activity()),
                Layouts.shownIf(model.relayerPaused, paused),
                Layouts.shownIf(
                        model.hasNone,
                        Callouts.info("An interchain account lets " + model.account.name()
                                + " hold funds, stake and vote on another chain, by its own proposals.")),
                Layouts.each(Layouts.column(Layouts.APART), model.accounts, this::card),
                Buttons.of("add-interchain", "Add an interchain account", Feather.PLUS, model::add));
        content.setMaxWidth(WIDEST);
        getChildren().add(Layouts.page(content));
    }

    private Node card(InterchainAccount account) {
        Controller controller = account.controller();
        HBox heading = Layouts.row(
                Texts.title("On " + controller.hostName()),
                Layouts.named("channel-state", pill(account.phase())),
                Layouts.spacer());
        if (!controller.address().equals(model.account.icaController())) {
            heading.getChildren()
                    .add(Buttons.icon(
                            "forget-interchain",
                            "Forget this interchain account",
                            Feather.TRASH_2,
                            () -> model.forget(controller)));
        }
        VBox card = Layouts.named("interchain-account", Layouts.card(heading));
        List<Node> parts = card.getChildren();
        controller
                .account()
                .ifPresent(address -> parts.add(Layouts.row(
                        Layouts.named("ica-address", Texts.withAddresses(address.toString())), Buttons.copy(address))));
        account.notes().forEach(note -> parts.add(Callouts.of(note)));
        parts.add(Layouts.named(
                "holdings",
                Layouts.facts(Stream.concat(
                                account.holdings().stream().flatMap(held -> held.facts().stream()),
                                account.facts().stream())
                        .toList())));
        parts.add(buttons(account));
        account.packets().stream()
                .limit(MAX_PACKETS)
                .forEach(timeline ->
                        parts.addAll(List.of(new Separator(), TimelineView.of(timeline, model::openProposal))));
        if (account.packets().size() > MAX_PACKETS) {
            parts.add(Texts.hint("And " + Phrases.count(account.packets().size() - MAX_PACKETS, "older packet")
                    + ", whose ends their proposals show."));
        }
        return card;
    }

    private Node buttons(InterchainAccount account) {
        Controller controller = account.controller();
        boolean usable = account.holdings().isPresent();
        Button act = Buttons.of(
                "act-on-host", "Propose an action there", Feather.SEND, () -> model.act(controller), Styles.ACCENT);
        act.setDisable(!usable || account.phase() != InterchainAccount.Phase.OPEN);
        Button fund = Buttons.of(
                "fund-interchain",
                "Fund it from " + Phrases.clipped(model.account.name()),
                Feather.ARROW_DOWN,
                () -> model.fund(controller));
        fund.setDisable(!usable);
        FlowPane row = Layouts.flow(act, fund);
        if (account.needsReopening()) {
            row.getChildren()
                    .add(
                            0,
                            Buttons.of(
                                    "reopen",
                                    "Propose to reopen it",
                                    Feather.REFRESH_CW,
                                    () -> model.reopen(controller),
                                    Styles.ACCENT));
        }
        account.holdings()
                .map(InterchainAccount.Holdings::network)
                .filter(Network::isSandbox)
                .ifPresent(host -> row.getChildren()
                        .add(Buttons.of(
                                "host-faucet",
                                "Get play money",
                                Feather.DROPLET,
                                () -> model.faucet(host, controller.account().orElseThrow()))));
        return row;
    }

    private static Label pill(InterchainAccount.Phase phase) {
        return switch (phase) {
            case OPEN -> Texts.pill("Channel open", "good");
            case OPENING -> Texts.pill("Opening", "info");
            case STALLED -> Texts.pill("Handshake stalled", "problem");
            case CLOSED -> Texts.pill("Channel closed", "problem");
        };
    }
}
