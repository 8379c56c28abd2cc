package org.caucus.wallet.keyring;

import com.google.protobuf.ByteString;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.UnsignedTx;
import org.caucus.keys.KeyException;
import org.caucus.keys.NewKey;
import org.caucus.keys.PrivateKey;
import org.caucus.keys.Secret;
import org.caucus.keys.store.Backup;
import org.caucus.keys.store.KeyEntry;
import org.caucus.keys.store.Keystore;
import org.caucus.keys.store.MasterKey;
import org.caucus.protocol.abstractaccount.Proxy;
import org.caucus.protocol.compliance.ProofRequest;
import org.caucus.wallet.home.Document;
import org.caucus.wallet.home.Preferences;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.problem.Problem;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.problem.Troubles;
import org.caucus.wallet.words.Phrases;

/** The user's keys. Only {@link #isUnlocked}, {@link #touch} and {@link #lock} are quick; the rest reads the disk. */
public final class Keyring {

    /**
     * What a restore did.
     *
     * @param setAside where a damaged keystore was moved
     */
    public record Restored(List<String> names, Optional<Path> setAside) {

        public String summary() {
            return (names.isEmpty()
                            ? "The keystore has all of the backup's keys already."
                            : "Restored " + Phrases.list(names) + ".")
                    + setAside.map(file -> " The damaged keystore was kept as " + file + ".")
                            .orElse("");
        }
    }

    private final Keystore keystore;
    private final AbstractBook abstractBook;
    private final Document<Preferences> preferences;
    private final IdleLock idleLock;

    public Keyring(Keystore keystore, AbstractBook abstractBook, Document<Preferences> preferences, Clock clock) {
        this.keystore = keystore;
        this.abstractBook = abstractBook;
        this.preferences = preferences;
        this.idleLock = new IdleLock(clock);
    }

    /** Only the keystore must be whole. What other files would add is left out while they have {@link #troubles}. */
    public List<Identity> identities(Network network) {
        return identities(network, new Troubles());
    }

    /** What is wrong with the files that the keys can do without. */
    public List<Problem> troubles(Network network) {
        Troubles troubles = new Troubles();
        troubles.orElse(preferences::read, Preferences.DEFAULT);
        abstractAccounts(network, troubles);
        return troubles.all();
    }

    private List<AbstractBook.Entry> abstractAccounts(Network network, Troubles troubles) {
        return troubles.orElse(() -> abstractBook.on(network), List.of());
    }

    private List<Identity> identities(Network network, Troubles troubles) {
        List<Identity> identities = new ArrayList<>();
        for (KeyEntry entry : keystore.entries()) {
            identityOn(network, entry).ifPresent(identities::add);
        }
        if (network.playMoney()
                && troubles.orElse(preferences::read, Preferences.DEFAULT).sampleKeys()) {
            Arrays.stream(SampleKey.values()).map(sample -> sample.on(network)).forEach(identities::add);
        }
        for (AbstractBook.Entry entry : abstractAccounts(network, troubles)) {
            // It says more than a watched address, which it stands in for until it is removed.
            identities.removeIf(watched -> watched.address().equals(entry.address()));
            identities.add(Identity.ofAbstractAccount(
                    entry.name(), entry.address(), Mandate.among(identities, entry.proxy())));
        }
        return identities;
    }

    /** Finds an identity by its name or its address. */
    public Identity identity(Network network, String key) {
        Troubles troubles = new Troubles();
        List<Identity> all = identities(network, troubles);
        return all.stream()
                .filter(identity -> identity.isCalled(key))
                .findFirst()
                .orElseThrow(() -> new Refusal(missing(key)
                        + (all.isEmpty()
                                ? "Create or import one first."
                                : "There are: "
                                        + Phrases.list(
                                                all.stream().map(Identity::name).toList()) + ".")
                        + troubles.all().stream()
                                .map(trouble -> " " + trouble.message())
                                .collect(Collectors.joining())));
    }

    public boolean hasPassword() {
        return keystore.hasPassword();
    }

    /** Unlocks the keystore. If it has no password yet, this becomes its password. */
    public void unlock(Secret password) {
        Duration patience = preferences.readOrInitial().lockAfter();
        idleLock.hold(keystore.unlock(password), patience);
    }

    public boolean isUnlocked() {
        return idleLock.key().isPresent();
    }

    /** Tells that the user has done something. */
    public void touch() {
        idleLock.touch();
    }

    public void lock() {
        idleLock.lock();
    }

    /** Sets the idle time, and locks so that it counts from the next unlock. */
    public void lockAfter(Duration idle) {
        preferences.update(current -> current.withLockAfter(idle));
        lock();
    }

    public boolean isFree(String name) {
        return !abstractBook.has(name)
                && keystore.entries().stream().map(KeyEntry::name).noneMatch(name::equalsIgnoreCase);
    }

    /** Refuses a name before the user has gone to the trouble of a new key. */
    public void checkName(String name) {
        if (SampleKey.named(name).isPresent()) {
            throw KeyException.invalid("That name belongs to a sample key. Choose another.");
        }
        keystore.checkNameIsFree(name);
        if (abstractBook.has(name)) {
            throw KeyException.invalid("There is an abstract account named " + name + " already. Choose another name.");
        }
    }

    public void add(String name, NewKey key) {
        checkName(name);
        whileUnlocked(master -> keystore.add(name, key, master));
    }

    public void watch(String name, Address address) {
        checkName(name);
        abstractBook.nameOf(address).ifPresent(twin -> {
            throw KeyException.invalid("This address is kept already, as the abstract account " + twin + ".");
        });
        keystore.watch(name, address);
    }

    /** Keeps an account that the chain has, under a name like the given one. */
    public void keepAbstract(String name, Network network, Address address, Proxy proxy) {
        List<KeyEntry> keys = keystore.entries();
        abstractBook.keep(
                new AbstractBook.Entry(name, network.chainId(), address, proxy),
                wanted -> keys.stream().map(KeyEntry::name).anyMatch(wanted::equalsIgnoreCase));
    }

    public void remove(Identity identity) {
        switch (identity.kind()) {
            case KEY -> whileUnlocked(master -> keystore.remove(identity.name(), master));
            case WATCH_ONLY -> keystore.stopWatching(identity.name());
            case SAMPLE -> preferences.update(current -> current.withSampleKeys(false));
            case ABSTRACT -> abstractBook.forget(identity.name());
        }
    }

    public void changePassword(Secret current, Secret replacement) {
        keystore.changePassword(current, replacement);
        lock();
    }

    public void backUp(Path file) {
        whileUnlocked(master -> keystore.backUp(file, master));
    }

    /** Whether a restore must unlock the keystore, because it is whole and has a password of its own. */
    public boolean restoreNeedsPassword() {
        try {
            return hasPassword() && !isUnlocked();
        } catch (KeyException unreadable) {
            return false;
        }
    }

    /** Adds a backup's keys. A keystore that is missing or damaged is made anew, under the backup's password. */
    public Restored restore(Path file, Secret backupPassword) {
        try (Backup backup = Backup.open(file, backupPassword)) {
            Optional<Path> setAside = keystore.setAsideIfDamaged();
            if (!hasPassword()) {
                unlock(backupPassword);
            }
            return new Restored(withMaster(master -> keystore.restore(backup, master)), setAside);
        }
    }

    /** The signed {@code TxRaw}. */
    public ByteString sign(Identity signer, UnsignedTx transaction) {
        if (!signer.canSign()) {
            throw new Refusal(signer.whyItCannotSign());
        }
        if (signer.mandate().isPresent()) {
            Mandate mandate = signer.mandate().get();
            return transaction.withCredential(mandate.proxy().credential(signatures(mandate, transaction)));
        }
        try (PrivateKey key = open(signer)) {
            return transaction.sign(key.in(signer.publicKey().orElseThrow().style()));
        }
    }

    /** A key's EIP-712 signature. */
    public ByteString sign(Identity signer, ProofRequest request) {
        if (signer.publicKey().isEmpty()) {
            throw new Refusal(signer.name() + " is not a key of this home, and only a key can sign this.");
        }
        try (PrivateKey key = open(signer)) {
            return key.signWith(request::sign);
        }
    }

    /** This home's signatures for an abstract account, by the indexes of their keys. They may be too few.
     * A contract checks them, so they are Cosmos-style on every network. */
    public NavigableMap<Integer, ByteString> signatures(Mandate mandate, UnsignedTx transaction) {
        NavigableMap<Integer, ByteString> signatures = new TreeMap<>();
        for (Identity signer : mandate.signers()) {
            try (PrivateKey key = open(signer)) {
                signatures.put(mandate.indexOf(signer), key.sign(transaction.keylessSignBytes()));
            }
        }
        return signatures;
    }

    /** Repeats only what could be a name: anything else may be a phrase or a key, given here by mistake. */
    private static String missing(String key) {
        return Keystore.isName(key) ? "There is no key named " + key + ". " : "No key has that name or address. ";
    }

    private PrivateKey open(Identity signer) {
        return switch (signer.kind()) {
            case KEY -> withMaster(master -> keystore.open(signer.name(), master));
            case SAMPLE -> SampleKey.named(signer.name()).orElseThrow().key();
            case WATCH_ONLY, ABSTRACT -> throw new IllegalArgumentException("A " + signer.kind() + " has no key");
        };
    }

    private void whileUnlocked(Consumer<MasterKey> work) {
        withMaster(master -> {
            work.accept(master);
            return master;
        });
    }

    private <T> T withMaster(Function<MasterKey, T> work) {
        MasterKey master = idleLock.key().orElseThrow(KeyException::locked);
        try {
            return work.apply(master);
        } catch (KeyException e) {
            if (e.reason() == KeyException.Reason.LOCKED) {
                lock();
            }
            throw e;
        }
    }

    private static Optional<Identity> identityOn(Network network, KeyEntry entry) {
        return entry instanceof KeyEntry.Signing signing
                ? Optional.of(
                        Identity.ofKey(entry.name(), signing.publicKey(), network, Identity.Kind.KEY, signing.origin()))
                : entry.addressOn(network.prefix())
                        .map(address -> Identity.watched(entry.name(), address, "Watch-only"));
    }
}
