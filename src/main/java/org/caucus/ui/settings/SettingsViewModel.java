package org.caucus.ui.settings;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.caucus.ui.mvvm.Screen;
import org.caucus.ui.mvvm.Workspace;
import org.caucus.wallet.home.Preferences;

/** The preferences. A change is saved as it is made. */
public final class SettingsViewModel extends Screen {

    private static final List<Integer> USUAL_MINUTES = List.of(1, 5, 15, 30, 60);

    final ObjectProperty<Preferences.Theme> theme = new SimpleObjectProperty<>(Preferences.DEFAULT.theme());
    final ObservableList<Duration> idleTimes = FXCollections.observableArrayList();
    final ObjectProperty<Duration> lockAfter = new SimpleObjectProperty<>(Preferences.DEFAULT.lockAfter());
    final BooleanProperty loaded = new SimpleBooleanProperty();
    final String home;

    /** An activity passes over work that comes while it writes, so changes wait their turn here. */
    private final Queue<Runnable> unsaved = new ArrayDeque<>();

    public SettingsViewModel(Workspace workspace) {
        super(workspace);
        this.home = workspace.caucus().home().folder().toString();
    }

    @Override
    public void show() {
        activity().read("Reading the settings…", workspace.caucus().preferences()::read, this::display);
    }

    private void display(Preferences stored) {
        idleTimes.setAll(Stream.concat(USUAL_MINUTES.stream(), Stream.of(stored.lockAfterMinutes()))
                .distinct()
                .sorted()
                .map(Duration::ofMinutes)
                .toList());
        theme.set(stored.theme());
        lockAfter.set(stored.lockAfter());
        theme.addListener((unused, old, chosen) ->
                save(() -> workspace.caucus().preferences().update(current -> current.withTheme(chosen))));
        lockAfter.addListener(
                (unused, old, chosen) -> save(() -> workspace.keyring().lockAfter(chosen)));
        loaded.set(true);
    }

    private void save(Runnable change) {
        unsaved.add(change);
        if (!activity().isWriting()) {
            saveNext();
        }
    }

    private void saveNext() {
        activity().write("Saving…", unsaved.remove(), () -> {
            if (unsaved.isEmpty()) {
                workspace.navigator().announce("The setting is saved.");
            } else {
                saveNext();
            }
        });
    }
}
