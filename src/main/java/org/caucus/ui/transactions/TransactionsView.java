package org.caucus.ui.transactions;

import atlantafx.base.theme.Styles;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.caucus.ui.widget.Buttons;
import org.caucus.ui.widget.Callouts;
import org.caucus.ui.widget.Layouts;
import org.caucus.ui.widget.Texts;
import org.caucus.wallet.problem.Problem;

/** A card for each transaction. */
public final class TransactionsView extends StackPane {

    public TransactionsView(TransactionsViewModel model) {
        getChildren()
                .add(Layouts.formPage(
                        "Transactions",
                        "What was signed here for this network. Each is recorded before it is sent, followed to its end, and never signed again by itself.",
                        Callouts.of(model.activity()),
                        Layouts.shownIf(
                                model.empty,
                                Callouts.info(
                                        "Nothing has been signed yet. Votes, proposals and payments will show here.")),
                        Layouts.each(
                                Layouts.named("journal", Layouts.column(12)), model.rows, TransactionsView::card)));
    }

    private static Node card(TransactionsViewModel.Row row) {
        VBox card = Layouts.card(
                Layouts.row(
                        Texts.pill(row.state(), row.tone()),
                        Layouts.growing(Texts.heading(row.heading())),
                        Texts.fixed(row.signed(), Styles.TEXT_MUTED, Styles.TEXT_SMALL)),
                row.original().isEmpty()
                        ? Texts.withAddresses(row.explanation())
                        : Callouts.of(new Problem(row.explanation(), row.original())),
                Layouts.row(
                        Texts.of(row.hash().toString(), "address-input", Styles.TEXT_MUTED),
                        Buttons.copy("Copy the transaction's hash", row.hash().toString())));
        card.setSpacing(Layouts.TIGHT);
        return Buttons.about(row.heading(), card);
    }
}
