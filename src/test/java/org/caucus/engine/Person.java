package org.caucus.engine;

import com.google.protobuf.ByteString;
import java.math.BigInteger;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.PublicKey;
import org.caucus.cosmos.Secp256k1;
import org.caucus.cosmos.Signer;

/** A key that tests sign with. It prints as its address, so that it can be put straight into JSON. */
public enum Person implements Signer {
    ALICE,
    BOB,
    CAROL,
    DAVE,
    ERIN,
    OPERATOR;

    private final BigInteger secret = BigInteger.valueOf(1_000 + ordinal());
    private final PublicKey key = Secp256k1.publicKey(secret);
    private final Address address = key.address("caucus");

    public Address address() {
        return address;
    }

    @Override
    public PublicKey publicKey() {
        return key;
    }

    @Override
    public ByteString sign(ByteString signBytes) {
        return Secp256k1.sign(secret, signBytes);
    }

    @Override
    public String toString() {
        return address.toString();
    }
}
