package org.caucus.keys;

import org.caucus.cosmos.Address;

/**
 * A key that has been derived or read but not saved, so that its address can be shown first.
 *
 * @param origin where it came from, in words for its owner
 */
public record NewKey(PrivateKey key, String origin) implements AutoCloseable {

    public static NewKey fromHex(Secret hex) {
        return new NewKey(PrivateKey.fromHex(hex), "Hexadecimal key");
    }

    public Address address(String prefix) {
        return key.publicKey().address(prefix);
    }

    @Override
    public void close() {
        key.close();
    }
}
