package org.caucus.ui.shell;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.caucus.keys.KeyException;
import org.caucus.keys.disk.DiskException;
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
import org.caucus.wallet.problem.Problem;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.problem.Troubles;
import org.caucus.wallet.signing.SentTx;

/** Which network and screen are shown, and what the side bar lists. It watches the home folder for changes. */
final class ShellViewModel implements Navigator {

    /** The networks, read apart from any one of them, so that a fault in one leaves the way to the others open. */
    private record Profiles(List<String> names, List<Network> added, Preferences.Theme theme, List<Problem> troubles) {}

    /** What this computer holds for the open network. A screen is refreshed whenever any of it differs. */
    private record Holdings(
            List<Account> accounts, Optional<List<Identity>> identities, long underWay, List<Problem> troubles) {}

    /** A screen gets a workspace of its own, which never leads to another network than the one that it shows. */
    record Place(Route route, Workspace workspace) {}

    /** Something to say in passing. */
    record News(String text, Tone tone) {}

    enum Tone {
        DONE,
        DOUBTFUL,
        UNASKED
    }

    final Activity activity;
    final ObservableList<String> networks = FXCollections.observableArrayList();
    final ObservableList<Account> accounts = FXCollections.observableArrayList();
    final ObjectProperty<Optional<Network>> network = new SimpleObjectProperty<>(Optional.empty());
    final ObjectProperty<Optional<ChainWatch>> watch = new SimpleObjectProperty<>(Optional.empty());
    final ObjectProperty<Optional<Place>> place = new SimpleObjectProperty<>(Optional.empty());
    final ObjectProperty<Optional<Screen>> screen = new SimpleObjectProperty<>(Optional.empty());
    final ObjectProperty<Preferences.Theme> theme;
    final BooleanProperty unlocked = new SimpleBooleanProperty();
    final BooleanProperty inDialog = new SimpleBooleanProperty();
    final IntegerProperty underWay = new SimpleIntegerProperty();

    /** What is wrong in the home folder. The window goes on without those files, so that the keys stay within reach. */
    final ObservableList<Problem> troubles = FXCollections.observableArrayList();

    private final Caucus caucus;
    private final Background background;
    private final Activity profiles;
    private final Function<Workspace, Dialogs> dialogs;
    private final List<Consumer<News>> audiences = new ArrayList<>();
    private Optional<Session> session = Optional.empty();
    private Optional<Holdings> last = Optional.empty();
    private List<Problem> profileTroubles = List.of();
    private Visit visit = new Visit(this);

    ShellViewModel(
            Caucus caucus, Preferences.Theme theme, Background background, Function<Workspace, Dialogs> dialogs) {
        this.caucus = caucus;
        this.theme = new SimpleObjectProperty<>(theme);
        this.background = background;
        this.dialogs = dialogs;
        this.activity = new Activity(background);
        this.profiles = new Activity(background);
    }

    void onNews(Consumer<News> audience) {
        audiences.add(audience);
    }

    /** Opens the network that was shown last, or the sandbox. */
    void start(Route first) {
        readProfiles();
        activity.read(
                "Opening…",
                () -> Optional.of(lastNetworkOf(caucus.preferences().readOrInitial()))
                        .filter(name -> profiles().names().contains(name))
                        .orElse(Network.SANDBOX),
                name -> connect(name, first));
    }

    @Override
    public void connect(String name, Route route) {
        activity.read("Opening " + name + "…", () -> open(name), opened -> {
            visit.end();
            place.set(Optional.empty());
            watch.get().ifPresent(old -> old.activity.cancel());
            session = Optional.of(opened);
            accounts.clear();
            last = Optional.empty();
            showTroubles();
            network.set(Optional.of(opened.network()));
            ChainWatch chain =
                    new ChainWatch(opened, background, text -> tell(new News(text, Tone.UNASKED)), this::changed);
            watch.set(Optional.of(chain));
            go(route);
            watching().ifPresent(ChainWatch::tick);
        });
    }

    @Override
    public void go(Route route) {
        session.ifPresent(open -> {
            if (route == Route.Fixed.HOME) {
                activity.load(
                        "Reading your accounts…", () -> holdings(open), holdings -> show(home(holdings, open), open));
            } else {
                show(route, open);
            }
            readHome();
        });
    }

    @Override
    public void announce(String news) {
        answer(new News(news, Tone.DONE));
    }

    @Override
    public void caution(String news) {
        answer(new News(news, Tone.DOUBTFUL));
    }

    private void answer(News news) {
        tell(news);
        changed();
        readHome();
        watching().ifPresent(ChainWatch::look);
    }

    /** Looks for changes, made here or elsewhere, and for the idle lock. */
    void poll() {
        readHome();
        watching().ifPresent(ChainWatch::tick);
    }

    /** A chain that could not be opened is among the troubles already. */
    private Optional<ChainWatch> watching() {
        return watch.get().filter(chain -> session.flatMap(Session::obstacle).isEmpty());
    }

    /** Opens the network anew, once the user has put right what was wrong. */
    void retry() {
        afterLeaving(() -> network.get()
                .ifPresentOrElse(open -> connect(open.name(), Route.Fixed.HOME), () -> start(Route.Fixed.HOME)));
    }

    /** The user's own wish to go somewhere, which may leave a form half filled. */
    void choose(Route route) {
        afterLeaving(() -> go(route));
    }

    /** A click on the open network shows its page, and one on another switches to it. */
    void choose(String name) {
        afterLeaving(isOpen(name) ? () -> go(Route.Fixed.NETWORK) : () -> connect(name, Route.Fixed.HOME));
    }

    void drop(List<Path> files) {
        if (screen.get().filter(shown -> shown.takes(files)).isEmpty()) {
            choose(new Route.Files(files));
        }
    }

    void openFiles() {
        place.get()
                .filter(here -> !inDialog.get())
                .map(here -> here.workspace().dialogs().chooseFilesToOpen("Open files"))
                .filter(files -> !files.isEmpty())
                .ifPresent(files -> choose(new Route.Files(files)));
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

    private void afterLeaving(Runnable move) {
        if (screen.get().filter(Screen::holdsInput).isPresent()) {
            place.get()
                    .orElseThrow()
                    .workspace()
                    .dialogs()
                    .confirm("Leave this form?", "What you have entered here will be lost.", "Leave", move);
        } else {
            move.run();
        }
    }

    private void show(Route route, Session open) {
        visit.end();
        visit = new Visit(this);
        place.set(Optional.of(new Place(route, new Workspace(caucus, open, background, visit, dialogs))));
    }

    private Session open(String name) {
        Session opened = caucus.sessionForKeys(name);
        if (opened.obstacle().isEmpty()) {
            remember(name);
        }
        return opened;
    }

    static String lastNetworkOf(Preferences preferences) {
        return Objects.requireNonNullElse(preferences.lastNetwork(), Network.SANDBOX);
    }

    private void remember(String name) {
        try {
            if (!name.equals(lastNetworkOf(caucus.preferences().read()))) {
                caucus.preferences().update(preferences -> preferences.withLastNetwork(name));
            }
        } catch (Refusal | DiskException notRemembered) {
            // The window opens on another network next time, which is no reason to stay out of this one.
        }
    }

    private void readHome() {
        unlocked.set(caucus.keyring().isUnlocked());
        readProfiles();
        session.ifPresent(open -> activity.refresh(() -> holdings(open), holdings -> {
            if (session.equals(Optional.of(open))) {
                take(holdings, open);
            }
        }));
    }

    private void readProfiles() {
        Optional<Network> asked = network.get();
        profiles.refresh(this::profiles, latest -> {
            Screen.update(networks, latest.names());
            theme.set(latest.theme());
            profileTroubles = latest.troubles();
            showTroubles();
            if (asked.equals(network.get())) {
                asked.filter(open -> !open.isSandbox() && !latest.added().contains(open))
                        .ifPresent(stale -> follow(stale, latest));
            }
        });
    }

    private Profiles profiles() {
        Troubles found = new Troubles();
        return new Profiles(
                found.orElse(caucus.networks()::names, Network.SANDBOXES),
                found.orElse(caucus.networks()::all, List.of()),
                found.orElse(caucus.preferences()::read, Preferences.DEFAULT).theme(),
                found.all());
    }

    /** The open network's profile has changed or gone. A form or a review that is open is left in peace until it is done. */
    private void follow(Network stale, Profiles latest) {
        if (activity.busy().get() || screen.get().filter(Screen::holdsInput).isPresent() || inDialog.get()) {
            return;
        }
        if (latest.names().contains(stale.name())) {
            connect(stale.name(), place.get().map(Place::route).orElse(Route.Fixed.HOME));
        } else {
            connect(Network.SANDBOX, Route.Fixed.HOME);
        }
    }

    /** With a keystore that cannot be read, the way forward is on the Keys screen, which also works with no chain. */
    private static Route home(Holdings holdings, Session open) {
        if (holdings.identities().isEmpty() || open.obstacle().isPresent()) {
            return Route.Fixed.KEYS;
        }
        return holdings.accounts().isEmpty()
                ? Route.Fixed.WELCOME
                : new Route.Overview(holdings.accounts().get(0));
    }

    private Holdings holdings(Session open) {
        Troubles found = new Troubles();
        open.obstacle().ifPresent(found::add);
        caucus.keyring().troubles(open.network()).forEach(found::add);
        long underWay = found.orElse(open.transactions().outbox()::recorded, List.<SentTx>of()).stream()
                .filter(SentTx::isUnderWay)
                .count();
        List<Account> kept = found.orElse(open.accounts().book()::all, List.of());
        return new Holdings(kept, identities(open), underWay, found.all());
    }

    private static Optional<List<Identity>> identities(Session open) {
        try {
            return Optional.of(open.identities());
        } catch (KeyException unreadable) {
            return Optional.empty();
        }
    }

    private void take(Holdings holdings, Session open) {
        Screen.update(accounts, holdings.accounts());
        underWay.set((int) holdings.underWay());
        if (place.get().isEmpty()) {
            show(home(holdings, open), open);
        } else if (!last.equals(Optional.of(holdings))) {
            changed();
        }
        last = Optional.of(holdings);
        showTroubles();
    }

    private void showTroubles() {
        Stream<Problem> ofNetwork = last.stream().flatMap(holdings -> holdings.troubles().stream());
        Screen.update(
                troubles,
                Stream.concat(ofNetwork, profileTroubles.stream()).distinct().toList());
    }

    private void tell(News news) {
        audiences.forEach(audience -> audience.accept(news));
    }

    private void changed() {
        screen.get().ifPresent(Screen::refresh);
    }
}
