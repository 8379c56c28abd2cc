package org.caucus.ui.contracts;

import com.google.protobuf.ByteString;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.caucus.ui.mvvm.Activity;
import org.caucus.ui.mvvm.Screen;
import org.caucus.wallet.code.Excerpt;

/** One of the chain's lists, as far as it has been read. */
final class Paged<T> {

    final ObservableList<T> items = FXCollections.observableArrayList();
    final ObjectProperty<Optional<ByteString>> next = new SimpleObjectProperty<>(Optional.empty());
    final BooleanProperty loaded = new SimpleBooleanProperty();
    final Activity activity;

    private final String description;
    private final Function<ByteString, Excerpt<T>> reader;
    private boolean beyondFirstPage;

    Paged(Activity activity, String description, Function<ByteString, Excerpt<T>> reader) {
        this.activity = activity;
        this.description = description;
        this.reader = reader;
    }

    void load() {
        activity.load(description, () -> reader.apply(ByteString.EMPTY), this::restart);
    }

    /** Someone who has paged on is looking at old entries, and must not be thrown back by every new block. */
    void refresh() {
        if (loaded.get() && !beyondFirstPage) {
            activity.refresh(() -> reader.apply(ByteString.EMPTY), first -> {
                if (!beyondFirstPage) {
                    restart(first);
                }
            });
        }
    }

    void more() {
        next.get()
                .ifPresent(key -> activity.read(description, () -> reader.apply(key), page -> {
                    beyondFirstPage = true;
                    items.addAll(page.items());
                    next.set(page.next());
                }));
    }

    private void restart(Excerpt<T> first) {
        Screen.update(items, first.items());
        next.set(first.next());
        loaded.set(true);
    }
}
