package org.caucus.ui.trust;

import atlantafx.base.theme.Styles;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import org.caucus.ui.widget.Buttons;
import org.caucus.ui.widget.Callouts;
import org.caucus.ui.widget.FormPage;
import org.caucus.ui.widget.Layouts;
import org.caucus.wallet.proof.Pin;

/** A card for each pinned network. */
public final class PinsView extends StackPane {

    static final String PURPOSE =
            "With a pin, this machine checks each proposal against the validators' signatures, and need not trust the online one.";

    public PinsView(PinsViewModel model) {
        getChildren()
                .add(new FormPage(
                                "Pinned networks",
                                PURPOSE,
                                Layouts.shownIf(
                                        Bindings.isEmpty(model.pinned),
                                        Callouts.info(
                                                "No network is pinned. Under Files, open a request for a vote, or a trust file that an online Caucus has exported on its network's screen.")),
                                Layouts.each(
                                        Layouts.named("pins", Layouts.column(Layouts.APART)),
                                        model.pinned,
                                        pin -> card(model, pin)))
                        .withFoot(model.activity(), Buttons.of("cancel", "Back to Files", model::back)));
    }

    private static Node card(PinsViewModel model, Pin pin) {
        return Layouts.card(
                Layouts.facts(model.facts(pin)),
                Buttons.of("unpin", "Remove…", () -> model.unpin(pin), Styles.FLAT, Styles.DANGER));
    }
}
