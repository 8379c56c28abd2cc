package org.caucus.rpc.client;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.ByteString;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.caucus.chain.Block;
import org.caucus.chain.Chain;
import org.caucus.chain.ChainException;
import org.caucus.chain.ChainStatus;
import org.caucus.chain.ErrorCode;
import org.caucus.chain.Outcome;
import org.caucus.chain.Query;
import org.caucus.chain.QueryResult;
import org.caucus.chain.Sleeper;
import org.caucus.chain.TxPage;
import org.caucus.chain.TxResult;
import org.caucus.chain.TxSearch;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.TxHash;
import org.caucus.cosmos.proto.light.SignedHeader;
import org.caucus.cosmos.proto.light.ValidatorSet;
import org.caucus.rpc.SearchSyntax;
import org.jspecify.annotations.Nullable;

/** A real chain, through one or several nodes. */
public final class RpcChain implements Chain, AutoCloseable {

    /** The most that a node with CometBFT's default settings takes in one batch. */
    private static final int BATCH_SIZE = 10;

    private static final int BATCHES_AT_ONCE = 4;
    private static final int VALIDATORS_PER_PAGE = 100;
    private static final int MAX_VALIDATOR_PAGES = 100;

    private static final Pattern WITHOUT_STATE =
            Pattern.compile("^failed to load state at height|is not ready; please wait for first block");

    private final Failover nodes;

    /** Once it is shut down the caller does the work, so that a wait for a transaction outlives a change of the profile. */
    private final ExecutorService batches = new ThreadPoolExecutor(
            BATCHES_AT_ONCE,
            BATCHES_AT_ONCE,
            0,
            TimeUnit.SECONDS,
            new LinkedBlockingQueue<>(),
            RpcChain::daemon,
            (work, pool) -> work.run());

    /**
     * Names the nodes without contacting them.
     *
     * @param chainId what each must serve; if absent, whatever the first to answer does
     */
    public RpcChain(List<URI> endpoints, Optional<String> chainId, Patience patience, Clock clock, Sleeper sleeper) {
        AtomicReference<@Nullable String> pinned = new AtomicReference<>(chainId.orElse(null));
        UnaryOperator<String> expected =
                reported -> Objects.requireNonNullElse(pinned.compareAndExchange(null, reported), reported);
        Transport transport = new Transport(patience, clock);
        Map<URI, Long> heights = new ConcurrentHashMap<>();
        this.nodes = new Failover(
                endpoints.stream()
                        .map(uri -> new RemoteNode(uri, transport, expected, heights, patience, clock))
                        .toList(),
                patience,
                sleeper);
    }

    @Override
    public ChainStatus status() {
        return nodes.ask(RemoteNode::status);
    }

    @Override
    public QueryResult query(Query query) {
        return batch(List.of(query)).get(0);
    }

    @Override
    public List<QueryResult> queryAll(List<Query> queries) {
        List<Future<List<QueryResult>>> pending = new ArrayList<>();
        for (int start = 0; start < queries.size(); start += BATCH_SIZE) {
            List<Query> part = queries.subList(start, Math.min(start + BATCH_SIZE, queries.size()));
            pending.add(batches.submit(() -> batch(part)));
        }
        try {
            List<QueryResult> results = new ArrayList<>();
            for (Future<List<QueryResult>> part : pending) {
                results.addAll(part.get());
            }
            return results;
        } catch (InterruptedException e) {
            throw Failover.cancelled();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        } finally {
            pending.forEach(part -> part.cancel(true));
        }
    }

    /**
     * Sends the same bytes again if an endpoint fails, which can do no harm. But a refusal after such a failure may
     * mean that the first copy got in, so it is reported as no answer.
     */
    @Override
    public Outcome broadcast(ByteString transaction) {
        AtomicInteger copies = new AtomicInteger();
        Outcome outcome = nodes.ask(node -> {
            node.checked();
            copies.incrementAndGet();
            return admission(node.call(Call.of("broadcast_tx_sync").with("tx", Bytes.base64(transaction))));
        });
        if (!outcome.isOk() && copies.get() > 1) {
            throw new ChainException(
                    ChainException.Reason.UNREACHABLE,
                    "The connection failed while the transaction was being sent.",
                    outcome.log());
        }
        return outcome;
    }

    @Override
    public Optional<TxResult> transaction(TxHash hash) {
        return nodes.ask(node -> {
            Response response = node.call(
                    Call.of("tx").with("hash", Bytes.base64(hash.bytes())).withFlag("prove", false));
            if (response.failedWith(") not found")) {
                return Optional.empty();
            }
            TxResult result = node.checked().transaction(response.result());
            if (!result.hash().equals(hash)) {
                throw Setback.malformed("another transaction than " + hash);
            }
            return Optional.of(result);
        });
    }

    @Override
    public TxPage search(TxSearch search) {
        Call call = Call.of("tx_search")
                .with("query", SearchSyntax.print(search.conditions()))
                .withFlag("prove", false)
                .with("page", search.page())
                .with("per_page", search.pageSize())
                .with("order_by", search.newestFirst() ? "desc" : "asc");
        return nodes.ask(node -> node.checked().page(node.call(call).result()));
    }

    @Override
    public Optional<Block> block(long height) {
        return nodes.ask(node -> {
            Response response = node.call(Call.of("block").with("height", height));
            return response.failedWith("must be less than or equal")
                    ? Optional.empty()
                    : Optional.of(Results.block(height, response.result()));
        });
    }

    @Override
    public List<TxResult> results(Block block) {
        Call call = Call.of("block_results").with("height", block.info().height());
        return nodes.ask(
                node -> node.checked().blockResults(block, node.call(call).result()));
    }

    @Override
    public Optional<SignedHeader> signedHeader(long height) {
        return nodes.ask(node -> {
            Response response = node.call(Call.of("commit").with("height", height));
            return response.failedWith("must be less than or equal")
                    ? Optional.empty()
                    : Optional.of(LightResults.signedHeader(response.result()));
        });
    }

    @Override
    public Optional<ValidatorSet> validators(long height) {
        return nodes.ask(node -> {
            ValidatorSet.Builder set = ValidatorSet.newBuilder();
            for (int page = 1; page <= MAX_VALIDATOR_PAGES; page++) {
                JsonNode result = node.call(Call.of("validators")
                                .with("height", height)
                                .with("page", page)
                                .with("per_page", VALIDATORS_PER_PAGE))
                        .result();
                if (set.addAllValidators(LightResults.validators(result)).getValidatorsCount()
                        >= Results.number(result, "total")) {
                    return Optional.of(set.build());
                }
            }
            throw Setback.malformed("a list of validators without an end");
        });
    }

    @Override
    public void close() {
        batches.shutdown();
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "caucus-rpc");
        thread.setDaemon(true);
        return thread;
    }

    private List<QueryResult> batch(List<Query> queries) {
        List<Call> calls = queries.stream()
                .map(query -> Call.of("abci_query")
                        .with("path", query.path())
                        .with("data", Bytes.hex(query.data()))
                        .with("height", query.height())
                        .withFlag("prove", query.prove()))
                .toList();
        return nodes.ask(node -> {
            List<Response> responses = node.call(calls);
            return IntStream.range(0, queries.size())
                    .mapToObj(index -> answer(queries.get(index), responses.get(index)))
                    .toList();
        });
    }

    /** That a node cannot read its own latest state says nothing of the chain. */
    private static QueryResult answer(Query query, Response response) {
        QueryResult result = Results.query(response.result());
        if (query.height() == 0
                && !result.outcome().isOk()
                && WITHOUT_STATE.matcher(result.outcome().log()).find()) {
            throw new Setback("cannot read its latest state", result.outcome().log(), Duration.ZERO);
        }
        return result;
    }

    /** A node that has the transaction already has accepted it. */
    private static Outcome admission(Response response) {
        if (response.failedWith("already exists in cache")) {
            return Outcome.OK;
        }
        if (response.failedWith("mempool is full")) {
            throw new Setback("has no room for more transactions", response.error(), Duration.ZERO);
        }
        if (response.failedWith("too large")) {
            return new Outcome(ErrorCode.TX_TOO_LARGE.code(), ErrorCode.TX_TOO_LARGE.codespace(), response.error());
        }
        Outcome outcome = Results.admission(response.result());
        return outcome.is(ErrorCode.TX_IN_MEMPOOL) ? Outcome.OK : outcome;
    }
}
