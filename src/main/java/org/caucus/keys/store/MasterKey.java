package org.caucus.keys.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.protobuf.ByteString;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Optional;
import javax.crypto.AEADBadTagException;
import javax.crypto.Cipher;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.caucus.cosmos.Bytes;
import org.caucus.keys.Argon2id;
import org.caucus.keys.KeyException;
import org.caucus.keys.Secret;

/** The AES-256-GCM key that a password stretches to. Whoever holds it has the keystore unlocked; closing it wipes it. */
public final class MasterKey implements AutoCloseable {

    private static final int NONCE_LENGTH = 12;
    private static final int TAG_LENGTH = 16;
    private static final SecureRandom RANDOM = new SecureRandom();

    private final byte[] key;
    private boolean wiped;

    private MasterKey(byte[] key) {
        this.key = key;
    }

    static MasterKey derive(Secret password, Argon2id cost, ByteString salt) {
        // Keyboards differ in whether they type "é" as one character or two.
        byte[] bytes =
                Normalizer.normalize(password.reveal(), Normalizer.Form.NFC).getBytes(UTF_8);
        try {
            return new MasterKey(cost.derive(bytes, salt.toByteArray()));
        } finally {
            Arrays.fill(bytes, (byte) 0);
        }
    }

    static ByteString randomBytes(int length) {
        byte[] bytes = new byte[length];
        RANDOM.nextBytes(bytes);
        return ByteString.copyFrom(bytes);
    }

    /** Gives a fresh nonce, the ciphertext and the tag, in base64. The tag also covers the purpose. */
    String seal(byte[] plain, String purpose) {
        ByteString nonce = randomBytes(NONCE_LENGTH);
        try {
            return Bytes.base64(nonce.concat(ByteString.copyFrom(
                    cipher(Cipher.ENCRYPT_MODE, nonce, purpose).doFinal(plain))));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("This Java has no AES-GCM", e);
        }
    }

    /** Nothing, unless this very key sealed it for this very purpose. */
    Optional<byte[]> open(String sealed, String purpose) {
        ByteString bytes = Bytes.fromBase64(sealed);
        if (bytes.size() < NONCE_LENGTH + TAG_LENGTH) {
            return Optional.empty();
        }
        try {
            Cipher cipher = cipher(Cipher.DECRYPT_MODE, bytes.substring(0, NONCE_LENGTH), purpose);
            return Optional.of(cipher.doFinal(bytes.substring(NONCE_LENGTH).toByteArray()));
        } catch (AEADBadTagException e) {
            return Optional.empty();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("This Java has no AES-GCM", e);
        }
    }

    /** The idle timer may wipe the key at any moment, and nothing must then be sealed under zeros. */
    private synchronized Cipher cipher(int mode, ByteString nonce, String purpose) throws GeneralSecurityException {
        if (wiped) {
            throw KeyException.locked();
        }
        Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
        cipher.init(
                mode, new SecretKeySpec(key, "AES"), new GCMParameterSpec(TAG_LENGTH * Byte.SIZE, nonce.toByteArray()));
        cipher.updateAAD(purpose.getBytes(UTF_8));
        return cipher;
    }

    @Override
    public synchronized void close() {
        wiped = true;
        Arrays.fill(key, (byte) 0);
    }
}
