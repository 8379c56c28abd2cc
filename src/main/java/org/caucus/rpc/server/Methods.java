package org.caucus.rpc.server;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.google.protobuf.ByteString;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.caucus.chain.Block;
import org.caucus.chain.Chain;
import org.caucus.chain.Query;
import org.caucus.chain.TxPage;
import org.caucus.chain.TxSearch;
import org.caucus.cosmos.TxHash;
import org.caucus.rpc.SearchSyntax;

/** The RPC methods, each in terms of {@link Chain}. */
final class Methods {

    /**
     * One method.
     *
     * @param parameters their names, in the order of a call by position
     */
    record Method(List<String> parameters, Function<Params, JsonNode> call) {}

    private static final int DEFAULT_PAGE_SIZE = 30;

    private final Chain chain;
    private final Map<String, Method> byName;

    Methods(Chain chain) {
        this.chain = chain;
        this.byName = Map.of(
                "health", new Method(List.of(), params -> JsonNodeFactory.instance.objectNode()),
                "status", new Method(List.of(), params -> Answers.status(block(1), latest())),
                "abci_info", new Method(List.of(), params -> Answers.abciInfo(chain.status())),
                "abci_query", new Method(List.of("path", "data", "height", "prove"), this::query),
                "broadcast_tx_sync", new Method(List.of("tx"), this::broadcast),
                "broadcast_tx_async", new Method(List.of("tx"), this::broadcast),
                "tx", new Method(List.of("hash", "prove"), this::transaction),
                "tx_search", new Method(List.of("query", "prove", "page", "per_page", "order_by"), this::search),
                "block", new Method(List.of("height"), this::blockWithHeader),
                "block_results", new Method(List.of("height"), this::blockResults));
    }

    Method named(String name) {
        return Optional.ofNullable(byName.get(name))
                .orElseThrow(() -> new RpcError(RpcError.Kind.METHOD_NOT_FOUND, name));
    }

    private JsonNode query(Params params) {
        return Answers.query(chain.query(
                new Query(params.text("path"), params.hex("data"), params.number("height", 0), params.flag("prove"))));
    }

    private JsonNode broadcast(Params params) {
        ByteString transaction = params.base64("tx");
        return Answers.broadcast(TxHash.of(transaction), chain.broadcast(transaction));
    }

    private JsonNode transaction(Params params) {
        TxHash hash = new TxHash(params.base64("hash"));
        return Answers.transaction(chain.transaction(hash).orElseThrow(() -> failure("tx (" + hash + ") not found")));
    }

    private JsonNode search(Params params) {
        String order = params.text("order_by");
        if (!Set.of("", "asc", "desc").contains(order)) {
            throw failure("expected order_by to be either `asc` or `desc` or empty");
        }
        long asked = params.number("per_page", 0);
        int size = asked == 0 ? DEFAULT_PAGE_SIZE : (int) Math.min(asked, TxSearch.MAX_PAGE_SIZE);
        int page = (int) Math.min(params.number("page", 1), Integer.MAX_VALUE);
        TxPage found =
                chain.search(new TxSearch(SearchSyntax.parse(params.text("query")), page, size, order.equals("desc")));
        long pages = Math.max(1, (found.total() + size - 1) / size);
        if (page > pages) {
            throw failure("page should be within [1, " + pages + "] range, given " + page);
        }
        return Answers.search(found);
    }

    private JsonNode blockWithHeader(Params params) {
        Block block = asked(params);
        return Answers.block(block, chain.block(block.info().height() - 1));
    }

    private JsonNode blockResults(Params params) {
        Block block = asked(params);
        return Answers.blockResults(block, chain.results(block));
    }

    private Block asked(Params params) {
        return params.text("height").isEmpty() ? latest() : block(params.number("height", 0));
    }

    private Block latest() {
        return block(chain.status().latest().height());
    }

    private Block block(long height) {
        if (height < 1) {
            throw failure("height must be greater than 0, but got " + height);
        }
        return chain.block(height)
                .orElseThrow(() -> failure("height %d must be less than or equal to the current blockchain height %d"
                        .formatted(height, chain.status().latest().height())));
    }

    private static RpcError failure(String detail) {
        return new RpcError(RpcError.Kind.INTERNAL, detail);
    }
}
