package org.caucus.rpc.client;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.caucus.chain.Chain;
import org.caucus.rpc.mock.Mishap;
import org.caucus.rpc.mock.MockNode;
import org.caucus.rpc.mock.RpcCall;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class BatchTest extends ClientBench {
    private static List<String> numbers(int count) {
        return IntStream.range(0, count).mapToObj(Integer::toString).toList();
    }

    private static List<String> echoAll(Chain chain, int count) {
        return chain.queryAll(numbers(count).stream().map(ClientBench::query).toList()).stream()
                .map(result -> result.value().toStringUtf8())
                .toList();
    }

    @Test
    void listGoesInBatchesOfTenAndALoneRequestByItself() {
        assertThat(echoAll(client(first), 31)).isEqualTo(numbers(31));
        assertThat(first.batchSizes()).containsExactly(10, 10, 10);
    }

    @Test
    void fourBatchesRunAtOnceAndNoMore() {
        AtomicInteger running = new AtomicInteger();
        AtomicInteger most = new AtomicInteger();
        Phaser fourTogether = new Phaser(4);
        first.onBatch(answers -> {
            most.accumulateAndGet(running.incrementAndGet(), Math::max);
            fourTogether.arriveAndAwaitAdvance();
            running.decrementAndGet();
            return answers;
        });
        try {
            assertThat(echoAll(client(first), 120)).isEqualTo(numbers(120));
            assertThat(most).hasValue(4);
        } finally {
            fourTogether.forceTermination();
        }
    }

    @Test
    void answersAreMatchedByTheirIds() {
        first.onBatch(answers -> {
            ArrayNode reversed = answers.arrayNode();
            answers.forEach(answer -> reversed.insert(0, answer));
            return reversed;
        });

        assertThat(echoAll(client(first), 14)).isEqualTo(numbers(14));
    }

    @Test
    void batchWithOneAnswerTwiceIsRefused() {
        first.onBatch(answers ->
                answers.arrayNode().add(answers.get(0)).add(answers.get(0)).add(answers.get(2)));

        assertThat(failure(() -> echoAll(client(first), 3))).hasMessageContaining("not CometBFT's");
    }

    static Stream<Named<Function<ArrayNode, JsonNode>>> gateways() {
        ObjectNode refusal =
                RpcCall.object("{'jsonrpc':'2.0','id':null,'error':{'code':-32600,'message':'no batches'}}");
        return Stream.of(
                Named.of("the first answer as a bare object", answers -> answers.get(0)),
                Named.of("a shorter list", answers -> answers.arrayNode().add(answers.get(0))),
                Named.of("one error", answers -> refusal),
                Named.of(
                        "an error for each",
                        answers -> answers.arrayNode().addAll(Collections.nCopies(answers.size(), refusal))),
                Named.of("HTTP 400 with a page", answers -> {
                    throw Mishap.http(400, "<html>Batch requests are not allowed</html>");
                }),
                Named.of("HTTP 413 with JSON of its own", answers -> {
                    throw Mishap.http(413, "{\"message\":\"batch too large\"}");
                }));
    }

    @ParameterizedTest
    @MethodSource("gateways")
    void gatewayThatRefusesBatchesIsAskedOneByOneFromThenOn(Function<ArrayNode, JsonNode> gateway) {
        RpcChain chain = client(first);
        first.onBatch(gateway);

        assertThat(echoAll(chain, 5)).isEqualTo(numbers(5));
        assertThat(echoAll(chain, 7)).isEqualTo(numbers(7));
        assertThat(first.batchSizes()).containsExactly(5);
    }

    @Test
    void rateLimitIsNotAnsweredWithMoreRequests() {
        first.once("abci_query", MockNode.suffer(Mishap.tooManyRequests("1")));

        assertThat(echoAll(client(first), 5)).isEqualTo(numbers(5));
        assertThat(first.batchSizes()).containsExactly(5, 5);
    }

    @Test
    void oneFailedRequestFailsTheWholeList() {
        first.on(call -> call.data().toStringUtf8().equals("23"), call -> call.error("out of memory"));

        assertThat(failure(() -> echoAll(client(first), 25)).original()).contains("out of memory");
    }

    @Test
    void closedClientStillAnswersThoseWhoHoldIt() {
        RpcChain chain = client(first);
        chain.close();

        assertThat(echoAll(chain, 12)).isEqualTo(numbers(12));
    }
}
