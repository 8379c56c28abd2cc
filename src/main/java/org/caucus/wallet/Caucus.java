package org.caucus.wallet;

import java.nio.file.Files;
import java.time.Clock;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.caucus.chain.ChainException;
import org.caucus.chain.Sleeper;
import org.caucus.keys.Argon2id;
import org.caucus.keys.disk.DiskException;
import org.caucus.keys.store.Keystore;
import org.caucus.wallet.home.Document;
import org.caucus.wallet.home.Home;
import org.caucus.wallet.home.Preferences;
import org.caucus.wallet.ibc.Hosts;
import org.caucus.wallet.keyring.AbstractBook;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.keyring.Keyring;
import org.caucus.wallet.network.Connection;
import org.caucus.wallet.network.Connector;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.network.RpcAddress;
import org.caucus.wallet.offline.OfflineSigner;
import org.caucus.wallet.problem.Problem;
import org.caucus.wallet.profile.Networks;
import org.caucus.wallet.proof.Pins;
import org.caucus.wallet.proof.Verifier;
import org.caucus.wallet.review.Labels;

/** The wallet in one home folder. Making it touches nothing: each file and chain is opened when first needed. */
public final class Caucus implements AutoCloseable {

    private final Connector connector;
    private final Document<Preferences> preferences;
    private final Surroundings around;
    private final Map<String, Session> sessions = new HashMap<>();

    public Caucus(Home home, Connector connector, Argon2id passwordCost, Clock clock, Sleeper sleeper) {
        this.connector = connector;
        this.preferences = Preferences.in(home);
        Keyring keyring = new Keyring(
                new Keystore(home.keystore(), passwordCost),
                new AbstractBook(home.abstractAccounts()),
                preferences,
                clock);
        this.around = new Surroundings(
                home, keyring, new Networks(home, connector), connector, this::hostsOf, clock, sleeper);
    }

    public Home home() {
        return around.home();
    }

    public Keyring keyring() {
        return around.keyring();
    }

    public Document<Preferences> preferences() {
        return preferences;
    }

    public Networks networks() {
        return around.networks();
    }

    public Pins pins() {
        return new Pins(home().pins(), around.clock());
    }

    /** Signs requests without opening any chain. */
    public OfflineSigner offlineSigner() {
        return new OfflineSigner(
                keyring(),
                new Verifier(pins()),
                this::labelsOn,
                (chain, account) -> sessionOn(chain)
                        .flatMap(session -> session.compliance().policies().of(account)));
    }

    /** All of this home's names where it has that chain, and otherwise those of its keys. */
    private Labels labelsOn(Network chain) {
        return sessionOn(chain)
                .map(Session::labels)
                .orElseGet(() -> new Labels(keyring().identities(chain).stream()
                        .collect(Collectors.toMap(Identity::address, Identity::name, (one, other) -> one))));
    }

    private Optional<Session> sessionOn(Network chain) {
        Stream<String> sandbox = chain.sandboxName().stream()
                .filter(name -> !chain.keyStyle().isEthereum() && Files.exists(home().networkFolder(name)));
        Stream<String> added = networks().all().stream()
                .filter(known -> known.chainId().equals(chain.chainId()))
                .filter(known ->
                        known.keyStyle().isEthereum() == chain.keyStyle().isEthereum())
                .map(Network::name);
        return Stream.concat(added, sandbox).findFirst().map(this::sessionForKeys);
    }

    /** The embedded chains are joined to each other, and to no network that the user has added. */
    private Hosts hostsOf(Network home) {
        return chainId -> (home.isSandbox()
                        ? networks().names().stream().filter(name -> name.startsWith(Network.SANDBOX))
                        : networks().all().stream()
                                .filter(network -> network.chainId().equals(chainId))
                                .map(Network::name))
                .map(this::session)
                .filter(session -> session.network().chainId().equals(chainId) && answers(session))
                .findFirst()
                .map(Session::asHost);
    }

    private static boolean answers(Session session) {
        try {
            session.latest();
            return true;
        } catch (ChainException away) {
            return false;
        }
    }

    /** The session on the named network. It is a new one whenever that network's profile has changed. */
    public synchronized Session session(String name) {
        String lowered = name.toLowerCase(Locale.ROOT);
        if (Network.SANDBOXES.contains(lowered)) {
            return sessions.computeIfAbsent(
                    lowered, sandbox -> Session.open(connector.openSandbox(home(), sandbox), around));
        }
        Network network = networks().named(name);
        Session current = sessions.get(network.name());
        if (current != null && current.network().equals(network)) {
            return current;
        }
        Optional.ofNullable(current).ifPresent(Session::close);
        Connector.Remote remote = connector.reach(
                network.endpoints().stream().map(RpcAddress::parse).toList(), Optional.of(network.chainId()));
        Session opened = Session.open(new Connection(network, remote.chain(), Optional.empty(), remote::close), around);
        sessions.put(network.name(), opened);
        return opened;
    }

    /**
     * The same, for work that needs no chain. If a sandbox cannot be opened, the session has an {@link Session#obstacle},
     * its keys and files work, and the next call tries again.
     */
    public Session sessionForKeys(String name) {
        try {
            return session(name);
        } catch (ChainException | DiskException unopened) {
            String lowered = name.toLowerCase(Locale.ROOT);
            if (!Network.SANDBOXES.contains(lowered)) {
                throw unopened;
            }
            return Session.open(UnopenedSandbox.named(lowered, Problem.of(unopened)), around);
        }
    }

    @Override
    public synchronized void close() {
        keyring().lock();
        sessions.values().forEach(Session::close);
        sessions.clear();
        home().tidy();
    }
}
