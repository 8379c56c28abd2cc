package org.caucus.wallet.home;

import java.nio.file.Path;
import org.caucus.keys.disk.PrivateFile;

/** The folder that holds everything Caucus stores. */
public record Home(Path folder) {

    public Home {
        folder = folder.toAbsolutePath().normalize();
    }

    public Path keystore() {
        return folder.resolve("keystore.json");
    }

    public Path preferences() {
        return folder.resolve("preferences.json");
    }

    public Path accounts(String network) {
        return networkFolder(network).resolve("accounts.json");
    }

    /** The file of a sandbox chain, in a folder that exists. */
    public Path chain(String network) {
        PrivateFile.createFolder(networkFolder(network));
        return networkFolder(network).resolve("chain.db");
    }

    private Path networkFolder(String network) {
        return folder.resolve("networks").resolve(network);
    }
}
