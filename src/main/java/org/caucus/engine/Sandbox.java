package org.caucus.engine;

import com.google.protobuf.ByteString;
import com.google.protobuf.Message;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.caucus.chain.Block;
import org.caucus.chain.Chain;
import org.caucus.chain.ChainStatus;
import org.caucus.chain.ErrorCode;
import org.caucus.chain.Outcome;
import org.caucus.chain.Query;
import org.caucus.chain.QueryResult;
import org.caucus.chain.SandboxControls;
import org.caucus.chain.TxPage;
import org.caucus.chain.TxResult;
import org.caucus.chain.TxSearch;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Anys;
import org.caucus.cosmos.BlockInfo;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.TxHash;
import org.caucus.cosmos.proto.base.ConfigResponse;
import org.caucus.engine.builtin.BuiltinContract;
import org.caucus.engine.builtin.ica.LegacyControllerContract;
import org.caucus.engine.core.ChainSpec;
import org.caucus.engine.core.Context;
import org.caucus.engine.core.Failure;
import org.caucus.engine.core.GasMeter;
import org.caucus.engine.core.Limits;
import org.caucus.engine.icahost.InterchainHost;
import org.caucus.engine.relay.Side;
import org.caucus.engine.sqlite.Database;
import org.caucus.engine.sqlite.StateTable;
import org.caucus.engine.sqlite.Timeline;
import org.caucus.engine.sqlite.TxIndex;
import org.caucus.engine.tx.TxPipeline;
import org.caucus.protocol.Endpoints;

/**
 * A chain in one SQLite file. A call returns only once what it did is on disk. By itself it has no relayer; see {@link
 * LinkedSandbox}.
 */
public final class Sandbox implements Chain, AutoCloseable {

    private static final String RELAYER = "relayer";
    private static final ByteString PAUSED = Bytes.utf8("paused");

    private final ChainSpec spec;
    private final Database database;
    private final StateTable state;
    private final Timeline timeline;
    private final TxIndex index;
    private final Modules modules;

    private Sandbox(ChainSpec spec, Database database, Clock clock, List<BuiltinContract<?, ?, ?>> contracts) {
        this.spec = spec;
        this.database = database;
        this.state = new StateTable(database);
        this.timeline = new Timeline(database, clock);
        this.index = new TxIndex(database);
        this.modules = new Modules(spec, contracts);

        modules.router()
                .onQuery(
                        Endpoints.SIMULATE,
                        (unused, request) -> modules.pipeline().simulate(begin(timeline.next()), request));
        modules.router()
                .onQuery(
                        Endpoints.NODE_CONFIG,
                        (context, request) -> ConfigResponse.newBuilder()
                                .setMinimumGasPrice(spec.minimumGasPrice().toString())
                                .build());
    }

    /** Opens the chain in the file, which is made if it is missing and upgraded if it is old. */
    public static Sandbox open(Path file, ChainSpec spec, Clock clock) {
        return open(file, spec, clock, Builtins.contracts());
    }

    static Sandbox open(Path file, ChainSpec spec, Clock clock, List<BuiltinContract<?, ?, ?>> contracts) {
        Sandbox sandbox = new Sandbox(spec, Database.open(file), clock, contracts);
        try {
            sandbox.upgrade();
            return sandbox;
        } catch (RuntimeException e) {
            sandbox.close();
            throw e;
        }
    }

    private void upgrade() {
        BlockInfo beforeGenesis = new BlockInfo(0, Instant.EPOCH);
        if (database.read(() -> modules.upgrades().areDue(context(beforeGenesis)))) {
            database.write(() -> {
                timeline.start();
                Context context = context(timeline.latest());
                modules.upgrades().apply(context);
                return context.commit();
            });
        }
    }

    public Deployment deployment() {
        return database.read(() -> modules.builtins().deployment(context(timeline.latest())));
    }

    @Override
    public ChainStatus status() {
        return readLatest(block -> new ChainStatus(spec.chainId(), block));
    }

    @Override
    public QueryResult query(Query query) {
        return readLatest(block -> {
            try {
                return new QueryResult(Outcome.OK, answer(query, block), block.height());
            } catch (Failure failure) {
                return new QueryResult(failure.outcome(), ByteString.EMPTY, block.height());
            }
        });
    }

    private ByteString answer(Query query, BlockInfo block) {
        if (query.prove()) {
            throw new Failure(ErrorCode.NOT_SUPPORTED, "the sandbox gives no proofs");
        }
        if (query.height() != 0 && query.height() != block.height()) {
            throw new Failure(
                    ErrorCode.INVALID_HEIGHT, "the sandbox keeps only its latest state, at height " + block.height());
        }
        return modules.router()
                .query(new Context(spec, block, state, new GasMeter(Limits.QUERY_GAS)), query.path(), query.data());
    }

    @Override
    public Outcome broadcast(ByteString transaction) {
        try {
            inNewBlock(context -> index.add(modules.pipeline().deliver(context, transaction)));
            return Outcome.OK;
        } catch (Failure refusal) {
            return refusal.outcome();
        }
    }

    @Override
    public Optional<TxResult> transaction(TxHash hash) {
        return database.read(() -> index.byHash(hash));
    }

    @Override
    public TxPage search(TxSearch search) {
        return database.read(() -> index.isBehind() ? Optional.<TxPage>empty() : Optional.of(index.search(search)))
                .orElseGet(() -> database.write(() -> {
                    index.catchUp();
                    return index.search(search);
                }));
    }

    @Override
    public Optional<Block> block(long height) {
        return readLatest(latest -> timeline.at(height).map(this::blockOf));
    }

    @Override
    public List<TxResult> results(Block block) {
        return database.read(
                () -> index.atHeight(block.info().height()).stream().toList());
    }

    private Block blockOf(BlockInfo info) {
        List<ByteString> transactions = index.atHeight(info.height()).map(TxResult::transaction).stream()
                .toList();
        ByteString header = Bytes.utf8(spec.chainId() + "/" + info.height() + "/" + info.time());
        return new Block(
                spec.chainId(), info, Bytes.sha256(header.concat(ByteString.copyFrom(transactions))), transactions);
    }

    public Coin faucet(Address recipient) {
        recipient.requirePrefix(spec.prefix());
        inNewBlock(context -> index.add(modules.faucet().give(context, recipient)));
        return modules.faucet().gift();
    }

    public BlockInfo advanceClock(Duration by) {
        return database.write(() -> settle(timeline.advanceClock(by)));
    }

    public void grantRole(SandboxControls.Role role, Address holder) {
        holder.requirePrefix(spec.prefix());
        inNewBlock(context -> modules.grant(context, role, holder));
    }

    ChainSpec spec() {
        return spec;
    }

    List<String> allowList() {
        return database.read(() -> InterchainHost.allowList(context(timeline.latest())));
    }

    void setAllowList(List<String> typeUrls) {
        inNewBlock(context -> InterchainHost.setAllowList(context, typeUrls));
    }

    /** Brings the clock as far ahead as the other chain's, if it is not yet. */
    void keepUpWith(Sandbox other) {
        Duration offset = other.database.read(other.timeline::clockOffset);
        BooleanSupplier lags = () -> timeline.clockOffset().compareTo(offset) < 0;
        if (database.read(lags::getAsBoolean)) {
            database.write(() -> lags.getAsBoolean() ? settle(timeline.jumpTo(offset)) : timeline.latest());
        }
    }

    boolean isRelayerPaused() {
        return database.read(
                () -> context(timeline.latest()).store(RELAYER).get(PAUSED).isPresent());
    }

    void setRelayerPaused(boolean paused) {
        database.write(() -> {
            Context context = context(timeline.latest());
            if (paused) {
                context.store(RELAYER).set(PAUSED, PAUSED);
            } else {
                context.store(RELAYER).delete(PAUSED);
            }
            return context.commit();
        });
    }

    /** Shows the chain to the relayer, holding up nobody. */
    <T> T glance(Function<Side, T> work) {
        return readLatest(latest -> work.apply(side()));
    }

    /** Shows the chain to the relayer, as its only writer. */
    <T> T hold(Function<Side, T> work) {
        return database.write(() -> work.apply(side()));
    }

    /** Runs a relayer's message in the block that the side was shown at, which must still be held. */
    void relay(Side side, Message message) {
        Context context = begin(side.state().block());
        index.add(TxPipeline.deliverUnsigned(context, modules.relayed(), Anys.pack(message), RELAYER));
        timeline.append(context.block());
        context.commit();
    }

    /** The same, without storing anything. */
    void rehearse(Side side, Message message) {
        TxPipeline.deliverUnsigned(begin(side.state().block()), modules.relayed(), Anys.pack(message), RELAYER);
    }

    private Side side() {
        Context next = context(timeline.next());
        return new Side(next, modules.builtins().contractsOf(next, LegacyControllerContract.NAME));
    }

    @Override
    public void close() {
        database.close();
    }

    /** Stores the work's writes together with their block, or if it throws, nothing. */
    private void inNewBlock(Consumer<Context> work) {
        database.write(() -> {
            Context context = begin(timeline.next());
            work.accept(context);
            timeline.append(context.block());
            return context.commit();
        });
    }

    /** Reads after the empty blocks that are due, so that a proposal expires without anyone sending a transaction. */
    private <T> T readLatest(Function<BlockInfo, T> work) {
        if (database.read(timeline::isBehind)) {
            database.write(() -> settle(timeline.catchUp()));
        }
        return database.read(() -> work.apply(timeline.latest()));
    }

    /** Stores what has fallen due in the empty blocks up to this one. */
    private BlockInfo settle(BlockInfo block) {
        begin(block).commit();
        return block;
    }

    /** A new block, in which all that has fallen due is done. */
    private Context begin(BlockInfo block) {
        Context context = context(block);
        modules.router().ringAlarms(context);
        return context;
    }

    private Context context(BlockInfo block) {
        return new Context(spec, block, state, new GasMeter(Long.MAX_VALUE));
    }
}
