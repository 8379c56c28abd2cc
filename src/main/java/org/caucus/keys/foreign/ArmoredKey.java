package org.caucus.keys.foreign;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.protobuf.ByteString;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import javax.crypto.AEADBadTagException;
import javax.crypto.Cipher;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.bouncycastle.crypto.engines.XSalsa20Engine;
import org.bouncycastle.crypto.generators.OpenBSDBCrypt;
import org.bouncycastle.crypto.macs.Poly1305;
import org.bouncycastle.crypto.params.KeyParameter;
import org.bouncycastle.crypto.params.ParametersWithIV;
import org.caucus.cosmos.Bytes;
import org.caucus.keys.Argon2id;
import org.caucus.keys.KeyException;
import org.caucus.keys.NewKey;
import org.caucus.keys.PrivateKey;
import org.caucus.keys.Secret;

/** What {@code keys export} of a Cosmos CLI writes: with Argon2 since SDK 0.50, and with bcrypt before. */
record ArmoredKey(String name, boolean bcrypt, ByteString salt, ByteString sealed) implements KeyFile {

    private static final Argon2id ARGON2 = new Argon2id(64 * 1024, 1, 4);
    private static final int BCRYPT_COST = 12;
    private static final int SALT_LENGTH = 16;
    private static final int TAG_LENGTH = 16;
    private static final int CHACHA_NONCE_LENGTH = 12;
    private static final int SALSA_NONCE_LENGTH = 24;
    private static final int POLY1305_KEY_LENGTH = 32;

    /** Amino's name for a secp256k1 private key, and the key's length. */
    private static final ByteString AMINO_PREFIX = Bytes.fromHex("e1b0f79b20");

    static ArmoredKey parse(String text, String name) {
        Armor armor = Armor.parse(text, name);
        String kdf = armor.headers().getOrDefault("kdf", "").toLowerCase(Locale.ROOT);
        String salt = armor.headers().getOrDefault("salt", "");
        if (!armor.type().equals("TENDERMINT PRIVATE KEY")
                || !Set.of("bcrypt", "argon2").contains(kdf)) {
            throw KeyException.unknownFormat(name, "it is not a Tendermint private key under bcrypt or argon2");
        }
        if (!armor.headers().getOrDefault("type", "secp256k1").equalsIgnoreCase("secp256k1")) {
            throw KeyException.unknownFormat(name, "its key is not of the type secp256k1");
        }
        if (!salt.matches("\\p{XDigit}{" + 2 * SALT_LENGTH + "}")
                || armor.body().size() <= SALSA_NONCE_LENGTH + TAG_LENGTH) {
            throw KeyException.damaged(name, "its salt or its key is incomplete");
        }
        return new ArmoredKey(name, kdf.equals("bcrypt"), Bytes.fromHex(salt), armor.body());
    }

    @Override
    public boolean needsPassword() {
        return true;
    }

    @Override
    public NewKey open(Secret password) {
        byte[] passwordBytes = password.reveal().getBytes(UTF_8);
        byte[] plain = bcrypt ? openSecretBox(passwordBytes) : openChaCha(passwordBytes);
        try {
            int start = AMINO_PREFIX.size();
            if (!ByteString.copyFrom(plain, 0, Math.min(start, plain.length)).equals(AMINO_PREFIX)) {
                throw KeyException.unknownFormat(name, "its key is not of the type secp256k1");
            }
            return new NewKey(new PrivateKey(Arrays.copyOfRange(plain, start, plain.length)), "Cosmos CLI export");
        } finally {
            Arrays.fill(plain, (byte) 0);
        }
    }

    /** The nonce is all zeros: each export has a salt, and so a key, of its own. */
    private byte[] openChaCha(byte[] password) {
        try {
            Cipher cipher = Cipher.getInstance("ChaCha20-Poly1305");
            cipher.init(
                    Cipher.DECRYPT_MODE,
                    new SecretKeySpec(ARGON2.derive(password, salt.toByteArray()), "ChaCha20"),
                    new IvParameterSpec(new byte[CHACHA_NONCE_LENGTH]));
            return cipher.doFinal(sealed.toByteArray());
        } catch (AEADBadTagException e) {
            throw KeyException.wrongPasswordOrAltered(name);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("This Java has no ChaCha20-Poly1305", e);
        }
    }

    /** NaCl's secretbox, laid out as nonce, tag, ciphertext. The start of the key stream is the tag's key. */
    private byte[] openSecretBox(byte[] password) {
        ByteString key =
                Bytes.sha256(Bytes.utf8(OpenBSDBCrypt.generate("2a", password, salt.toByteArray(), BCRYPT_COST)));
        byte[] nonce = sealed.substring(0, SALSA_NONCE_LENGTH).toByteArray();
        byte[] tag = sealed.substring(SALSA_NONCE_LENGTH, SALSA_NONCE_LENGTH + TAG_LENGTH)
                .toByteArray();
        byte[] text = sealed.substring(SALSA_NONCE_LENGTH + TAG_LENGTH).toByteArray();

        XSalsa20Engine stream = new XSalsa20Engine();
        stream.init(false, new ParametersWithIV(new KeyParameter(key.toByteArray()), nonce));
        byte[] tagKey = new byte[POLY1305_KEY_LENGTH];
        stream.processBytes(tagKey, 0, tagKey.length, tagKey, 0);

        Poly1305 mac = new Poly1305();
        byte[] expected = new byte[TAG_LENGTH];
        mac.init(new KeyParameter(tagKey));
        mac.update(text, 0, text.length);
        mac.doFinal(expected, 0);
        if (!MessageDigest.isEqual(tag, expected)) {
            throw KeyException.wrongPasswordOrAltered(name);
        }
        stream.processBytes(text, 0, text.length, text, 0);
        return text;
    }
}
