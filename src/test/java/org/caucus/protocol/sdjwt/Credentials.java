package org.caucus.protocol.sdjwt;

import static org.caucus.protocol.Literals.tree;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.protobuf.ByteString;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.caucus.cosmos.Bytes;

/** Credentials for tests: those that the npm package {@code @sd-jwt/core} made, and new ones under the same key. */
public final class Credentials {

    public static final ByteString SEED = Bytes.fromHex("01".repeat(32));
    public static final String KEY = "iojj3XQJ8ZX9UtstPLpdcspnCb8dlBIb83SIAbQPb1w";

    /** Has the claims {@code {"iss":"i","age":30}}. */
    public static final String AGE_30 =
            "eyJhbGciOiJFZERTQSJ9.eyJpc3MiOiJpIiwiX3NkX2FsZyI6InNoYS0yNTYiLCJfc2QiOlsiUTNQdkdrM09hdm0wTl85"
                    + "TnctNHZhNXBwZEpzMkFwMXZ4eUVFREFYNFpfVSJdfQ.OTuMPgieEi5YenzgxNzs8lWSkKoqZerTBTl1taNi-MUSeAebC43SO_F0qDky"
                    + "gvFzsL53h478AGkXKlqLBEfBAA~WyJzMSIsImFnZSIsMzBd~";

    static final JsonNode RECORDED = resource("made-by-sd-jwt-core.json");

    private Credentials() {}

    public static ByteString recorded(String name) {
        return Bytes.utf8(RECORDED.get(name).get("presentation").asText());
    }

    /** Shows all of these claims, from the issuer {@code i}. */
    public static ByteString issued(String claims, Object... values) {
        return new Issuer("i", SEED).issue((ObjectNode) tree(claims, values)).bytes();
    }

    static JsonNode resource(String name) {
        try (InputStream file = Credentials.class.getResourceAsStream(name)) {
            return tree(ByteString.readFrom(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
