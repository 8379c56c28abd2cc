package org.caucus.rpc.client;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;

/** One JSON-RPC request. Numbers go as strings, as CometBFT wants them. */
record Call(String method, ObjectNode params) {

    static Call of(String method) {
        return new Call(method, JsonNodeFactory.instance.objectNode());
    }

    Call with(String name, Object value) {
        return new Call(method, params.deepCopy().put(name, value.toString()));
    }

    Call withFlag(String name, boolean value) {
        return new Call(method, params.deepCopy().put(name, value));
    }

    JsonNode toJson(int id) {
        return JsonNodeFactory.instance
                .objectNode()
                .put("jsonrpc", "2.0")
                .put("id", id)
                .put("method", method)
                .set("params", params);
    }
}
