package org.caucus.cosmos;

import com.google.protobuf.Any;
import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import org.caucus.cosmos.proto.crypto.PubKey;

/** A compressed secp256k1 public key, as a chain of one style reads it. */
public record PublicKey(ByteString bytes, KeyStyle style) {

    private static final int LENGTH = 33;

    public PublicKey {
        if (bytes.size() != LENGTH) {
            throw new BadValueException("A public key holds 33 bytes, and this one holds " + bytes.size() + ".");
        }
    }

    /** In Cosmos's style, which is also how contracts check signatures on every chain. */
    public PublicKey(ByteString bytes) {
        this(bytes, KeyStyle.COSMOS);
    }

    public static PublicKey fromAny(Any any) {
        if (!KeyStyle.isType(any.getTypeUrl())) {
            throw new BadValueException("Keys of the type " + any.getTypeUrl() + " are not supported.");
        }
        try {
            return new PublicKey(PubKey.parseFrom(any.getValue()).getKey(), new KeyStyle(any.getTypeUrl()));
        } catch (InvalidProtocolBufferException e) {
            throw new BadValueException("The public key cannot be decoded.");
        }
    }

    /** The same key on a chain of that style. */
    public PublicKey in(KeyStyle other) {
        return new PublicKey(bytes, other);
    }

    /** Every style's message has the same one field. */
    public Any toAny() {
        return Anys.of(
                style.typeUrl(), PubKey.newBuilder().setKey(bytes).build().toByteString());
    }

    public Address address(String prefix) {
        return Address.of(prefix, style.addressOf(bytes));
    }

    /** Its address on every Ethereum-style chain, with the capitals of EIP-55. */
    public String ethereumAddress() {
        return HexAddress.checksummed(KeyStyle.ETHERMINT.addressOf(bytes));
    }

    public boolean verifies(ByteString message, ByteString signature) {
        return style.verifies(bytes, message, signature);
    }

    /** Whether any private key has it. Half of all mistyped keys have none. */
    public boolean isOnCurve() {
        return Secp256k1.isPoint(bytes);
    }
}
