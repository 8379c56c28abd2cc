package org.caucus.chain;

import com.google.protobuf.ByteString;

/** The answer to a query, and the height of the state that it was read from. */
public record QueryResult(Outcome outcome, ByteString value, long height) {}
