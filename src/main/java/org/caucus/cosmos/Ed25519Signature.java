package org.caucus.cosmos;

import com.google.protobuf.ByteString;
import org.bouncycastle.math.ec.rfc8032.Ed25519;

/** The signatures of RFC 8032, as validators, contracts and credentials use them. */
public final class Ed25519Signature {

    private Ed25519Signature() {}

    /** False too for a key or a signature of the wrong length. */
    public static boolean verifies(ByteString key, ByteString message, ByteString signature) {
        return key.size() == Ed25519.PUBLIC_KEY_SIZE
                && signature.size() == Ed25519.SIGNATURE_SIZE
                && Ed25519.verify(
                        signature.toByteArray(), 0, key.toByteArray(), 0, message.toByteArray(), 0, message.size());
    }
}
