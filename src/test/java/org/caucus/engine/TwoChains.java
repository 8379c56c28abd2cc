package org.caucus.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caucus.engine.Person.ALICE;
import static org.caucus.protocol.Literals.tree;

import com.google.protobuf.Message;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.caucus.chain.Chain;
import org.caucus.chain.Condition;
import org.caucus.chain.Relayer;
import org.caucus.chain.TxResult;
import org.caucus.chain.TxSearch;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Endpoint;
import org.caucus.engine.builtin.BuiltinContract;
import org.caucus.engine.core.ChainSpec;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.network.Question;
import org.junit.jupiter.api.AfterEach;

/** Both sandbox chains. What is sent through {@link #home} waits until a test calls the relayer. */
abstract class TwoChains {

    static final Address PAYEE = Address.of("host", TestChain.nobody(1).bytes());
    static final String ORDERED = "ORDER_ORDERED";
    static final String UNORDERED = "ORDER_UNORDERED";
    static final String OPTIONS =
            "{'connection_id':'connection-0','counterparty_connection_id':'%s','channel_ordering':'%s'}";

    final TestChain home = new TestChain(Stream.<BuiltinContract<?, ?, ?>>concat(
                    Builtins.contracts().stream()
                            .filter(contract -> !contract.name().equals(Listener.CODE)),
                    Stream.of(new Listener()))
            .toList());
    final Path hostFile = home.file().resolveSibling("host.db");
    final Sandbox host = Sandbox.open(hostFile, ChainSpec.HOST, home.clock());
    final LinkedSandbox linked = new LinkedSandbox(home.sandbox(), hostFile, home.clock());
    final Relayer relayer = linked.relayer();

    @AfterEach
    void close() throws IOException {
        linked.close();
        host.close();
        home.close();
    }

    /** A controller of ALICE's whose handshake has begun. */
    Address newController(String ordering) {
        return home.instantiate(
                        ALICE,
                        "ica_controller",
                        "{'channel_open_init_options':" + OPTIONS + "}",
                        "connection-0",
                        ordering)
                .created();
    }

    /** The same with its channel open, and the faucet's gift in its account. */
    Address fundedController(String ordering) {
        Address controller = newController(ordering);
        relayer.deliverAll();
        host.faucet(accountOf(controller));
        return controller;
    }

    Address accountOf(Address controller) {
        return Address.parse(home.ask(controller, "{'get_contract_state':{}}")
                .all("ica_address")
                .get(0));
    }

    String statusOf(Address controller) {
        return home.ask(controller, "{'get_channel':{}}")
                .value()
                .path("channel_status")
                .asText();
    }

    /** How many packets succeeded, failed and timed out. */
    void assertCounts(Address controller, int success, int error, int timeout) {
        assertThat(home.raw(controller, "callback_counter"))
                .isEqualTo(tree("{'success':%s,'error':%s,'timeout':%s}", success, error, timeout));
    }

    static String payment(long uhost) {
        return "{'bank':{'send':{'to_address':'%s','amount':[{'denom':'uhost','amount':'%s'}]}}}"
                .formatted(PAYEE, uhost);
    }

    Call send(Address controller, String fields, Object... values) {
        return home.execute(ALICE, controller, "{'send_cosmos_msgs':{" + fields + "}}", values);
    }

    TxResult pay(Address controller, long uhost) {
        return send(controller, "'messages':[%s]", payment(uhost)).succeeds();
    }

    long paid() {
        return held(host, PAYEE, "uhost");
    }

    static long held(Chain chain, Address holder, String denom) {
        return new Node(chain).balances(holder).amountOf(denom).longValueExact();
    }

    static <Q extends Message, R extends Message> R ask(Chain chain, Endpoint<Q, R> endpoint, Q request) {
        return new Node(chain).ask(Question.of(endpoint, request));
    }

    /** The latest transaction that has an attribute, named as in a search. */
    static TxResult latest(Chain chain, String key) {
        return chain.search(new TxSearch(List.of(new Condition(key, Condition.Operator.EXISTS, "")), 1, 1, true))
                .transactions()
                .get(0);
    }

    static String latestValue(Chain chain, String type, String key) {
        return valueOf(latest(chain, type + "." + key), type, key);
    }

    static String valueOf(TxResult result, String type, String key) {
        return Call.eventsOf(result, type).get(0).value(key).orElseThrow();
    }

    static String packetOf(TxResult sending) {
        return Bytes.fromHex(valueOf(sending, "send_packet", "packet_data_hex")).toStringUtf8();
    }

    String lastAcknowledgement() {
        return Bytes.fromHex(latestValue(host, "write_acknowledgement", "packet_ack_hex"))
                .toStringUtf8();
    }

    void assertHostRefused(int code, String reason) {
        assertThat(lastAcknowledgement())
                .isEqualTo(
                        "{\"error\":\"ABCI code: %d: error handling packet: see events for details\"}".formatted(code));
        assertThat(latestValue(host, "ibccallbackerror-ics27_packet", "ibccallbackerror-error"))
                .contains(reason);
    }
}
