package org.caucus.rpc.server;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.jspecify.annotations.Nullable;

/** A JSON-RPC error, with CometBFT's codes and titles. */
final class RpcError extends RuntimeException {

    private static final long serialVersionUID = 1L;

    enum Kind {
        PARSE(-32700, "Parse error"),
        INVALID_REQUEST(-32600, "Invalid Request"),
        METHOD_NOT_FOUND(-32601, "Method not found"),
        INVALID_PARAMS(-32602, "Invalid params"),
        INTERNAL(-32603, "Internal error");

        private final int code;
        private final String title;

        Kind(int code, String title) {
            this.code = code;
            this.title = title;
        }
    }

    private final Kind kind;

    RpcError(Kind kind, @Nullable String detail) {
        super(detail);
        this.kind = kind;
    }

    ObjectNode toJson() {
        return JsonNodeFactory.instance
                .objectNode()
                .put("code", kind.code)
                .put("message", kind.title)
                .put("data", getMessage());
    }
}
