package org.caucus.ui.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.caucus.keys.KeyException;
import org.caucus.ui.mvvm.Activity;
import org.caucus.ui.mvvm.Background;
import org.caucus.ui.mvvm.Dialogs;
import org.caucus.ui.mvvm.Navigator;
import org.caucus.ui.mvvm.Route;
import org.caucus.ui.mvvm.Screen;
import org.caucus.ui.mvvm.Workspace;
import org.caucus.wallet.Caucus;
import org.caucus.wallet.Session;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.home.Preferences;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.network.Network;

/** Which network and screen are shown, and what the side bar lists. It watches the chain and the home for changes. */
final class ShellViewModel implements Navigator {

    /** What is polled. A screen is refreshed whenever any of it differs. */
    private record Snapshot(
            long height,
            List<String> networks,
            List<Account> accounts,
            Optional<List<Identity>> identities,
            Preferences.Theme theme) {}

    record Place(Route route, Workspace workspace) {}

    final Activity activity;
    final ObservableList<String> networks = FXCollections.observableArrayList();
    final ObservableList<Account> accounts = FXCollections.observableArrayList();
    final ObjectProperty<Optional<Network>> network = new SimpleObjectProperty<>(Optional.empty());
    final ObjectProperty<Optional<Place>> place = new SimpleObjectProperty<>(Optional.empty());
    final ObjectProperty<Preferences.Theme> theme;
    final BooleanProperty unlocked = new SimpleBooleanProperty();

    private final Caucus caucus;
    private final Background background;
    private final Function<Supplier<Workspace>, Dialogs> dialogs;
    private final List<Consumer<String>> audiences = new ArrayList<>();
    private final List<Runnable> watchers = new ArrayList<>();
    private Optional<Workspace> workspace = Optional.empty();
    private Optional<Snapshot> last = Optional.empty();

    ShellViewModel(
            Caucus caucus,
            Preferences.Theme theme,
            Background background,
            Function<Supplier<Workspace>, Dialogs> dialogs) {
        this.caucus = caucus;
        this.theme = new SimpleObjectProperty<>(theme);
        this.background = background;
        this.dialogs = dialogs;
        this.activity = new Activity(background);
    }

    void onNews(Consumer<String> audience) {
        audiences.add(audience);
    }

    void onChange(Runnable watcher) {
        watchers.add(watcher);
    }

    /** Opens the network and goes to the route there. */
    void connect(String name, Route route) {
        activity.read("Opening " + name + "…", () -> caucus.session(name), session -> {
            workspace = Optional.of(
                    new Workspace(caucus, session, background, this, dialogs.apply(() -> workspace.orElseThrow())));
            network.set(Optional.of(session.network()));
            go(route);
        });
    }

    @Override
    public void go(Route route) {
        workspace.ifPresent(open -> {
            if (route == Route.Fixed.HOME) {
                activity.read("Reading your accounts…", () -> snapshot(open.session()), snapshot -> {
                    take(snapshot);
                    go(home(snapshot));
                });
            } else {
                place.set(Optional.of(new Place(route, open)));
                poll();
            }
        });
    }

    @Override
    public void announce(String news) {
        audiences.forEach(audience -> audience.accept(news));
        last = Optional.empty();
        poll();
    }

    /** Looks for changes, made here or by another process, and for the idle lock. */
    void poll() {
        unlocked.set(caucus.keyring().isUnlocked());
        workspace.ifPresent(open -> activity.refresh(() -> snapshot(open.session()), this::take));
    }

    void userIsActive() {
        caucus.keyring().touch();
    }

    void lock() {
        caucus.keyring().lock();
        announce("Your keys are locked.");
    }

    /** With a keystore that cannot be read, the way forward is on the Keys screen. */
    private static Route home(Snapshot snapshot) {
        if (snapshot.identities().isEmpty()) {
            return Route.Fixed.KEYS;
        }
        return snapshot.accounts().isEmpty()
                ? Route.Fixed.WELCOME
                : new Route.Overview(snapshot.accounts().get(0));
    }

    private Snapshot snapshot(Session session) {
        return new Snapshot(
                session.latest().height(),
                caucus.networks(),
                session.accounts().book().all(),
                identities(session),
                caucus.preferences().read().theme());
    }

    private static Optional<List<Identity>> identities(Session session) {
        try {
            return Optional.of(session.identities());
        } catch (KeyException unreadable) {
            return Optional.empty();
        }
    }

    private void take(Snapshot snapshot) {
        Screen.update(networks, snapshot.networks());
        Screen.update(accounts, snapshot.accounts());
        theme.set(snapshot.theme());
        if (!last.equals(Optional.of(snapshot))) {
            last = Optional.of(snapshot);
            watchers.forEach(Runnable::run);
        }
    }
}
