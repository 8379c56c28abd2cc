package org.caucus.wallet.decode;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.Any;
import com.google.protobuf.InvalidProtocolBufferException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.proto.tx.TxBody;
import org.caucus.cosmos.proto.tx.TxRaw;
import org.caucus.protocol.Literals;
import org.caucus.protocol.json.Json;

/** Messages of every kind that Caucus puts into words. */
public final class Samples {

    /** A message, and all that is to be said of it. */
    public record Sample(JsonNode message, List<String> lines) {}

    private static final Map<String, Address> NAMES = Map.of(
            "WALLET", PaperChain.WALLET,
            "VOTE", PaperChain.VOTE,
            "GROUP", PaperChain.GROUP,
            "CONTROLLER", PaperChain.CONTROLLER,
            "FACTORY", PaperChain.FACTORY,
            "TOKEN", PaperChain.TOKEN,
            "COLLECTION", PaperChain.COLLECTION,
            "ANN", PaperChain.ANN,
            "BOB", PaperChain.BOB);

    private Samples() {}

    /** Those of {@code actions.txt}, which says how it is written. */
    public static List<Sample> written() {
        String text = resource("actions.txt");
        for (Map.Entry<String, Address> name : NAMES.entrySet()) {
            text = text.replace(name.getKey(), name.getValue().toString());
        }
        return Stream.of(text.split("\n\n"))
                .filter(block -> !block.startsWith("#"))
                .map(block -> block.lines().toList())
                .map(lines -> new Sample(message(lines.get(0)), lines.subList(1, lines.size())))
                .toList();
    }

    /** What wasmd's command line encoded. */
    public static List<Any> ofWasmd() {
        return resource("/org/caucus/protocol/wasmd-generate-only.jsonl")
                .lines()
                .map(line -> Json.parse(Bytes.utf8(line)).get("encoded").asText())
                .map(Samples::firstMessage)
                .toList();
    }

    private static JsonNode message(String line) {
        if (line.startsWith("{")) {
            return Literals.tree("%s", line);
        }
        String[] parts = line.split(" ", 2);
        return PaperChain.call(Address.parse(parts[0]), "%s", parts[1]);
    }

    private static Any firstMessage(String transaction) {
        try {
            return TxBody.parseFrom(
                            TxRaw.parseFrom(Bytes.fromBase64(transaction)).getBodyBytes())
                    .getMessages(0);
        } catch (InvalidProtocolBufferException e) {
            throw new AssertionError(e);
        }
    }

    private static String resource(String name) {
        try (InputStream in = Samples.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
