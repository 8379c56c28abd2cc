package org.caucus.ui.abstractaccount;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.caucus.ui.mvvm.Route;
import org.caucus.ui.widget.Buttons;
import org.caucus.ui.widget.Callouts;
import org.caucus.ui.widget.Inputs;
import org.caucus.ui.widget.Layouts;
import org.caucus.ui.widget.Texts;
import org.caucus.wallet.keyring.Identity;
import org.kordamp.ikonli.feather.Feather;

/** A card for each abstract account, one to add another, and one for the module. */
public final class AbstractAccountsView extends StackPane {

    public AbstractAccountsView(AbstractAccountsViewModel model) {
        BooleanBinding served = Bindings.isNotEmpty(model.module);
        getChildren()
                .add(Layouts.formPage(
                        "Abstract accounts",
                        "Each is a contract that signs like a key, on the word of one key or of several. It can be a member, propose and vote.",
                        Layouts.shownIf(
                                served,
                                Layouts.flow(Buttons.of(
                                        "new-abstract-account",
                                        "Register one",
                                        Feather.PLUS,
                                        () -> model.go(Route.Fixed.NEW_ABSTRACT_ACCOUNT),
                                        Styles.ACCENT))),
                        Callouts.of(model.activity()),
                        Layouts.slot(
                                model.lacking.map(why -> Optional.of(why).filter(text -> !text.isEmpty())),
                                Callouts::info),
                        Layouts.shownIf(
                                Bindings.isNotEmpty(model.kept),
                                Layouts.each(
                                        Layouts.named("abstract-accounts", Layouts.column(12)),
                                        model.kept,
                                        AbstractAccountsView::card)),
                        Layouts.shownIf(served, adding(model)),
                        Layouts.shownIf(served, module(model)),
                        Callouts.of(model.reading)));
    }

    private static Node card(AbstractAccountsViewModel.Kept account) {
        Identity identity = account.identity();
        VBox keys = Layouts.column(Layouts.TIGHT);
        account.keys().forEach(key -> keys.getChildren().add(Texts.withAddresses(key)));
        VBox card = Layouts.card(
                Layouts.row(
                        Layouts.growing(Texts.heading(identity.name())),
                        identity.canSign() ? Texts.pill("Signs here", "good") : Texts.pill("Signs by files", "info")),
                Layouts.row(Texts.withAddresses(identity.address().toString()), Buttons.copy(identity.address())),
                Texts.muted(account.summary()),
                keys);
        card.setSpacing(Layouts.TIGHT);
        return card;
    }

    private static VBox adding(AbstractAccountsViewModel model) {
        return Layouts.card(
                "Add one that exists",
                Inputs.text("abstract-name", "Your name for it", model.name),
                Inputs.address("abstract-address", "Its address", model.address, model.book),
                Callouts.of(model.adding),
                Buttons.of("add-abstract-account", "Add", Feather.LINK, model::add));
    }

    private static VBox module(AbstractAccountsViewModel model) {
        return Layouts.card(
                "The module",
                Layouts.named("module", Layouts.facts(model.module)),
                Inputs.text("role", "An actor's or authenticator's role", "Such as validator", model.role),
                Layouts.shownIf(
                        Bindings.isNotEmpty(model.holders), Layouts.named("holders", Layouts.facts(model.holders))),
                Layouts.flow(
                        Buttons.of("look-up-role", "Look the role up", Feather.SEARCH, model::lookUpRole),
                        Buttons.of(
                                "change-module",
                                "Change the module…",
                                Feather.EDIT_2,
                                () -> model.go(Route.Fixed.CHANGE_ABSTRACT_MODULE))));
    }
}
