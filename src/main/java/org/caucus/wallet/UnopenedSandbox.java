package org.caucus.wallet;

import com.google.protobuf.ByteString;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.caucus.chain.Block;
import org.caucus.chain.Chain;
import org.caucus.chain.ChainException;
import org.caucus.chain.ChainStatus;
import org.caucus.chain.Outcome;
import org.caucus.chain.Query;
import org.caucus.chain.QueryResult;
import org.caucus.chain.TxPage;
import org.caucus.chain.TxResult;
import org.caucus.chain.TxSearch;
import org.caucus.cosmos.TxHash;
import org.caucus.wallet.network.Connection;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.problem.Problem;

/** Stands in for a sandbox whose file cannot be opened, and answers everything with the reason. */
record UnopenedSandbox(Problem obstacle) implements Chain {

    /** Its profile has what keys need, which is the chain's id and its prefix. */
    static Connection named(String name, Problem obstacle) {
        boolean first = name.equals(Network.SANDBOX);
        Network bare = Network.ofFile(
                first ? "caucus-sandbox" : "caucus-host", first ? "caucus" : "host", List.of(), Map.of());
        Network network = new Network(
                name,
                bare.chainId(),
                List.of(),
                bare.prefix(),
                bare.gasPrice(),
                bare.gasMargin(),
                List.of(),
                null,
                Map.of(),
                List.of());
        return new Connection(network, new UnopenedSandbox(obstacle), Optional.empty(), () -> {});
    }

    ChainException failure() {
        return new ChainException(ChainException.Reason.LOCAL, obstacle.message(), obstacle.original());
    }

    @Override
    public ChainStatus status() {
        throw failure();
    }

    @Override
    public QueryResult query(Query query) {
        throw failure();
    }

    @Override
    public Outcome broadcast(ByteString transaction) {
        throw failure();
    }

    @Override
    public Optional<TxResult> transaction(TxHash hash) {
        throw failure();
    }

    @Override
    public TxPage search(TxSearch search) {
        throw failure();
    }

    @Override
    public Optional<Block> block(long height) {
        throw failure();
    }

    @Override
    public List<TxResult> results(Block block) {
        throw failure();
    }
}
