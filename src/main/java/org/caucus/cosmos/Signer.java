package org.caucus.cosmos;

import com.google.protobuf.ByteString;

/** Something that holds a private key and signs with it. */
public interface Signer {

    PublicKey publicKey();

    ByteString sign(ByteString signBytes);
}
