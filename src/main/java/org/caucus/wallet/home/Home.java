package org.caucus.wallet.home;

import java.io.File;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.caucus.keys.disk.PrivateFile;

/** The folder that holds everything Caucus stores. */
public record Home(Path folder) {

    public Home {
        folder = folder.toAbsolutePath().normalize();
    }

    public Path keystore() {
        return folder.resolve("keystore.json");
    }

    public Path abstractAccounts() {
        return folder.resolve("abstract-accounts.json");
    }

    public Path preferences() {
        return folder.resolve("preferences.json");
    }

    public Path pins() {
        return folder.resolve("pins.json");
    }

    public Path networks() {
        return folder.resolve("networks.json");
    }

    /** The file of a sandbox chain, in a folder that exists. */
    public Path chain(String network) {
        PrivateFile.createFolder(networkFolder(network));
        return networkFolder(network).resolve("chain.db");
    }

    public Path networkFolder(String name) {
        return folder.resolve("networks").resolve(name);
    }

    /** With the chain id in its name, so that a name which is used again for another chain starts afresh. */
    public Path networkFolder(String name, String chainId) {
        return networkFolder(name.toLowerCase(Locale.ROOT) + "@" + chainId.replaceAll("[^A-Za-z0-9_-]", "_"));
    }

    public Path schemas() {
        return folder.resolve("schemas");
    }

    /** Removes what killed processes were writing. */
    public void tidy() {
        File[] ofNetworks = folder.resolve("networks").toFile().listFiles(File::isDirectory);
        Stream.concat(
                        Stream.of(folder, schemas()),
                        Stream.ofNullable(ofNetworks).flatMap(Stream::of).map(File::toPath))
                .forEach(PrivateFile::removeAbandonedDrafts);
    }
}
