package org.caucus.ui.overview;

import atlantafx.base.theme.Styles;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.caucus.cosmos.Address;
import org.caucus.ui.widget.Buttons;
import org.caucus.ui.widget.Callouts;
import org.caucus.ui.widget.Layouts;
import org.caucus.ui.widget.Pager;
import org.caucus.ui.widget.Texts;
import org.kordamp.ikonli.feather.Feather;

/** The overview's cards. */
public final class OverviewView extends StackPane {

    private static final int WIDEST = 980;

    public OverviewView(OverviewViewModel model) {
        VBox cards = Layouts.column(
                Layouts.APART,
                Layouts.shownIf(
                        Bindings.isNotEmpty(model.warnings),
                        Layouts.each(Layouts.column(Layouts.CLOSE), model.warnings, Callouts::of)),
                new HBox(Layouts.APART, half(balances(model)), half(receive(model.account.wallet()))),
                members(model),
                Layouts.card(
                        "Settings",
                        Layouts.facts(model.settings),
                        Layouts.each(Layouts.column(Layouts.TIGHT), model.restrictions, Texts::hint)),
                Layouts.card("Contracts", Layouts.facts(model.account.contracts())));
        VBox content = Layouts.column(
                Layouts.APART,
                Callouts.of(model.activity()),
                Layouts.shownIf(model.loaded, cards),
                Buttons.of("forget", "Forget this account…", model::forget, Styles.FLAT, Styles.DANGER));
        content.setMaxWidth(WIDEST);
        getChildren().add(Layouts.page(content));
    }

    private static VBox balances(OverviewViewModel model) {
        VBox card = Layouts.card(
                "Balance",
                Layouts.each(
                        Layouts.named("balances", Layouts.column(Layouts.TIGHT)),
                        model.balances,
                        balance -> Texts.of(balance, Styles.TITLE_2)));
        card.getChildren()
                .addAll(
                        Layouts.spacer(),
                        model.hasFaucet()
                                ? Buttons.of("faucet", "Get play money", Feather.DROPLET, model::faucet)
                                : Buttons.of("fund", "Add funds from a key", Feather.ARROW_DOWN, model::fund));
        return card;
    }

    private static VBox receive(Address address) {
        VBox words = Layouts.column(
                12, Texts.heading("Receive"), Texts.withAddresses(address.toString()), Buttons.copy(address));
        return Layouts.card(new HBox(
                Layouts.APART, Layouts.growing(words), Layouts.named("qr-code", new QrCode(address.toString()))));
    }

    private static VBox members(OverviewViewModel model) {
        VBox seats = new Pager<>(
                "members", model.seats, seat -> seat.name().orElse("") + " " + seat.address(), OverviewView::seat);
        return Layouts.card(
                "Members",
                Layouts.shownIf(
                        Bindings.isNotEmpty(model.seats),
                        new HBox(24, new WeightRing(model.seats), Layouts.growing(seats))),
                Layouts.each(Layouts.column(Layouts.CLOSE), model.rule, Callouts::of));
    }

    private static Node seat(OverviewViewModel.Seat seat) {
        VBox who = Texts.person(seat.name(), seat.address());
        return Layouts.row(
                Layouts.styled(new Region(), "dot", "seat-" + seat.colour()),
                Layouts.growing(who),
                Texts.fixed(seat.votes()));
    }

    private static VBox half(VBox card) {
        card.setPrefWidth(1);
        return Layouts.growing(card);
    }
}
