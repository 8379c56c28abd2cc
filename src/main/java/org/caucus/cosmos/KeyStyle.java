package org.caucus.cosmos;

import com.google.protobuf.ByteString;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How a chain makes an address of a secp256k1 key, and checks its signatures. Cosmos does both with SHA-256, and the
 * chains that descend from Ethermint with Keccak-256. Among those, only the name of the key's type differs.
 *
 * @param typeUrl that of a public key in a transaction
 */
public record KeyStyle(String typeUrl) {

    private static final String COSMOS_TYPE = "/cosmos.crypto.secp256k1.PubKey";
    private static final Pattern ETHEREUM_TYPE = Pattern.compile("/[a-z][a-z0-9_.]{0,80}\\.ethsecp256k1\\.PubKey");
    private static final int ADDRESS_LENGTH = 20;

    public static final KeyStyle COSMOS = new KeyStyle(COSMOS_TYPE);
    public static final KeyStyle ETHERMINT = new KeyStyle("/ethermint.crypto.v1.ethsecp256k1.PubKey");
    public static final KeyStyle COSMOS_EVM = new KeyStyle("/cosmos.evm.crypto.v1.ethsecp256k1.PubKey");
    public static final KeyStyle INJECTIVE = new KeyStyle("/injective.crypto.v1beta1.ethsecp256k1.PubKey");
    public static final List<KeyStyle> NAMED = List.of(COSMOS, ETHERMINT, COSMOS_EVM, INJECTIVE);

    private static final Map<KeyStyle, String> NAMES =
            Map.of(COSMOS, "cosmos", ETHERMINT, "ethermint", COSMOS_EVM, "cosmos-evm", INJECTIVE, "injective");

    public KeyStyle {
        if (!isType(typeUrl)) {
            throw new BadValueException(
                    "A key style is cosmos, ethermint, cosmos-evm, injective, or a type URL that ends in .ethsecp256k1.PubKey.");
        }
    }

    /** Reads a name or a type URL. */
    public static KeyStyle parse(String typed) {
        String text = typed.strip();
        return NAMED.stream()
                .filter(style -> style.name().equalsIgnoreCase(text))
                .findFirst()
                .orElseGet(() -> new KeyStyle(text));
    }

    static boolean isType(String typeUrl) {
        return typeUrl.equals(COSMOS_TYPE) || ETHEREUM_TYPE.matcher(typeUrl).matches();
    }

    public boolean isEthereum() {
        return !typeUrl.equals(COSMOS_TYPE);
    }

    /** For a stored field that files from before there were styles lack, and that is absent for Cosmos's. */
    public @Nullable KeyStyle ifEthereum() {
        return isEthereum() ? this : null;
    }

    /** Its short name, or its type URL if it has none. */
    public String name() {
        return NAMES.getOrDefault(this, typeUrl);
    }

    public String words() {
        return isEthereum() ? "Ethereum-style (" + name() + ")" : "Cosmos-style";
    }

    public ByteString sign(BigInteger privateKey, ByteString message) {
        return isEthereum()
                ? Secp256k1.signRecoverably(privateKey, Bytes.keccak256(message))
                : Secp256k1.sign(privateKey, message);
    }

    boolean verifies(ByteString publicKey, ByteString message, ByteString signature) {
        if (!isEthereum()) {
            return Secp256k1.verify(publicKey, Bytes.sha256(message), signature);
        }
        // Ethermint drops the recovery byte unread, and takes a signature without one.
        boolean recoverable = signature.size() == Secp256k1.SIGNATURE_LENGTH + 1;
        return Secp256k1.verify(
                publicKey,
                Bytes.keccak256(message),
                recoverable ? signature.substring(0, Secp256k1.SIGNATURE_LENGTH) : signature);
    }

    ByteString addressOf(ByteString publicKey) {
        if (!isEthereum()) {
            return Bytes.ripemd160(Bytes.sha256(publicKey));
        }
        ByteString hash = Bytes.keccak256(Secp256k1.coordinates(publicKey));
        return hash.substring(hash.size() - ADDRESS_LENGTH);
    }

    @Override
    public String toString() {
        return typeUrl;
    }
}
