package org.caucus.ui.mvvm;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import javafx.collections.ObservableList;
import org.caucus.wallet.Session;
import org.caucus.wallet.memory.Reading;

/** A view model that fills the main part of the window. */
public abstract class Screen {

    protected final Workspace workspace;
    protected final Session session;

    private final Activity activity;
    private final ReadOnlyObjectWrapper<Optional<Caveat>> caveat = new ReadOnlyObjectWrapper<>(Optional.empty());
    private Runnable reload = () -> {};

    protected Screen(Workspace workspace) {
        this.workspace = workspace;
        this.session = workspace.session();
        this.activity = workspace.newActivity();
    }

    public final Activity activity() {
        return activity;
    }

    /** Present while what is shown comes from memory. */
    public ObservableValue<Optional<Caveat>> caveat() {
        return caveat.getReadOnlyProperty();
    }

    /** Shows at once what is remembered, then what the chain says, and again at each {@link #refresh}. */
    protected final <T> void load(String description, Function<Session, T> reader, Consumer<T> display) {
        Consumer<Reading<T>> show = reading -> {
            caveat.set(Caveat.of(reading, session.now()));
            display.accept(reading.value());
        };
        activity.load(description, () -> session.remembered(reader), kept -> {
            kept.ifPresent(show);
            reload = () -> activity.refresh(() -> session.liveOrRemembered(reader), show);
            if (kept.isPresent()) {
                reload.run();
            } else {
                activity.load(description, () -> session.liveOrRemembered(reader), show);
            }
        });
    }

    /** Called once, when the screen appears. */
    public void show() {}

    /** Called when the chain or the home folder has changed. */
    public void refresh() {
        reload.run();
    }

    /** Offers it files that were dropped on the window. Those that it does not take open on the Files screen. */
    public boolean takes(List<Path> dropped) {
        return false;
    }

    /** Whether leaving would lose something that the user has entered. */
    public boolean holdsInput() {
        return false;
    }

    /** Called when the screen goes, to stop its work and drop its secrets. */
    public void hide() {
        activity.cancel();
    }

    /** Replaces a list's content unless it is the same, so that a refresh disturbs neither focus nor selection. */
    public static <T> void update(ObservableList<T> shown, List<T> latest) {
        if (!shown.equals(latest)) {
            shown.setAll(latest);
        }
    }
}
