package org.caucus.rpc.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caucus.rpc.mock.MockNode.suffer;

import com.google.protobuf.ByteString;
import java.time.Duration;
import org.caucus.chain.ChainException;
import org.caucus.chain.TxResult;
import org.caucus.cosmos.TxHash;
import org.caucus.rpc.mock.Mishap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FailoverTest extends ClientBench {
    private static final ByteString TX = ByteString.copyFromUtf8("signed");

    @Test
    void failingNodeIsTriedThreeTimesWithGrowingPauses() {
        first.on("abci_query", suffer(Mishap.http(502, "Bad Gateway")));

        ChainException failure = failure(() -> echo(client(first), "a"));

        assertThat(failure).hasMessageContaining("HTTP 502");
        assertThat(failure.original()).isEqualTo("Bad Gateway");
        assertThat(first.calls("abci_query")).hasSize(3);
        assertThat(waits).hasSize(2).isSorted().doesNotHaveDuplicates();
    }

    /** The clock stands at 09:00:00 of that day. */
    @ParameterizedTest
    @ValueSource(strings = {"7", "Mon, 04 Jan 2027 09:00:07 GMT"})
    void retryAfterIsHonoured(String header) {
        first.once("abci_query", suffer(Mishap.tooManyRequests(header)));

        assertThat(echo(client(first), "a")).isEqualTo("a");
        assertThat(waits).containsExactly(Duration.ofSeconds(7));
    }

    @ParameterizedTest
    @ValueSource(strings = {"soon", "-3", "Sun, 03 Jan 2027 09:00:00 GMT"})
    void retryAfterThatMakesNoSenseGivesTheUsualPause(String header) {
        first.once("abci_query", suffer(Mishap.tooManyRequests(header)));

        assertThat(echo(client(first), "a")).isEqualTo("a");
        assertThat(waits).containsExactly(Patience.USUAL.pause());
    }

    @Test
    void nodeThatAsksForALongRestIsLeftAloneUntilThen() {
        RpcChain chain = client(first);
        first.once("status", suffer(Mishap.tooManyRequests("120")));

        assertThat(failure(chain::status)).hasMessageContaining("left alone for 120 s");
        clock.advance(Duration.ofSeconds(100));
        assertThat(failure(chain::status)).hasMessageContaining("left alone for 20 s");
        assertThat(first.calls()).hasSize(1);
        assertThat(waits).isEmpty();

        clock.advance(Duration.ofSeconds(20));
        assertThat(chain.status().latest().height()).isEqualTo(100);
    }

    @Test
    void busyNodeIsWaitedForThoughTheOtherIsDown() {
        first.once("abci_query", suffer(Mishap.tooManyRequests("5")));
        second.goAway();

        assertThat(echo(client(first, second), "a")).isEqualTo("a");
        assertThat(waits.stream().reduce(Duration.ZERO, Duration::plus)).isEqualTo(Duration.ofSeconds(5));
    }

    @Test
    void nextNodeIsTriedAtOnceAndThenKept() {
        RpcChain chain = client(first, second);
        first.on("status", suffer(Mishap.hangUp()));

        assertThat(echo(chain, "a") + echo(chain, "b")).isEqualTo("ab");
        assertThat(first.calls()).hasSize(1);
        assertThat(waits).isEmpty();
    }

    @Test
    void nodesOfAnotherChainOrCatchingUpAreAskedNothingElse() {
        first.on("status", call -> call.forwardWith("/result/node_info", "network", "other-9"));
        second.on("status", call -> call.forwardWith("/result/sync_info", "catching_up", true));

        assertThat(failure(() -> client(first, second).broadcast(TX)))
                .hasMessageContaining(first.uri() + " serves the chain other-9, not test-1")
                .hasMessageContaining(second.uri() + " is still catching up");
        assertThat(first.calls()).allMatch(call -> call.is("status"));
        assertThat(second.calls()).allMatch(call -> call.is("status"));
    }

    @Test
    void nodeIsCheckedAgainAfterAMinute() {
        RpcChain chain = client(first);
        echo(chain, "a");
        first.on("status", call -> call.forwardWith("/result/node_info", "network", "test-2"));
        clock.advance(Duration.ofSeconds(61));

        assertThat(failure(() -> echo(chain, "b"))).hasMessageContaining("test-2");
    }

    @Test
    void nodeFarBehindAnotherIsNotBelievedThoughItSaysItHasCaughtUp() {
        RpcChain chain = client(first, second);
        second.on("status", call -> call.forwardWith("/result/sync_info", "latest_block_height", "40"));
        echo(chain, "a");
        first.goAway();

        assertThat(failure(() -> echo(chain, "b"))).hasMessageContaining("60 blocks behind");

        second.on("status", call -> call.forwardWith("/result/sync_info", "latest_block_height", "98"));
        assertThat(echo(chain, "b")).isEqualTo("b");
    }

    @Test
    void nodeThatCannotLoadItsStateDoesNotSpeakForTheChain() {
        first.on(
                "abci_query",
                call -> call.refusal(
                        18,
                        "failed to load state at height 100; version does not exist (latest height: 100): invalid request"));

        assertThat(echo(client(first, second), "a")).isEqualTo("a");
    }

    @Test
    void nodeWithoutAnIndexGivesWayToOneWithIt() {
        first.on("tx", call -> call.error("transaction indexing is disabled"));
        second.on("tx", call -> call.result("{'tx':'c2lnbmVk','height':'9','tx_result':{'code':0}}"));

        assertThat(client(first, second).transaction(TxHash.of(TX)))
                .map(TxResult::height)
                .contains(9L);
        assertThat(failure(() -> client(first).transaction(TxHash.of(TX))).reason())
                .isEqualTo(ChainException.Reason.NOT_INDEXED);
    }

    @Test
    void refusalAfterALostAnswerIsNoVerdict() {
        first.on("broadcast_tx_sync", suffer(Mishap.hangUp()));
        second.on("broadcast_tx_sync", call -> call.admission(13, "insufficient fee"));

        assertThat(failure(() -> client(first, second).broadcast(TX)).reason())
                .isEqualTo(ChainException.Reason.UNREACHABLE);
        assertThat(client(second).broadcast(TX).code()).isEqualTo(13);
    }

    @Test
    void nodeThatHasTheTransactionAlreadyHasAcceptedIt() {
        first.on("broadcast_tx_sync", call -> call.error("tx already exists in cache"));
        second.on("broadcast_tx_sync", call -> call.admission(19, ""));

        assertThat(client(first).broadcast(TX).isOk()).isTrue();
        assertThat(client(second).broadcast(TX).isOk()).isTrue();
    }

    @Test
    void fullMempoolSendsTheSameBytesToTheNextNode() {
        first.on(
                "broadcast_tx_sync",
                call -> call.error("mempool is full: number of txs 5000 (max: 5000), total txs bytes 9 (max: 99)"));
        second.on("broadcast_tx_sync", call -> call.admission(0, ""));

        assertThat(client(first, second).broadcast(TX).isOk()).isTrue();
        assertThat(second.transactions()).containsExactly("c2lnbmVk");
    }
}
