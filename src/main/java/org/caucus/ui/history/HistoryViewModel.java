package org.caucus.ui.history;

import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.Observable;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.caucus.ui.mvvm.Screen;
import org.caucus.ui.mvvm.Workspace;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.history.Deed;
import org.caucus.wallet.history.Entry;
import org.caucus.wallet.history.History;

/** An account's history. It takes many requests, so it is read when asked for and not at each new block. */
public final class HistoryViewModel extends Screen {

    enum Filter {
        ALL("Everything"),
        IN("Money in"),
        OUT("Money out"),
        PROPOSALS("Proposals");

        final String label;

        Filter(String label) {
            this.label = label;
        }

        boolean admits(Deed.Kind kind) {
            return switch (this) {
                case ALL -> true;
                case IN -> kind.isIncoming();
                case OUT -> kind.isOutgoing();
                case PROPOSALS -> !kind.isIncoming() && !kind.isOutgoing();
            };
        }
    }

    final StringProperty search = new SimpleStringProperty("");
    final ObjectProperty<Filter> filter = new SimpleObjectProperty<>(Filter.ALL);
    final ObjectProperty<Optional<History>> history = new SimpleObjectProperty<>(Optional.empty());
    final ObservableList<Entry> rows = FXCollections.observableArrayList();
    final StringProperty progress = new SimpleStringProperty("");

    private final Account account;

    public HistoryViewModel(Workspace workspace, Account account) {
        super(workspace);
        this.account = account;
        Stream.<Observable>of(search, filter, history).forEach(input -> input.subscribe(this::arrange));
    }

    @Override
    public void show() {
        read();
    }

    void read() {
        progress.set("");
        activity()
                .read(
                        "Reading the history…",
                        () -> session.histories().read(account, this::report),
                        found -> history.set(Optional.of(found)));
    }

    /** All of it, whatever the filter: a part could pass for the whole. */
    void export() {
        history.get()
                .ifPresent(whole -> workspace
                        .dialogs()
                        .chooseFileToSave("Export the history", "history.csv")
                        .ifPresent(file -> activity()
                                .write(
                                        "Exporting…",
                                        () -> whole.exportTo(file),
                                        () -> workspace.navigator().announce("Exported " + whole.summary()))));
    }

    /** Called by the reading thread, whose only way to the JavaFX thread is the background's. */
    private void report(String step) {
        workspace.background().run(() -> step, progress::set, failure -> {});
    }

    private void arrange() {
        update(
                rows,
                history.get().stream()
                        .flatMap(found -> found.entries().stream())
                        .filter(entry -> filter.get().admits(entry.deed().kind()))
                        .filter(entry -> search.get().isBlank() || entry.matches(search.get()))
                        .toList());
    }
}
