package org.caucus.engine;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.caucus.engine.Person.ALICE;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.caucus.chain.Chain;
import org.caucus.chain.Condition;
import org.caucus.chain.TxSearch;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Event;
import org.junit.jupiter.api.Test;

/**
 * The resource holds the types and keys of each message's events, in their order, as two wasmd 0.61 chains gave them with
 * cw-ica-controller 0.6.0 and Hermes.
 */
class IbcEventsTest extends TwoChains {

    private record Shape(String message, List<String> events) {}

    @Test
    void everyStepHasTheEventsOfRealChains() throws IOException {
        Address ordered = fundedController(ORDERED);
        Address unordered = fundedController(UNORDERED);
        send(ordered, "'messages':[%s],'queries':[{'staking':{'bonded_denom':{}}}]", payment(5))
                .succeeds();
        pay(ordered, 2 * TestChain.GIFT);
        relayer.deliverAll();
        pay(ordered, 1);
        pay(unordered, 1);
        linked.advanceClock(Duration.ofHours(1));
        home.execute(ALICE, ordered, "{'create_channel':{}}").succeeds();
        home.execute(ALICE, unordered, "{'close_channel':{}}").succeeds();

        try (InputStream real = getClass().getResourceAsStream("real-ibc-events.json")) {
            assertThat(Stream.of(home.sandbox(), host).flatMap(IbcEventsTest::shapes))
                    .contains(new ObjectMapper().readValue(real, Shape[].class));
        }
    }

    private static Stream<Shape> shapes(Chain chain) {
        Condition ofMessage = new Condition("message.action", Condition.Operator.EXISTS, "");
        return chain.search(new TxSearch(List.of(ofMessage), 1, TxSearch.MAX_PAGE_SIZE, false)).transactions().stream()
                .map(result -> result.events().stream()
                        .filter(event -> event.value("msg_index").isPresent())
                        .toList())
                .map(events -> new Shape(
                        events.get(0).value("action").orElseThrow(),
                        events.stream()
                                .map(event -> event.type() + ": "
                                        + event.attributes().stream()
                                                .map(Event.Attribute::key)
                                                .collect(joining(" ")))
                                .toList()));
    }
}
