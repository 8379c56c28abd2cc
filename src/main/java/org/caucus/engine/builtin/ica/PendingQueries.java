package org.caucus.engine.builtin.ica;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import org.caucus.cosmos.Uint64;
import org.caucus.engine.builtin.Item;
import org.caucus.engine.builtin.Key;
import org.caucus.engine.builtin.Table;
import org.caucus.engine.contract.Env;
import org.caucus.protocol.ibc.IbcPacket;
import org.caucus.protocol.ica.HostQuery;
import org.caucus.protocol.ica.QueryOutcome;
import org.caucus.protocol.json.Json;

/** What each packet has asked the host, kept until the answers can be read by it. Each query is stored as a pair. */
final class PendingQueries {

    private static final Item<JsonNode> BEING_SENT = new Item<>("pending_query", JsonNode.class);
    private static final Table<Uint64, JsonNode> SENT = new Table<>("pending_queries", Key.NUMBER, JsonNode.class);

    private PendingQueries() {}

    /** A packet's sequence is known only once it is sent. */
    static void note(Env env, List<HostQuery> queries) {
        BEING_SENT.save(
                env,
                Json.tree(queries.stream()
                        .map(QueryOutcome.Asked::of)
                        .map(asked -> List.<Object>of(asked.path(), asked.raw()))
                        .toList()));
    }

    static void sentAs(Env env, String channelId, Uint64 sequence) {
        SENT.under(Key.TEXT, channelId).save(env, sequence, BEING_SENT.load(env));
        BEING_SENT.remove(env);
    }

    static Optional<List<QueryOutcome.Asked>> take(Env env, IbcPacket packet) {
        Table<Uint64, JsonNode> ofChannel = SENT.under(Key.TEXT, packet.src().channelId());
        Optional<JsonNode> pairs = ofChannel.find(env, packet.sequence());
        ofChannel.remove(env, packet.sequence());
        return pairs.map(stored -> stored.valueStream()
                .map(pair -> new QueryOutcome.Asked(
                        pair.path(0).asText(), pair.path(1).asBoolean()))
                .toList());
    }
}
