package org.caucus.keys.foreign;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.text.Normalizer;
import java.util.Objects;
import java.util.stream.Stream;
import org.caucus.cosmos.Secp256k1;
import org.caucus.keys.KeyException;
import org.caucus.keys.NewKey;
import org.caucus.keys.PrivateKey;
import org.caucus.keys.Secret;
import org.web3j.crypto.ECKeyPair;
import org.web3j.crypto.Keys;
import org.web3j.crypto.Wallet;
import org.web3j.crypto.WalletFile;
import org.web3j.crypto.exception.CipherException;
import org.web3j.utils.Numeric;

/** A Web3 Secret Storage file of version 3, as geth and MetaMask write it, under scrypt or PBKDF2. */
record EthereumKey(String name, WalletFile file) implements KeyFile {

    private static final int VERSION = 3;

    /** Twice what geth asks for. More would exhaust the memory. */
    private static final long MAX_SCRYPT_BLOCKS = 2L * 262_144 * 8;

    /** Each lane takes a few blocks beyond those. Wallets use 1 or 8. */
    private static final int MAX_SCRYPT_BLOCK_SIZE = 1024;

    private static final int MAX_SCRYPT_LANES = 16;
    private static final int MAX_PBKDF2_ROUNDS = 10_000_000;

    private static final ObjectMapper JSON =
            new ObjectMapper().disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

    static EthereumKey parse(String text, String name) {
        try {
            JsonNode root = JSON.readTree(text);
            JsonNode crypto = root.has("Crypto") ? root.path("Crypto") : root.path("crypto");
            if (root.path("version").asInt() != VERSION || !crypto.isObject()) {
                throw KeyException.unknownFormat(name, "it is JSON, but not an Ethereum key file of version 3");
            }
            checkAlgorithms(crypto, name);
            checkComplete(crypto, name);
            return new EthereumKey(name, JSON.treeToValue(root, WalletFile.class));
        } catch (JsonProcessingException e) {
            throw KeyException.damaged(name, "it is not complete JSON");
        }
    }

    private static void checkAlgorithms(JsonNode crypto, String name) {
        JsonNode cost = crypto.path("kdfparams");
        boolean known = switch (crypto.path("kdf").asText()) {
            case "scrypt" ->
                (long) cost.path("n").asInt() * cost.path("r").asInt() <= MAX_SCRYPT_BLOCKS
                        && cost.path("r").asInt() <= MAX_SCRYPT_BLOCK_SIZE
                        && cost.path("p").asInt() <= MAX_SCRYPT_LANES;
            case "pbkdf2" ->
                cost.path("prf").asText().equals("hmac-sha256")
                        && cost.path("c").asLong() <= MAX_PBKDF2_ROUNDS;
            default -> false;
        };
        if (!known || !crypto.path("cipher").asText().equals("aes-128-ctr")) {
            throw KeyException.unknownFormat(
                    name, "it uses a cipher, a key derivation or a cost that Caucus does not support");
        }
    }

    private static void checkComplete(JsonNode crypto, String name) {
        Stream<String> costs = crypto.path("kdf").asText().equals("scrypt") ? Stream.of("n", "r", "p") : Stream.of("c");
        boolean complete = crypto.path("ciphertext").asText().matches("(\\p{XDigit}{2}){30,32}")
                && crypto.path("mac").asText().matches("\\p{XDigit}{64}")
                && crypto.at("/cipherparams/iv").asText().matches("\\p{XDigit}{32}")
                && crypto.at("/kdfparams/salt").asText().matches("(\\p{XDigit}{2}){1,128}")
                && costs.allMatch(cost -> crypto.path("kdfparams").path(cost).asInt() > 0)
                && crypto.at("/kdfparams/dklen").asInt() == Secp256k1.SCALAR_LENGTH;
        if (!complete) {
            throw KeyException.damaged(name, "one of its fields is missing or incomplete");
        }
    }

    @Override
    public boolean needsPassword() {
        return true;
    }

    @Override
    public NewKey open(Secret password) {
        try {
            ECKeyPair pair = decrypt(password.reveal());
            checkAddress(pair);
            return new NewKey(
                    new PrivateKey(Numeric.toBytesPadded(pair.getPrivateKey(), Secp256k1.SCALAR_LENGTH)),
                    "Ethereum key file");
        } catch (CipherException e) {
            throw KeyException.wrongPasswordOrAltered(name);
        } catch (IllegalArgumentException e) {
            throw KeyException.unknownFormat(name, "its key derivation has parameters that its standard forbids");
        } catch (OutOfMemoryError e) {
            // What scrypt took is free again by now.
            throw KeyException.unknownFormat(name, "its key derivation needs more memory than Java has been given");
        }
    }

    /** Geth takes a password as it was typed, while ethers first brings it to NFKC. */
    private ECKeyPair decrypt(String password) throws CipherException {
        try {
            return Wallet.decrypt(password, file);
        } catch (CipherException asTyped) {
            if (Normalizer.isNormalized(password, Normalizer.Form.NFKC)) {
                throw asTyped;
            }
            return Wallet.decrypt(Normalizer.normalize(password, Normalizer.Form.NFKC), file);
        }
    }

    /** The MAC leaves out the IV, so a damaged IV decrypts without complaint, to another key. */
    private void checkAddress(ECKeyPair pair) {
        String stated = Objects.toString(file.getAddress(), "").replaceFirst("^0[xX]", "");
        if (stated.matches("\\p{XDigit}{40}") && !stated.equalsIgnoreCase(Keys.getAddress(pair))) {
            throw KeyException.damaged(name, "its key does not belong to the address that it names");
        }
    }
}
