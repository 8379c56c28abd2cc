package org.caucus.keys.store;

import com.google.protobuf.ByteString;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Bytes;
import org.caucus.keys.Argon2id;
import org.caucus.keys.KeyException;
import org.caucus.keys.Secret;

/**
 * How a password becomes the master key, as stored.
 *
 * @param check nothing, sealed: it opens only under the right password
 */
record PasswordLock(Argon2id argon2id, String salt, String check) {

    record Fresh(PasswordLock lock, MasterKey key) {}

    private static final int SALT_LENGTH = 16;
    private static final String PURPOSE = "check";

    PasswordLock {
        if (!argon2id.withinBounds()
                || Bytes.fromBase64(salt).size() != SALT_LENGTH
                || Bytes.fromBase64(check).isEmpty()) {
            throw new BadValueException("The lock's parameters are out of range.");
        }
    }

    static Fresh create(Secret password, Argon2id cost) {
        ByteString salt = MasterKey.randomBytes(SALT_LENGTH);
        MasterKey key = MasterKey.derive(password, cost, salt);
        return new Fresh(new PasswordLock(cost, Bytes.base64(salt), key.seal(new byte[0], PURPOSE)), key);
    }

    MasterKey unlock(Secret password, String fileName) {
        MasterKey key = MasterKey.derive(password, argon2id, Bytes.fromBase64(salt));
        if (!fits(key)) {
            throw KeyException.wrongPassword(fileName);
        }
        return key;
    }

    boolean fits(MasterKey key) {
        return key.open(check, PURPOSE).isPresent();
    }
}
