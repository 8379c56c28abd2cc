package org.caucus.rpc.mock;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.protobuf.ByteString;
import java.util.Base64;
import java.util.HexFormat;
import java.util.function.UnaryOperator;

/** One JSON-RPC request as a mock node got it, and the ways of answering it. */
public record RpcCall(JsonNode json, UnaryOperator<JsonNode> upstream) {
    static final ObjectMapper JSON = new ObjectMapper();

    /** Reads JSON in which single quotes stand for double ones. */
    public static ObjectNode object(String text) {
        try {
            return (ObjectNode) JSON.readTree(text.replace('\'', '"'));
        } catch (JsonProcessingException e) {
            throw new AssertionError(text, e);
        }
    }

    /** Whether this is the method, or a query whose path ends in it. */
    public boolean is(String name) {
        return json.path("method").asText().equals(name) || param("path").endsWith("/" + name);
    }

    public String param(String name) {
        return json.path("params").path(name).asText();
    }

    /** A query's request. */
    public ByteString data() {
        return ByteString.copyFrom(HexFormat.of().parseHex(param("data")));
    }

    /** What the node behind the mock answers. */
    public ObjectNode forward() {
        return (ObjectNode) upstream.apply(json);
    }

    /** That answer with one field set anew. */
    public ObjectNode forwardWith(String parent, String field, Object value) {
        ObjectNode answer = forward();
        answer.withObject(parent).set(field, JSON.valueToTree(value));
        return answer;
    }

    public ObjectNode result(String result) {
        return envelope().set("result", object(result));
    }

    /** An error in the form of CometBFT's own. */
    public ObjectNode error(String data) {
        ObjectNode answer = envelope();
        answer.putObject("error")
                .put("code", -32603)
                .put("message", "Internal error")
                .put("data", data);
        return answer;
    }

    public ObjectNode value(ByteString value) {
        return result("{'response':{'code':0,'log':'','height':'7','value':'%s'}}"
                .formatted(Base64.getEncoder().encodeToString(value.toByteArray())));
    }

    /** A query that the SDK refuses. */
    public ObjectNode refusal(int code, String log) {
        ObjectNode answer =
                result("{'response':{'code':%d,'codespace':'sdk','height':'0','value':null}}".formatted(code));
        answer.withObject("/result/response").put("log", log);
        return answer;
    }

    /** The verdict on a broadcast, which goes no further. */
    public ObjectNode admission(int code, String log) {
        ObjectNode answer = result("{'code':%d,'data':'','codespace':'%s','hash':'%s'}"
                .formatted(code, code == 0 ? "" : "sdk", "AB".repeat(32)));
        answer.withObject("/result").put("log", log);
        return answer;
    }

    private ObjectNode envelope() {
        return object("{'jsonrpc':'2.0'}").set("id", json.path("id"));
    }
}
