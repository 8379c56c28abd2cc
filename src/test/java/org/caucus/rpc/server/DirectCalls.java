package org.caucus.rpc.server;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.ByteString;
import java.net.URI;
import org.caucus.chain.Chain;

/** The server's handling of requests, without a port. */
public final class DirectCalls {

    private final JsonRpc rpc;

    public DirectCalls(Chain chain) {
        this.rpc = new JsonRpc(chain);
    }

    public JsonNode post(ByteString body) {
        return rpc.post(body.toByteArray());
    }

    public JsonNode get(URI uri) {
        return rpc.get(uri);
    }
}
