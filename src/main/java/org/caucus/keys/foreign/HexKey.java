package org.caucus.keys.foreign;

import org.caucus.keys.NewKey;
import org.caucus.keys.Secret;

/** A key in the clear, as {@code keys export --unarmored-hex} prints it. */
record HexKey(Secret hex) implements KeyFile {

    @Override
    public boolean needsPassword() {
        return false;
    }

    @Override
    public NewKey open(Secret password) {
        return NewKey.fromHex(hex);
    }
}
