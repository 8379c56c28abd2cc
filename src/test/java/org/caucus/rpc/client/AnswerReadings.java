package org.caucus.rpc.client;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.ByteString;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.caucus.chain.Block;
import org.caucus.chain.ChainException;
import org.caucus.cosmos.BlockInfo;

/** The client's reading of an answer's body, without a connection. */
public final class AnswerReadings {

    /** The height at which blocks and their results are asked for. */
    public static final long HEIGHT = 2;

    private static final URI ENDPOINT = URI.create("http://127.0.0.1/0123456789abcdef");
    private static final Block BLOCK =
            new Block("", new BlockInfo(HEIGHT, Instant.EPOCH), ByteString.EMPTY, List.of(ByteString.EMPTY));

    private static final List<Function<JsonNode, ?>> READERS = List.of(
            Results::status,
            Results::query,
            Results::admission,
            result -> Results.block(HEIGHT, result),
            new Results("0.38.0")::transaction,
            new Results("0.34.0")::transaction,
            new Results("0.38.0")::page,
            result -> new Results("0.38.0").blockResults(BLOCK, result),
            LightResults::signedHeader,
            result -> List.of(Results.number(result, "total"), LightResults.validators(result)));

    private AnswerReadings() {}

    /** What it says as the answer to each method that takes it. */
    public static List<Object> of(ByteString body) {
        return Transport.json(body.toByteArray()).stream()
                .flatMap(envelope -> READERS.stream().flatMap(reader -> read(envelope, reader).stream()))
                .toList();
    }

    private static Optional<Object> read(JsonNode envelope, Function<JsonNode, ?> reader) {
        try {
            return Optional.of(reader.apply(new Response(envelope, ENDPOINT).result()));
        } catch (Setback | ChainException refused) {
            return Optional.empty();
        }
    }
}
