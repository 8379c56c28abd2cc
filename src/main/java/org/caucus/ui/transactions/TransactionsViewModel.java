package org.caucus.ui.transactions;

import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.caucus.cosmos.TxHash;
import org.caucus.ui.mvvm.Screen;
import org.caucus.ui.mvvm.Workspace;
import org.caucus.wallet.review.Labels;
import org.caucus.wallet.signing.Fate;
import org.caucus.wallet.signing.SentTx;
import org.caucus.wallet.words.Amounts;
import org.caucus.wallet.words.Durations;
import org.caucus.wallet.words.Phrases;
import org.caucus.wallet.words.SafeText;

/** The journal. The window looks up by itself what is under way, so this only reads. */
public final class TransactionsViewModel extends Screen {

    /**
     * One transaction.
     *
     * @param original the chain's own words about a failure, or empty
     */
    record Row(
            String heading,
            String state,
            String tone,
            String signed,
            String explanation,
            String original,
            TxHash hash) {}

    final ObservableList<Row> rows = FXCollections.observableArrayList();
    final BooleanProperty empty = new SimpleBooleanProperty();

    public TransactionsViewModel(Workspace workspace) {
        super(workspace);
    }

    @Override
    public void show() {
        refresh();
    }

    @Override
    public void refresh() {
        activity().refresh(this::read, latest -> {
            update(rows, latest);
            empty.set(latest.isEmpty());
        });
    }

    private List<Row> read() {
        Labels labels = session.labels();
        Amounts amounts = workspace.network().amounts();
        return session.transactions().outbox().recorded().stream()
                .map(sent -> row(sent, labels, amounts))
                .toList();
    }

    private static Row row(SentTx sent, Labels labels, Amounts amounts) {
        Fate fate = sent.fate();
        boolean hollow = fate instanceof Fate.Confirmed done && done.failedAProposal();
        String tone = sent.isUnderWay() || fate instanceof Fate.Unknown ? "caution" : "good";
        return new Row(
                sent.heading(),
                fate instanceof Fate.Unknown
                        ? "Not known" + (sent.isUnderWay() ? " yet" : "")
                        : hollow ? "Execution failed" : Phrases.capitalised(sent.state()),
                fate instanceof Fate.Failed || hollow ? "problem" : tone,
                labels.brief(sent.signer()) + ", " + Durations.moment(sent.sentAt()),
                sent.explanation(amounts)
                        + (fate instanceof Fate.Confirmed ? " The fee was " + amounts.format(sent.fee()) + "." : ""),
                fate instanceof Fate.Failed failed ? SafeText.block(failed.original()) : "",
                sent.hash());
    }
}
