package org.caucus.protocol.smart;

import com.google.protobuf.ByteString;

/** Creates the sample account, which obeys a compressed secp256k1 key. */
public record KeyAccountInstantiate(ByteString pubKey) {}
