package org.caucus.cosmos;

import com.google.protobuf.Any;
import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import org.caucus.cosmos.proto.crypto.PubKey;

/** A compressed secp256k1 public key. */
public record PublicKey(ByteString bytes) {

    private static final int LENGTH = 33;

    public PublicKey {
        if (bytes.size() != LENGTH) {
            throw new BadValueException("A public key holds 33 bytes, and this one holds " + bytes.size() + ".");
        }
    }

    public static PublicKey fromAny(Any any) {
        if (!any.getTypeUrl().equals(Anys.typeUrl(PubKey.getDefaultInstance()))) {
            throw new BadValueException("Keys of the type " + any.getTypeUrl() + " are not supported.");
        }
        try {
            return new PublicKey(PubKey.parseFrom(any.getValue()).getKey());
        } catch (InvalidProtocolBufferException e) {
            throw new BadValueException("The public key cannot be decoded.");
        }
    }

    public Any toAny() {
        return Anys.pack(PubKey.newBuilder().setKey(bytes).build());
    }

    public Address address(String prefix) {
        return Address.of(prefix, Bytes.ripemd160(Bytes.sha256(bytes)));
    }

    public boolean verifies(ByteString message, ByteString signature) {
        return Secp256k1.verify(bytes, message, signature);
    }

    /** Whether any private key has it. Half of all mistyped keys have none. */
    public boolean isOnCurve() {
        return Secp256k1.isPoint(bytes);
    }
}
