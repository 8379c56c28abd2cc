package org.caucus.rpc.client;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.google.protobuf.ByteString;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.caucus.chain.Chain;
import org.caucus.chain.ChainException;
import org.caucus.chain.Query;
import org.caucus.rpc.mock.MockNode;
import org.caucus.testing.TestClock;
import org.junit.jupiter.api.AfterEach;

/** Two mock nodes of one chain, and clients for them whose waits are noted and take no time. */
abstract class ClientBench {
    final MockNode first = MockNode.echoing();
    final MockNode second = MockNode.echoing();
    final TestClock clock = new TestClock();
    final List<Duration> waits = new CopyOnWriteArrayList<>();

    private final List<RpcChain> clients = new ArrayList<>();

    @AfterEach
    void closeAll() {
        clients.forEach(RpcChain::close);
        first.close();
        second.close();
    }

    RpcChain client(MockNode... nodes) {
        return client(Patience.USUAL, Stream.of(nodes).map(MockNode::uri).toArray(URI[]::new));
    }

    RpcChain client(Patience patience, URI... endpoints) {
        RpcChain client = new RpcChain(List.of(endpoints), Optional.of("test-1"), patience, clock, wait -> {
            waits.add(wait);
            clock.advance(wait);
        });
        clients.add(client);
        return client;
    }

    static Query query(String data) {
        return Query.latest("/test/Echo", ByteString.copyFromUtf8(data));
    }

    static String echo(Chain chain, String data) {
        return chain.query(query(data)).value().toStringUtf8();
    }

    static ChainException failure(Runnable request) {
        return catchThrowableOfType(ChainException.class, request::run);
    }
}
