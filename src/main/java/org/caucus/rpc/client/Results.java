package org.caucus.rpc.client;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.ByteString;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.caucus.chain.Block;
import org.caucus.chain.ChainStatus;
import org.caucus.chain.Outcome;
import org.caucus.chain.QueryResult;
import org.caucus.chain.TxPage;
import org.caucus.chain.TxResult;
import org.caucus.cosmos.BlockInfo;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Event;
import org.caucus.cosmos.ProofStep;

/** Reads the results of CometBFT's methods. What a result must have and lacks is an error, never a default. */
final class Results {

    /** Up to Tendermint 0.34, some builds of which report no version at all. */
    private static final Pattern WITH_BASE64_EVENTS = Pattern.compile("|v?0\\.(3[0-4]|[0-2]?[0-9])(\\D.*)?");

    /** A chain counts nanoseconds since 1970 in 64 bits. */
    private static final Instant END_OF_TIME = Instant.EPOCH.plusNanos(Long.MAX_VALUE);

    private final boolean base64Events;

    /** The node's version decides how attributes are read, since a value such as {@code vote} is valid either way. */
    Results(String nodeVersion) {
        this.base64Events = WITH_BASE64_EVENTS.matcher(nodeVersion).matches();
    }

    static ChainStatus status(JsonNode result) {
        JsonNode sync = result.path("sync_info");
        return new ChainStatus(text(result.path("node_info"), "network"), blockInfo(sync, "latest_block_"));
    }

    static QueryResult query(JsonNode result) {
        JsonNode response = result.path("response");
        if (!response.isObject()) {
            throw Setback.malformed("response is missing");
        }
        return new QueryResult(
                outcome(response),
                base64(response.path("value")),
                numberOrZero(response, "height"),
                response.at("/proofOps/ops")
                        .valueStream()
                        .map(step ->
                                new ProofStep(text(step, "type"), base64(step.path("key")), base64(step.path("data"))))
                        .toList());
    }

    static Outcome admission(JsonNode result) {
        text(result, "hash");
        return outcome(result);
    }

    /** A block that seems empty by mistake would make a transaction in it seem to have failed. */
    static Block block(long height, JsonNode result) {
        JsonNode header = result.at("/block/header");
        JsonNode data = result.at("/block/data");
        if (number(header, "height") != height
                || !data.isObject()
                || (data.hasNonNull("txs") && !data.get("txs").isArray())) {
            throw Setback.malformed("not the whole of block " + height);
        }
        return new Block(
                text(header, "chain_id"),
                blockInfo(header, ""),
                decoded(Bytes::fromHex, text(result.path("block_id"), "hash")),
                data.path("txs").valueStream().map(Results::base64).toList());
    }

    private static BlockInfo blockInfo(JsonNode parent, String prefix) {
        long height = number(parent, prefix + "height");
        Instant time = time(parent, prefix + "time");
        if (height < 0 || time.isBefore(Instant.EPOCH) || time.isAfter(END_OF_TIME)) {
            throw Setback.malformed("a block's height or time is out of range");
        }
        return new BlockInfo(height, time);
    }

    TxResult transaction(JsonNode result) {
        return execution(
                decoded(Bytes::fromBase64, text(result, "tx")),
                number(result, "height"),
                (int) numberOrZero(result, "index"),
                result.path("tx_result"));
    }

    TxPage page(JsonNode result) {
        if (result.path("txs").isEmpty() && number(result, "total_count") > 0) {
            throw Setback.malformed("txs is missing");
        }
        return new TxPage(
                result.path("txs").valueStream().map(this::transaction).toList(), number(result, "total_count"));
    }

    List<TxResult> blockResults(Block block, JsonNode result) {
        if (number(result, "height") != block.info().height()) {
            throw Setback.malformed(
                    "the results of another block than " + block.info().height());
        }
        return IntStream.range(0, block.transactions().size())
                .mapToObj(index -> execution(
                        block.transactions().get(index),
                        block.info().height(),
                        index,
                        result.path("txs_results").path(index)))
                .toList();
    }

    private TxResult execution(ByteString transaction, long height, int index, JsonNode result) {
        if (!result.isObject()) {
            throw Setback.malformed("a transaction's result is missing");
        }
        return new TxResult(
                transaction,
                height,
                index,
                outcome(result),
                base64(result.path("data")),
                numberOrZero(result, "gas_wanted"),
                numberOrZero(result, "gas_used"),
                result.path("events").valueStream().map(this::event).toList());
    }

    private Event event(JsonNode event) {
        return new Event(
                event.path("type").asText(""),
                event.path("attributes")
                        .valueStream()
                        .map(attribute -> new Event.Attribute(
                                attribute(attribute.path("key")), attribute(attribute.path("value"))))
                        .toList());
    }

    private String attribute(JsonNode text) {
        return base64Events ? base64(text).toStringUtf8() : text.asText("");
    }

    private static Outcome outcome(JsonNode result) {
        return new Outcome(
                (int) numberOrZero(result, "code"),
                result.path("codespace").asText(""),
                result.path("log").asText(""));
    }

    static String text(JsonNode parent, String field) {
        if (!parent.path(field).isValueNode() || parent.path(field).isNull()) {
            throw Setback.malformed(field + " is missing");
        }
        return parent.path(field).asText();
    }

    static long number(JsonNode parent, String field) {
        return decoded(Long::parseLong, text(parent, field));
    }

    /** For the fields that protobuf's JSON leaves out when they are zero. */
    static long numberOrZero(JsonNode parent, String field) {
        return parent.hasNonNull(field) ? number(parent, field) : 0;
    }

    static Instant time(JsonNode parent, String field) {
        return decoded(text -> OffsetDateTime.parse(text).toInstant(), text(parent, field));
    }

    static ByteString base64(JsonNode value) {
        return decoded(Bytes::fromBase64, value.asText(""));
    }

    static <T> T decoded(Function<String, T> decoder, String text) {
        try {
            return decoder.apply(text);
        } catch (IllegalArgumentException | DateTimeException e) {
            throw Setback.malformed("a value is not of its type");
        }
    }
}
