package org.caucus.cosmos;

import com.google.protobuf.Message;
import com.google.protobuf.Parser;

/** A gRPC query as it travels over ABCI: its path and the parsers of its request and its answer. */
public record Endpoint<Q extends Message, R extends Message>(String path, Parser<Q> request, Parser<R> response) {}
