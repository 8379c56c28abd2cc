package org.caucus.keys.foreign;

import java.nio.file.Path;
import org.caucus.keys.KeyException;
import org.caucus.keys.NewKey;
import org.caucus.keys.Secret;
import org.caucus.keys.disk.TextFile;

/** A file that holds one key, recognised by its content. */
public interface KeyFile {

    boolean needsPassword();

    /** Decrypts the key, which may take seconds. */
    NewKey open(Secret password);

    /** Reads an armoured export, an Ethereum V3 file, or a key in hexadecimal. */
    static KeyFile read(Path file) {
        return parse(Secret.of(TextFile.read(file)), "the key file " + file);
    }

    /**
     * Reads the content of such a file.
     *
     * @param name what errors call it
     */
    static KeyFile parse(Secret content, String name) {
        String text = content.reveal().strip();
        if (text.isEmpty()) {
            throw KeyException.damaged(name, "it is empty");
        }
        if (text.contains(Armor.BEGIN)) {
            return ArmoredKey.parse(text, name);
        }
        if (text.startsWith("{")) {
            return EthereumKey.parse(text, name);
        }
        if (text.matches("(0[xX])?\\p{XDigit}+")) {
            return new HexKey(Secret.of(text));
        }
        throw KeyException.unknownFormat(
                name, "it is not a Cosmos CLI export, an Ethereum V3 file or a hexadecimal key");
    }
}
