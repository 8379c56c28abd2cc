package org.caucus.ui.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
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
import org.caucus.wallet.signing.SentTx;

/** Which network and screen are shown, and what the side bar lists. It watches the home folder for changes. */
final class ShellViewModel implements Navigator {

    /** What is polled on this computer. A screen is refreshed whenever any of it differs. */
    private record Snapshot(
            List<String> networks,
            List<Account> accounts,
            Optional<List<Identity>> identities,
            long underWay,
            Preferences.Theme theme) {}

    record Place(Route route, Workspace workspace) {}

    /**
     * Something to say in passing.
     *
     * @param asked whether it answers what the user has just done
     */
    record News(String text, boolean asked) {}

    final Activity activity;
    final ObservableList<String> networks = FXCollections.observableArrayList();
    final ObservableList<Account> accounts = FXCollections.observableArrayList();
    final ObjectProperty<Optional<Network>> network = new SimpleObjectProperty<>(Optional.empty());
    final ObjectProperty<Optional<ChainWatch>> watch = new SimpleObjectProperty<>(Optional.empty());
    final ObjectProperty<Optional<Place>> place = new SimpleObjectProperty<>(Optional.empty());
    final ObjectProperty<Preferences.Theme> theme;
    final BooleanProperty unlocked = new SimpleBooleanProperty();
    final IntegerProperty underWay = new SimpleIntegerProperty();

    private final Caucus caucus;
    private final Background background;
    private final Function<Supplier<Workspace>, Dialogs> dialogs;
    private final List<Consumer<News>> audiences = new ArrayList<>();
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

    void onNews(Consumer<News> audience) {
        audiences.add(audience);
    }

    void onChange(Runnable watcher) {
        watchers.add(watcher);
    }

    /** Opens the network that was shown last, or the sandbox. */
    void start() {
        activity.read(
                "Opening…",
                () -> Optional.ofNullable(caucus.preferences().read().lastNetwork())
                        .filter(caucus.networks().names()::contains)
                        .orElse(Network.SANDBOX),
                name -> connect(name, Route.Fixed.HOME));
    }

    @Override
    public void connect(String name, Route route) {
        activity.read("Opening " + name + "…", () -> open(name), session -> {
            watch.get().ifPresent(old -> old.activity.cancel());
            workspace = Optional.of(
                    new Workspace(caucus, session, background, this, dialogs.apply(() -> workspace.orElseThrow())));
            accounts.clear();
            network.set(Optional.of(session.network()));
            ChainWatch chain = new ChainWatch(session, background, text -> tell(new News(text, false)), this::changed);
            watch.set(Optional.of(chain));
            go(route);
            chain.tick();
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
                readHome();
            }
        });
    }

    @Override
    public void announce(String news) {
        tell(new News(news, true));
        changed();
        readHome();
        watch.get().ifPresent(ChainWatch::look);
    }

    /** Looks for changes, made here or elsewhere, and for the idle lock. */
    void poll() {
        readHome();
        watch.get().ifPresent(ChainWatch::tick);
    }

    /** A click on the open network shows its page, and one on another switches to it. */
    void choose(String name) {
        if (isOpen(name)) {
            go(Route.Fixed.NETWORK);
        } else {
            connect(name, Route.Fixed.HOME);
        }
    }

    boolean isOpen(String name) {
        return network.get().filter(open -> open.name().equals(name)).isPresent();
    }

    void userIsActive() {
        caucus.keyring().touch();
    }

    void lock() {
        caucus.keyring().lock();
        announce("Your keys are locked.");
    }

    private Session open(String name) {
        Session session = caucus.session(name);
        if (!name.equals(Objects.requireNonNullElse(caucus.preferences().read().lastNetwork(), Network.SANDBOX))) {
            caucus.preferences().update(preferences -> preferences.withLastNetwork(name));
        }
        return session;
    }

    private void readHome() {
        unlocked.set(caucus.keyring().isUnlocked());
        workspace.ifPresent(open -> activity.refresh(() -> snapshot(open.session()), snapshot -> {
            if (workspace.equals(Optional.of(open))) {
                take(snapshot);
            }
        }));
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
                caucus.networks().names(),
                session.accounts().book().all(),
                identities(session),
                session.transactions().outbox().recorded().stream()
                        .filter(SentTx::isUnderWay)
                        .count(),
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
        underWay.set((int) snapshot.underWay());
        theme.set(snapshot.theme());
        if (!last.equals(Optional.of(snapshot))) {
            last = Optional.of(snapshot);
            changed();
        }
    }

    private void tell(News news) {
        audiences.forEach(audience -> audience.accept(news));
    }

    private void changed() {
        watchers.forEach(Runnable::run);
    }
}
