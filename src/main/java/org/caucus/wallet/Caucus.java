package org.caucus.wallet;

import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.caucus.keys.Argon2id;
import org.caucus.keys.store.Keystore;
import org.caucus.wallet.home.Document;
import org.caucus.wallet.home.Home;
import org.caucus.wallet.home.Preferences;
import org.caucus.wallet.keyring.Keyring;
import org.caucus.wallet.network.Connector;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.words.Phrases;

/** The wallet in one home folder. Making it touches nothing: each file and chain is opened when first needed. */
public final class Caucus implements AutoCloseable {

    private final Home home;
    private final Connector connector;
    private final Document<Preferences> preferences;
    private final Keyring keyring;
    private final Map<String, Session> sessions = new HashMap<>();

    public Caucus(Home home, Connector connector, Argon2id passwordCost, Clock clock) {
        this.home = home;
        this.connector = connector;
        this.preferences = Preferences.in(home);
        this.keyring = new Keyring(new Keystore(home.keystore(), passwordCost), preferences, clock);
    }

    public Home home() {
        return home;
    }

    public Keyring keyring() {
        return keyring;
    }

    public Document<Preferences> preferences() {
        return preferences;
    }

    public List<String> networks() {
        return List.of(Network.SANDBOX);
    }

    public synchronized Session session(String network) {
        if (!networks().contains(network)) {
            throw new Refusal(
                    "There is no network named " + network + ". There are: " + Phrases.list(networks()) + ".");
        }
        return sessions.computeIfAbsent(
                network, name -> new Session(connector.openSandbox(home.chain(name)), keyring, home));
    }

    @Override
    public synchronized void close() {
        keyring.lock();
        sessions.values().forEach(Session::close);
        sessions.clear();
    }
}
