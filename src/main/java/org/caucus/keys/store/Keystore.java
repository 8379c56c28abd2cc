package org.caucus.keys.store;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.caucus.cosmos.Address;
import org.caucus.keys.Argon2id;
import org.caucus.keys.KeyException;
import org.caucus.keys.NewKey;
import org.caucus.keys.PrivateKey;
import org.caucus.keys.Secret;
import org.caucus.keys.disk.PrivateFile;
import org.caucus.keys.disk.TextFile;

/** The keystore's file. Every call reads it afresh and every change locks it, so processes may share it. */
public final class Keystore {

    public static final int MIN_PASSWORD_LENGTH = 8;

    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N} ._-]{0,39}(?<! )");

    private final PrivateFile file;
    private final Argon2id cost;

    /**
     * Names the keystore without touching it.
     *
     * @param cost for a password that is set from now on; a stored password keeps its own
     */
    public Keystore(Path path, Argon2id cost) {
        this.file = new PrivateFile(path);
        this.cost = cost;
    }

    public static void checkPassword(Secret password) {
        if (password.length() < MIN_PASSWORD_LENGTH) {
            throw KeyException.invalid("The keystore password needs at least " + MIN_PASSWORD_LENGTH + " characters.");
        }
    }

    public static boolean isName(String text) {
        return NAME.matcher(text).matches();
    }

    public static void checkName(String name) {
        if (!isName(name)) {
            throw KeyException.invalid(
                    "A key's name is 1 to 40 letters, digits, spaces, dots, dashes or underscores, starting with a letter or a digit.");
        }
    }

    public List<KeyEntry> entries() {
        return read().entries();
    }

    public boolean hasPassword() {
        return read().lock() != null;
    }

    /** Checks the password and every key. In a keystore that has no password yet, this sets it. */
    public MasterKey unlock(Secret password) {
        Vault vault = read();
        if (vault.lock() == null) {
            return setFirstPassword(password);
        }
        MasterKey master = vault.lock().unlock(password, "the keystore");
        vault.keys().forEach(key -> key.open(master, fileName()).close());
        return master;
    }

    public void checkNameIsFree(String name) {
        checkNameIsFree(read(), name);
    }

    public void add(String name, NewKey key, MasterKey master) {
        change(vault -> {
            checkNameIsFree(vault, name);
            vault.nameOf(key.key().publicKey()).ifPresent(twin -> {
                throw KeyException.invalid("This key is in the keystore already, as " + twin + ".");
            });
            return unlocked(vault, master).with(Vault.SealedKey.of(name, key, master));
        });
    }

    public void watch(String name, Address address) {
        change(vault -> {
            checkNameIsFree(vault, name);
            vault.nameOf(address).ifPresent(twin -> {
                throw KeyException.invalid("This address is in the keystore already, as " + twin + ".");
            });
            return vault.with(new Vault.Watched(name, address.toString()));
        });
    }

    public void stopWatching(String name) {
        change(vault -> vault.named(name).orElse(null) instanceof KeyEntry.WatchOnly ? vault.without(name) : vault);
    }

    /** Takes the master key, so that nobody who lacks the password can destroy a key. */
    public void remove(String name, MasterKey master) {
        change(vault -> unlocked(vault, master).without(name));
    }

    public PrivateKey open(String name, MasterKey master) {
        return unlocked(read(), master).keys().stream()
                .filter(key -> key.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> KeyException.invalid("The keystore has no key named " + name + " that can sign."))
                .open(master, fileName())
                .key();
    }

    /** Encrypts every key anew. Whoever has the keystore unlocked must unlock it again. */
    public void changePassword(Secret current, Secret replacement) {
        checkPassword(replacement);
        PasswordLock lock = Optional.ofNullable(read().lock())
                .orElseThrow(
                        () -> KeyException.invalid("There is no password yet. It is set when the first key is added."));
        try (MasterKey old = lock.unlock(current, "the keystore")) {
            PasswordLock.Fresh fresh = PasswordLock.create(replacement, cost);
            try (MasterKey master = fresh.key()) {
                change(vault -> new Vault(
                        fresh.lock(),
                        unlocked(vault, old).keys().stream()
                                .map(key -> reseal(key, old, master))
                                .toList(),
                        vault.watched()));
            }
        }
    }

    /** Writes a copy in which the names and addresses are encrypted too. It opens with today's password. */
    public void backUp(Path target, MasterKey master) {
        PrivateFile backup = new PrivateFile(target);
        if (backup.isSameAs(file)) {
            throw KeyException.invalid("A backup cannot replace the keystore itself. Choose another file.");
        }
        backup.write(Backup.seal(unlocked(read(), master), master));
    }

    /** Adds what the backup has and the keystore lacks, and names it. Nothing is replaced: a name that is taken gets a number. */
    public List<String> restore(Backup backup, MasterKey master) {
        List<String> restored = new ArrayList<>();
        change(vault -> {
            Vault merged = backup.mergeInto(unlocked(vault, master), master);
            merged.entries().stream()
                    .map(KeyEntry::name)
                    .filter(name -> vault.named(name).isEmpty())
                    .forEach(restored::add);
            return merged;
        });
        return restored;
    }

    /** Moves a damaged keystore out of the way of a restore, and says where to. It is never deleted. */
    public Optional<Path> setAsideIfDamaged() {
        return file.exclusively(() -> {
            try {
                read();
                return Optional.empty();
            } catch (KeyException e) {
                if (e.reason() != KeyException.Reason.DAMAGED) {
                    throw e;
                }
                return Optional.of(file.setAside("damaged"));
            }
        });
    }

    private MasterKey setFirstPassword(Secret password) {
        checkPassword(password);
        PasswordLock.Fresh fresh = PasswordLock.create(password, cost);
        Vault stored =
                change(vault -> vault.lock() == null ? new Vault(fresh.lock(), vault.keys(), vault.watched()) : vault);
        // Another process may have set a password meanwhile.
        return fresh.lock().equals(stored.lock()) ? fresh.key() : unlock(password);
    }

    private Vault.SealedKey reseal(Vault.SealedKey key, MasterKey old, MasterKey master) {
        try (NewKey plain = key.open(old, fileName())) {
            return Vault.SealedKey.of(key.name(), plain, master);
        }
    }

    private static void checkNameIsFree(Vault vault, String name) {
        checkName(name);
        vault.named(name).ifPresent(taken -> {
            throw KeyException.invalid("There is a key named " + taken.name() + " already. Choose another name.");
        });
    }

    private static Vault unlocked(Vault vault, MasterKey master) {
        if (vault.lock() == null || !vault.lock().fits(master)) {
            throw new KeyException(KeyException.Reason.LOCKED, "The keystore's password has changed. Unlock it again.");
        }
        return vault;
    }

    private Vault change(UnaryOperator<Vault> change) {
        return file.exclusively(() -> {
            Vault changed = change.apply(read());
            file.write(Vault.FORMAT.write(changed));
            return changed;
        });
    }

    private Vault read() {
        try {
            return file.exists() ? Vault.FORMAT.read(TextFile.read(file.path()), fileName()) : Vault.EMPTY;
        } catch (KeyException e) {
            throw e.reason() == KeyException.Reason.DAMAGED ? e.advising("Restore it from a backup.") : e;
        }
    }

    private String fileName() {
        return "the keystore " + file.path();
    }
}
