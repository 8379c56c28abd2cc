package org.caucus.cosmos;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.protobuf.ByteString;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.stream.Stream;

/** What CosmJS computes for fixed inputs. {@code src/test/cosmjs/vectors.mjs} writes the resource. */
public final class CosmJsVectors {

    private CosmJsVectors() {}

    public static Stream<JsonNode> section(String name) {
        try (InputStream in = CosmJsVectors.class.getResourceAsStream("cosmjs-vectors.json")) {
            return new ObjectMapper().readTree(in).required(name).valueStream();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static ByteString bytes(JsonNode hex) {
        return ByteString.fromHex(hex.textValue());
    }
}
