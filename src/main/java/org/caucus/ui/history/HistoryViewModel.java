package org.caucus.ui.history;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.Observable;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.caucus.ui.mvvm.Activity;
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
    private final Activity searching;
    private boolean wantsAll;

    public HistoryViewModel(Workspace workspace, Account account) {
        super(workspace);
        this.account = account;
        this.searching = workspace.newActivity();
        Stream.<Observable>of(search, filter, history).forEach(input -> input.subscribe(this::arrange));
    }

    @Override
    public void show() {
        read();
    }

    @Override
    public void hide() {
        super.hide();
        searching.cancel();
    }

    /** Of a long history it reads the newest entries, unless the user has asked for all. */
    void read() {
        if (wantsAll) {
            readAll();
        } else {
            read(() -> session.histories().recent(account, this::report), found -> {});
        }
    }

    void readAll() {
        withAll(whole -> {});
    }

    /** All of it, whatever the filter: a part could pass for the whole. */
    void export() {
        history.get()
                .ifPresent(shown -> workspace
                        .dialogs()
                        .chooseFileToSave("Export the history", "history.csv")
                        .ifPresent(file -> {
                            if (shown.stopsShort()) {
                                withAll(whole -> export(whole, file));
                            } else {
                                export(shown, file);
                            }
                        }));
    }

    private void export(History whole, Path file) {
        activity()
                .write(
                        "Exporting…",
                        () -> whole.exportTo(file),
                        () -> workspace.navigator().announce("Exported " + whole.summary()));
    }

    private void withAll(Consumer<History> then) {
        read(() -> session.histories().read(account, this::report), whole -> {
            wantsAll = true;
            then.accept(whole);
        });
    }

    private void read(Supplier<History> reading, Consumer<History> then) {
        progress.set("");
        activity().read("Reading the history…", reading, found -> {
            history.set(Optional.of(found));
            then.accept(found);
        });
    }

    /** Called by the reading thread, whose only way to the JavaFX thread is the background's. */
    private void report(String step) {
        workspace.background().run(() -> step, progress::set, failure -> {});
    }

    /** A search words every entry, which takes too long for the JavaFX thread. */
    private void arrange() {
        List<Entry> all = history.get().map(History::entries).orElse(List.of());
        Filter wanted = filter.get();
        String sought = search.get();
        Supplier<List<Entry>> sifting = () -> all.stream()
                .takeWhile(entry -> !Thread.currentThread().isInterrupted())
                .filter(entry -> wanted.admits(entry.deed().kind()) && (sought.isBlank() || entry.matches(sought)))
                .toList();
        if (sought.isBlank()) {
            searching.cancel();
            update(rows, sifting.get());
        } else {
            searching.read("Searching…", sifting, found -> update(rows, found));
        }
    }
}
