package org.caucus.ui.notary;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.collections.ObservableList;
import javafx.event.ActionEvent;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.caucus.ui.mvvm.Route;
import org.caucus.ui.widget.Buttons;
import org.caucus.ui.widget.Callouts;
import org.caucus.ui.widget.Inputs;
import org.caucus.ui.widget.Layouts;
import org.caucus.ui.widget.Texts;
import org.caucus.wallet.notary.Asset;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The place to drop a file, what is known of it, and under that what files can be notarised under. */
public final class NotaryView extends StackPane {

    public NotaryView(NotaryViewModel model) {
        VBox invitation = Layouts.column(
                Layouts.CLOSE,
                new FontIcon(Feather.DOWNLOAD),
                Texts.heading("Drop a file to check it, or to see its fee"),
                Texts.muted("Only its hash leaves this computer."));
        VBox lookUp = Inputs.bare("asset-id", "An asset id", model.assetId);
        Label caption = Texts.fixed("or an asset id");
        caption.setPadding(new Insets(Layouts.CLOSE, 0, 0, Layouts.CLOSE));
        lookUp.addEventHandler(ActionEvent.ACTION, entered -> model.lookUp());
        getChildren()
                .add(Layouts.formPage(
                        "Notary",
                        "It records a file's exact bytes on the chain, after the checks that a NotaryInfo lays down.",
                        Layouts.shownIf(model.checked.map(Optional::isEmpty), Layouts.styled(invitation, "drop-zone")),
                        new HBox(
                                Layouts.CLOSE,
                                Buttons.of("choose-file", "Choose a file…", Feather.FILE, model::chooseFile),
                                Buttons.of(
                                        "new-invoice",
                                        "Make an invoice…",
                                        Feather.FILE_PLUS,
                                        () -> model.go(new Route.NewInvoice())),
                                Layouts.styled(caption, Styles.TEXT_MUTED),
                                Layouts.growing(lookUp),
                                Buttons.of("look-up-asset", "Look up", Feather.SEARCH, model::lookUp)),
                        Callouts.of(model.checking),
                        Layouts.slot(model.checked, checked -> checked(model, checked)),
                        Callouts.of(model.activity()),
                        Layouts.shownIf(model.loaded, setUp(model))));
    }

    private static Node checked(NotaryViewModel model, NotaryViewModel.Checked checked) {
        Optional<Asset> asset = checked.finding().asset();
        FlowPane buttons = Layouts.flow();
        if (asset.isEmpty() && checked.file().isPresent() && checked.fault().isEmpty()) {
            buttons.getChildren()
                    .add(Buttons.of(
                            "notarise",
                            "Notarise it…",
                            () -> model.go(new Route.Notarise(checked.file().get())),
                            Styles.ACCENT));
        }
        checked.payers()
                .forEach(payer -> buttons.getChildren()
                        .add(Buttons.of(
                                "pay-invoice",
                                "Pay it from " + payer.name() + "…",
                                () -> model.pay(asset.orElseThrow(), payer))));
        if (checked.updatable()) {
            buttons.getChildren()
                    .add(Buttons.of(
                            "update-invoice",
                            "Update it…",
                            () -> model.go(new Route.UpdateInvoice(asset.orElseThrow()))));
        }
        VBox card = Layouts.card(
                Layouts.row(
                        Layouts.growing(Texts.heading(checked.name())),
                        asset.isPresent() ? Texts.pill("Notarised", "good") : Texts.pill("Not notarised", "caution"),
                        Buttons.copy("Copy the asset id", checked.finding().id().toString())),
                Texts.withAddresses(checked.finding().summary()),
                Layouts.facts(checked.facts()));
        checked.fault().map(Callouts::warning).ifPresent(card.getChildren()::add);
        card.getChildren().add(Layouts.shownIf(Bindings.isNotEmpty(buttons.getChildren()), buttons));
        return Layouts.named("checked", card);
    }

    private static VBox setUp(NotaryViewModel model) {
        HBox routeButtons = Layouts.row(
                Buttons.of(
                        "present-credential",
                        "Present a credential…",
                        Feather.EYE,
                        () -> model.go(new Route.PresentCredential()),
                        Styles.SMALL),
                Buttons.of(
                        "new-route",
                        "New route…",
                        Feather.PLUS,
                        () -> model.go(new Route.EditVerifierRoute(Optional.empty())),
                        Styles.SMALL));
        if (model.issuesTestCredentials()) {
            routeButtons
                    .getChildren()
                    .add(
                            0,
                            Buttons.of(
                                    "issue-credential",
                                    "Issue a test credential…",
                                    Feather.AWARD,
                                    () -> model.go(new Route.IssueCredential()),
                                    Styles.SMALL));
        }
        return Layouts.column(
                Layouts.APART,
                section(
                        model,
                        "infos",
                        "NotaryInfos",
                        "There is none yet. A file can be notarised only under one.",
                        model.infos,
                        Buttons.of(
                                "new-info",
                                "New NotaryInfo…",
                                Feather.PLUS,
                                () -> model.go(new Route.EditNotaryInfo(Optional.empty())),
                                Styles.SMALL)),
                section(
                        model,
                        "routes",
                        "Your verifier routes",
                        "A route says whose credentials count, and what they must say.",
                        model.routes,
                        routeButtons),
                Layouts.slot(model.rates, rates -> Layouts.named("rates", card(model, rates))));
    }

    private static Node section(
            NotaryViewModel model,
            String id,
            String heading,
            String whileEmpty,
            ObservableList<NotaryViewModel.Entry> entries,
            Node buttons) {
        return Layouts.column(
                Layouts.CLOSE,
                Layouts.row(Layouts.growing(Texts.heading(heading)), buttons),
                Layouts.shownIf(Bindings.isEmpty(entries), Texts.muted(whileEmpty)),
                Layouts.each(Layouts.named(id, Layouts.column(12)), entries, entry -> card(model, entry)));
    }

    private static Node card(NotaryViewModel model, NotaryViewModel.Entry entry) {
        HBox title = Layouts.row(Layouts.growing(Texts.of(entry.title(), Styles.TEXT_BOLD)));
        entry.editor()
                .ifPresent(editor -> title.getChildren()
                        .add(Buttons.of(
                                "change",
                                "Change…",
                                Feather.EDIT_2,
                                () -> model.go(editor),
                                Styles.SMALL,
                                Styles.FLAT)));
        return Layouts.card(title, Layouts.facts(entry.facts()));
    }
}
