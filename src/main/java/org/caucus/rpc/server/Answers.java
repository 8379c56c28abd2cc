package org.caucus.rpc.server;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.protobuf.ByteString;
import java.util.List;
import java.util.Optional;
import org.caucus.chain.Block;
import org.caucus.chain.ChainStatus;
import org.caucus.chain.Outcome;
import org.caucus.chain.QueryResult;
import org.caucus.chain.TxPage;
import org.caucus.chain.TxResult;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Event;
import org.caucus.cosmos.TxHash;
import org.jspecify.annotations.Nullable;

/**
 * Results in the JSON of CometBFT 0.38. A {@link Chain} has no validators and no Merkle roots, so the fields that
 * clients insist on for those hold zeros.
 */
final class Answers {

    private static final String NO_ADDRESS = "00".repeat(20);
    private static final String NO_HASH = "00".repeat(32);
    private static final String BLOCK_PROTOCOL = "11";

    private Answers() {}

    static JsonNode status(Block earliest, Block latest) {
        ObjectNode status = object();
        ObjectNode node = status.putObject("node_info");
        node.putObject("protocol_version")
                .put("p2p", "8")
                .put("block", BLOCK_PROTOCOL)
                .put("app", "0");
        // There are no peers to listen for, but CosmJS refuses a node whose address for them is empty.
        node.put("id", NO_ADDRESS)
                .put("listen_addr", "tcp://127.0.0.1:0")
                .put("network", latest.chainId())
                .put("version", "0.38.0")
                .put("channels", "")
                .put("moniker", "caucus");
        node.putObject("other").put("tx_index", "on");

        ObjectNode sync = status.putObject("sync_info").put("catching_up", false);
        describe(sync, "latest", latest);
        describe(sync, "earliest", earliest);

        ObjectNode validator =
                status.putObject("validator_info").put("address", NO_ADDRESS).put("voting_power", "0");
        validator
                .putObject("pub_key")
                .put("type", "tendermint/PubKeyEd25519")
                .put("value", Bytes.base64(Bytes.fromHex(NO_HASH)));
        return status;
    }

    static JsonNode abciInfo(ChainStatus status) {
        ObjectNode info = object();
        info.putObject("response")
                .put("data", "caucus")
                .put("last_block_height", Long.toString(status.latest().height()));
        return info;
    }

    static JsonNode query(QueryResult result) {
        ObjectNode answer = object();
        outcome(answer.putObject("response"), result.outcome())
                .put("info", "")
                .put("index", "0")
                .putNull("key")
                .put("value", base64OrNull(result.value()))
                .putNull("proofOps")
                .put("height", Long.toString(result.height()));
        return answer;
    }

    static JsonNode broadcast(TxHash hash, Outcome outcome) {
        return outcome(object(), outcome).put("data", "").put("hash", hash.toString());
    }

    static JsonNode transaction(TxResult result) {
        return object().put("hash", result.hash().toString())
                .put("height", Long.toString(result.height()))
                .put("index", result.index())
                .put("tx", Bytes.base64(result.transaction()))
                .set("tx_result", execution(result));
    }

    static JsonNode search(TxPage page) {
        ObjectNode answer = object();
        answer.putArray("txs")
                .addAll(page.transactions().stream().map(Answers::transaction).toList());
        return answer.put("total_count", Long.toString(page.total()));
    }

    static JsonNode block(Block block, Optional<Block> previous) {
        ObjectNode answer = object().set("block_id", blockId(Optional.of(block)));
        ObjectNode body = answer.putObject("block").set("header", header(block, previous));
        ArrayNode transactions = body.putObject("data").putArray("txs");
        block.transactions().forEach(transaction -> transactions.add(Bytes.base64(transaction)));
        body.putObject("evidence").putArray("evidence");
        ObjectNode commit = body.putObject("last_commit")
                .put("height", Long.toString(block.info().height() - 1))
                .put("round", 0);
        commit.set("block_id", blockId(previous));
        commit.putArray("signatures");
        return answer;
    }

    static JsonNode blockResults(Block block, List<TxResult> results) {
        ObjectNode answer = object().put("height", Long.toString(block.info().height()));
        answer.putArray("txs_results")
                .addAll(results.stream().map(Answers::execution).toList());
        answer.putArray("finalize_block_events");
        return answer.putNull("validator_updates").putNull("consensus_param_updates");
    }

    private static ObjectNode header(Block block, Optional<Block> previous) {
        ObjectNode header = object();
        header.putObject("version").put("block", BLOCK_PROTOCOL);
        header.put("chain_id", block.chainId())
                .put("height", Long.toString(block.info().height()))
                .put("time", block.info().time().toString())
                .put("proposer_address", NO_ADDRESS)
                .set("last_block_id", blockId(previous));
        for (String root : List.of(
                "last_commit",
                "data",
                "validators",
                "next_validators",
                "consensus",
                "app",
                "last_results",
                "evidence")) {
            header.put(root + "_hash", NO_HASH);
        }
        return header;
    }

    private static ObjectNode blockId(Optional<Block> block) {
        String hash = block.map(Block::hash).map(Bytes::upperHex).orElse("");
        ObjectNode id = object().put("hash", hash);
        id.putObject("parts").put("total", block.isPresent() ? 1 : 0).put("hash", hash);
        return id;
    }

    private static ObjectNode execution(TxResult result) {
        ObjectNode execution = outcome(object(), result.outcome())
                .put("data", base64OrNull(result.data()))
                .put("info", "")
                .put("gas_wanted", Long.toString(result.gasWanted()))
                .put("gas_used", Long.toString(result.gasUsed()));
        ArrayNode events = execution.putArray("events");
        for (Event event : result.events()) {
            ArrayNode attributes = events.addObject().put("type", event.type()).putArray("attributes");
            for (Event.Attribute attribute : event.attributes()) {
                attributes
                        .addObject()
                        .put("key", attribute.key())
                        .put("value", attribute.value())
                        .put("index", true);
            }
        }
        return execution;
    }

    private static void describe(ObjectNode sync, String which, Block block) {
        sync.put(which + "_block_hash", Bytes.upperHex(block.hash()))
                .put(which + "_app_hash", NO_HASH)
                .put(which + "_block_height", Long.toString(block.info().height()))
                .put(which + "_block_time", block.info().time().toString());
    }

    private static ObjectNode outcome(ObjectNode into, Outcome outcome) {
        return into.put("code", outcome.code()).put("log", outcome.log()).put("codespace", outcome.codespace());
    }

    private static @Nullable String base64OrNull(ByteString bytes) {
        return bytes.isEmpty() ? null : Bytes.base64(bytes);
    }

    private static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }
}
