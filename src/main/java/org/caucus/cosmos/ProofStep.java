package org.caucus.cosmos;

import com.google.protobuf.ByteString;

/** One level of a node's proof that a value is stored: CometBFT's {@code ProofOp}. */
public record ProofStep(String type, ByteString key, ByteString data) {}
