package org.caucus.engine;

import com.google.protobuf.ByteString;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.caucus.chain.Block;
import org.caucus.chain.Chain;
import org.caucus.chain.ChainStatus;
import org.caucus.chain.Outcome;
import org.caucus.chain.Query;
import org.caucus.chain.QueryResult;
import org.caucus.chain.Relayer;
import org.caucus.chain.SandboxControls;
import org.caucus.chain.TxPage;
import org.caucus.chain.TxResult;
import org.caucus.chain.TxSearch;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BlockInfo;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.TxHash;
import org.caucus.engine.core.ChainSpec;

/**
 * One of the two sandbox chains, with the relayer between them. No thread runs that relayer, since a command's process
 * is short-lived: it runs after whatever could give it work.
 */
public final class LinkedSandbox implements Chain, SandboxControls, AutoCloseable {

    private final Sandbox own;
    private final Link link;
    private final AtomicLong lastSeenHeight = new AtomicLong();

    LinkedSandbox(Sandbox own, Path peerFile, Clock clock) {
        this.own = own;
        this.link = new Link(own, peerFile, clock);
    }

    /** Opens {@link ChainSpec#HOME} or {@link ChainSpec#HOST}, and finishes the relaying that others left undone. */
    public static LinkedSandbox open(ChainSpec spec, Path homeFile, Path hostFile, Clock clock) {
        boolean home = spec.equals(ChainSpec.HOME);
        LinkedSandbox sandbox = new LinkedSandbox(
                Sandbox.open(home ? homeFile : hostFile, spec, clock), home ? hostFile : homeFile, clock);
        sandbox.link.runByItself();
        return sandbox;
    }

    public Deployment deployment() {
        return own.deployment();
    }

    /** A new block may mean that a packet has timed out, or that a process was killed before it had relayed. */
    @Override
    public ChainStatus status() {
        ChainStatus status = own.status();
        if (lastSeenHeight.getAndSet(status.latest().height())
                == status.latest().height()) {
            return status;
        }
        link.runByItself();
        return own.status();
    }

    @Override
    public QueryResult query(Query query) {
        return own.query(query);
    }

    @Override
    public Outcome broadcast(ByteString transaction) {
        Outcome outcome = own.broadcast(transaction);
        link.runByItself();
        return outcome;
    }

    @Override
    public Optional<TxResult> transaction(TxHash hash) {
        return own.transaction(hash);
    }

    @Override
    public TxPage search(TxSearch search) {
        return own.search(search);
    }

    @Override
    public Optional<Block> block(long height) {
        return own.block(height);
    }

    @Override
    public List<TxResult> results(Block block) {
        return own.results(block);
    }

    @Override
    public Coin faucet(Address recipient) {
        return own.faucet(recipient);
    }

    @Override
    public BlockInfo advanceClock(Duration by) {
        link.advanceClock(by);
        return own.status().latest();
    }

    @Override
    public void grantRole(Role role, Address holder) {
        own.grantRole(role, holder);
    }

    @Override
    public Relayer relayer() {
        return link;
    }

    @Override
    public List<String> allowList() {
        return own.allowList();
    }

    @Override
    public void setAllowList(List<String> typeUrls) {
        own.setAllowList(typeUrls);
    }

    @Override
    public void close() {
        link.close();
        own.close();
    }
}
