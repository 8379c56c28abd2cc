package org.caucus.keys.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.IntStream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Bytes;
import org.caucus.keys.KeyException;
import org.caucus.keys.NewKey;
import org.caucus.keys.Secret;
import org.caucus.keys.disk.TextFile;

/** A backup that has been opened. In its file a whole keystore is encrypted once more, under the same password. */
public final class Backup implements AutoCloseable {

    record Content(PasswordLock lock, String sealedKeystore) {
        Content {
            Objects.requireNonNull(lock);
            if (Bytes.fromBase64(sealedKeystore).isEmpty()) {
                throw new BadValueException("The backup holds nothing.");
            }
        }
    }

    private static final Envelope<Content> FORMAT = new Envelope<>("caucus-backup", Content.class);
    private static final String PURPOSE = "backup";

    private final Vault vault;
    private final MasterKey master;
    private final String fileName;

    private Backup(Vault vault, MasterKey master, String fileName) {
        this.vault = vault;
        this.master = master;
        this.fileName = fileName;
    }

    /**
     * Opens the file.
     *
     * @param password the keystore's password on the day of the backup
     */
    public static Backup open(Path file, Secret password) {
        String fileName = "the backup " + file;
        Content content = FORMAT.read(TextFile.read(file), fileName);
        MasterKey master = content.lock().unlock(password, fileName);
        byte[] keystore = master.open(content.sealedKeystore(), PURPOSE)
                .orElseThrow(() -> KeyException.damaged(fileName, "it has been altered"));
        return new Backup(Vault.FORMAT.read(new String(keystore, UTF_8), fileName), master, fileName);
    }

    static String seal(Vault vault, MasterKey master) {
        String sealed = master.seal(Vault.FORMAT.write(vault).getBytes(UTF_8), PURPOSE);
        return FORMAT.write(new Content(Objects.requireNonNull(vault.lock()), sealed));
    }

    Vault mergeInto(Vault target, MasterKey targetMaster) {
        Vault merged = target;
        for (Vault.SealedKey sealed : vault.keys()) {
            try (NewKey key = sealed.open(master, fileName)) {
                if (merged.nameOf(key.key().publicKey()).isEmpty()) {
                    merged = merged.with(Vault.SealedKey.of(freeName(merged, sealed.name()), key, targetMaster));
                }
            }
        }
        for (Vault.Watched watched : vault.watched()) {
            if (merged.nameOf(Address.parse(watched.address())).isEmpty()) {
                merged = merged.with(new Vault.Watched(freeName(merged, watched.name()), watched.address()));
            }
        }
        return merged;
    }

    private static String freeName(Vault vault, String wanted) {
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> number == 1 ? wanted : wanted + "-" + number)
                .filter(name -> vault.named(name).isEmpty())
                .findFirst()
                .orElseThrow();
    }

    @Override
    public void close() {
        master.close();
    }
}
