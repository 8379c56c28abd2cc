package org.caucus.keys.store;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.List;
import org.caucus.cosmos.Address;
import org.caucus.keys.KnownKeys;
import org.caucus.keys.Secret;
import org.caucus.testing.TestHome;

/** The two files that hold keys, which must fail alike. */
enum StoredFile {
    KEYSTORE,
    BACKUP;

    /** What a file made here holds. */
    static final String ENTRIES = "chair " + KnownKeys.ADDRESS + ", observer " + KnownKeys.WEB3_ADDRESS;

    Path createIn(Path folder) {
        Keystore keystore = new Keystore(folder.resolve("keystore.json"), TestHome.CHEAP);
        MasterKey master = keystore.unlock(Secret.of(KnownKeys.FILE_PASSWORD));
        keystore.add("chair", KnownKeys.key(KnownKeys.HEX), master);
        keystore.watch("observer", Address.parse(KnownKeys.WEB3_ADDRESS));
        keystore.backUp(folder.resolve("backup.json"), master);
        return folder.resolve(this == KEYSTORE ? "keystore.json" : "backup.json");
    }

    String open(Path file) {
        return open(file, KnownKeys.FILE_PASSWORD);
    }

    /** Decrypts the file, and lists its names and addresses. */
    String open(Path file, String password) {
        return (this == KEYSTORE ? inKeystore(file, Secret.of(password)) : inBackup(file, Secret.of(password)))
                .stream()
                        .map(entry ->
                                entry.name() + " " + entry.addressOn("caucus").orElseThrow())
                        .collect(joining(", "));
    }

    private static List<KeyEntry> inKeystore(Path file, Secret password) {
        Keystore keystore = new Keystore(file, TestHome.CHEAP);
        keystore.unlock(password).close();
        return keystore.entries();
    }

    private static List<KeyEntry> inBackup(Path file, Secret password) {
        try (Backup backup = Backup.open(file, password)) {
            return backup.mergeInto(
                            new Vault(
                                    PasswordLock.create(password, TestHome.CHEAP)
                                            .lock(),
                                    List.of(),
                                    List.of()),
                            PasswordLock.create(password, TestHome.CHEAP).key())
                    .entries();
        }
    }
}
