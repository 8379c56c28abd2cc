package org.caucus.engine;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.Message;
import java.util.List;
import java.util.stream.Stream;
import org.caucus.chain.Outcome;
import org.caucus.chain.TxResult;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.Event;
import org.caucus.cosmos.UnsignedTx;

/** A transaction that has not been sent yet. A test sends it by saying how it must end. */
public record Call(TestChain chain, Person sender, List<Message> messages) {

    /** The same contract call, with funds. */
    public Call paying(Coin... funds) {
        Message call = messages.get(0);
        Message paid = call.toBuilder()
                .setField(
                        call.getDescriptorForType().findFieldByName("funds"),
                        Coins.of(funds).toProto())
                .build();
        return new Call(chain, sender, List.of(paid));
    }

    public Call paying(long ucau) {
        return paying(Coin.of(ucau, "ucau"));
    }

    public UnsignedTx draft() {
        return chain.draft(sender.address(), messages);
    }

    public TxResult send() {
        return chain.deliver(draft().sign(sender));
    }

    public TxResult succeeds() {
        TxResult result = send();
        assertThat(result.outcome()).isEqualTo(Outcome.OK);
        return result;
    }

    public void fails(String error) {
        Outcome outcome = send().outcome();
        assertThat(outcome.code())
                .as("the code of a call that must fail with: %s", error)
                .isNotZero();
        assertThat(outcome.log()).contains(error);
    }

    /** Fails in its first message, with exactly this code and text. */
    public void fails(String codespace, int code, String error) {
        assertThat(send().outcome())
                .isEqualTo(new Outcome(code, codespace, "failed to execute message; message index: 0: " + error));
    }

    /** Succeeds, and gives the events of its first message but for {@code message} events, each {@link #spelled}. */
    public List<String> events() {
        return succeeds().events().stream()
                .filter(event -> !event.type().equals("message"))
                .map(Call::spelled)
                .filter(event -> event.endsWith(" msg_index=0"))
                .map(event -> event.replace(" msg_index=0", ""))
                .toList();
    }

    /** Succeeds, and the first {@code wasm} event has exactly these {@code key=value} pairs after the address. */
    public TxResult reports(String attributes, Object... values) {
        TxResult result = succeeds();
        Event event = eventsOf(result, "wasm").get(0);
        assertThat(event.attributes().get(0).key()).isEqualTo("_contract_address");
        assertThat(pairs(event.attributes().stream().skip(1))).isEqualTo(attributes.formatted(values) + " msg_index=0");
        return result;
    }

    /** Succeeds, and gives the address of the first contract that it made. */
    public Address created() {
        return Address.parse(eventsOf(succeeds(), "instantiate")
                .get(0)
                .value("_contract_address")
                .orElseThrow());
    }

    public static List<Event> eventsOf(TxResult result, String type) {
        return result.events().stream()
                .filter(event -> event.type().equals(type))
                .toList();
    }

    /** An event as {@code type: key=value key=value}. */
    public static String spelled(Event event) {
        return event.type() + ": " + pairs(event.attributes().stream());
    }

    private static String pairs(Stream<Event.Attribute> attributes) {
        return attributes
                .map(attribute -> attribute.key() + "=" + attribute.value())
                .collect(joining(" "));
    }
}
