package org.caucus.rpc.server;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.URI;
import java.util.function.Supplier;
import org.caucus.chain.Chain;

/** JSON-RPC 2.0 around the methods: single calls, batches, and calls made by URL. */
final class JsonRpc {

    /** CometBFT's own default. */
    private static final int MAX_BATCH = 10;

    private static final int MAX_DEPTH = 16;
    private static final JsonNode NO_ID = IntNode.valueOf(-1);
    private static final ObjectMapper JSON = new ObjectMapper(JsonFactory.builder()
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxNestingDepth(MAX_DEPTH).build())
            .build());

    private final Methods methods;

    JsonRpc(Chain chain) {
        this.methods = new Methods(chain);
    }

    static JsonNode refusal(RpcError.Kind kind, String detail) {
        return envelope(NO_ID).set("error", new RpcError(kind, detail).toJson());
    }

    JsonNode post(byte[] body) {
        JsonNode request;
        try {
            request = JSON.readTree(body);
        } catch (IOException e) {
            return refusal(RpcError.Kind.PARSE, "the body is not JSON, or is nested too deeply");
        }
        if (!request.isArray()) {
            return call(request);
        }
        if (request.isEmpty() || request.size() > MAX_BATCH) {
            return refusal(RpcError.Kind.INVALID_REQUEST, "a batch holds 1 to " + MAX_BATCH + " requests");
        }
        ArrayNode answers = JSON.createArrayNode();
        request.forEach(each -> answers.add(call(each)));
        // CometBFT answers a batch of one without the list, and clients have to cope with that.
        return answers.size() == 1 ? answers.get(0) : answers;
    }

    JsonNode get(URI uri) {
        return answer(
                NO_ID,
                () -> methods.named(uri.getPath().replaceFirst("^/", ""))
                        .call()
                        .apply(Params.ofUrl(uri.getRawQuery())));
    }

    private JsonNode call(JsonNode request) {
        if (!request.path("method").isTextual()) {
            return refusal(RpcError.Kind.INVALID_REQUEST, "a request is an object with a method");
        }
        return answer(request.has("id") ? request.get("id") : NO_ID, () -> {
            Methods.Method method = methods.named(request.path("method").asText());
            return method.call().apply(Params.ofJson(request.path("params"), method.parameters()));
        });
    }

    private static JsonNode answer(JsonNode id, Supplier<JsonNode> call) {
        try {
            return envelope(id).set("result", call.get());
        } catch (RpcError error) {
            return envelope(id).set("error", error.toJson());
        } catch (RuntimeException e) {
            return envelope(id).set("error", new RpcError(RpcError.Kind.INTERNAL, e.getMessage()).toJson());
        }
    }

    private static ObjectNode envelope(JsonNode id) {
        return JSON.createObjectNode().put("jsonrpc", "2.0").set("id", id);
    }
}
