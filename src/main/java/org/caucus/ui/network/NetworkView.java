package org.caucus.ui.network;

import atlantafx.base.theme.Styles;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.caucus.ui.widget.Buttons;
import org.caucus.ui.widget.Callouts;
import org.caucus.ui.widget.Inputs;
import org.caucus.ui.widget.Layouts;
import org.caucus.ui.widget.Texts;
import org.caucus.wallet.words.Phrases;
import org.kordamp.ikonli.feather.Feather;

/** The network's cards. */
public final class NetworkView extends StackPane {

    public NetworkView(NetworkViewModel model) {
        boolean sandbox = model.network.playMoney();
        FlowPane actions = Layouts.flow(Buttons.of("look-up", "Show its balance", model::lookUp));
        VBox cards = Layouts.column(
                Layouts.APART,
                Layouts.card(
                        "Any address",
                        Inputs.address("address", "Address", model.address, model.book),
                        actions,
                        Layouts.named("balance", Texts.of(model.balance, Styles.TEXT_BOLD))));
        if (sandbox) {
            actions.getChildren()
                    .addAll(
                            Buttons.of("faucet", "Give it play money", Feather.DROPLET, model::faucet),
                            Buttons.of("grant-role", "Make it the Factory's owner", model::makeFactoryOwner));
            cards.getChildren()
                    .add(Layouts.card(
                            "Clock",
                            Inputs.number(
                                    "jump",
                                    "Move forward by",
                                    "to see proposals expire. It never moves back.",
                                    model.jump),
                            Buttons.of("advance-clock", "Move the clock", Feather.FAST_FORWARD, model::advanceClock)));
        }
        cards.getChildren().add(Layouts.card("About this chain", Layouts.facts(model.facts)));
        getChildren()
                .add(Layouts.formPage(
                        Phrases.capitalised(model.network.name()),
                        sandbox
                                ? "A whole chain on this computer, for learning and rehearsing. Other programs can use it through 'caucus serve'."
                                : "A real chain.",
                        Callouts.of(model.activity()),
                        cards));
    }
}
