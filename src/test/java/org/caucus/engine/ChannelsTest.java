package org.caucus.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.caucus.engine.Person.ALICE;
import static org.caucus.engine.Person.BOB;

import com.google.protobuf.Any;
import com.google.protobuf.Message;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.caucus.chain.Chain;
import org.caucus.chain.Outcome;
import org.caucus.chain.QueryResult;
import org.caucus.chain.TxResult;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Anys;
import org.caucus.cosmos.proto.channel.Channel;
import org.caucus.cosmos.proto.channel.IdentifiedChannel;
import org.caucus.cosmos.proto.channel.MsgAcknowledgement;
import org.caucus.cosmos.proto.channel.MsgChannelCloseConfirm;
import org.caucus.cosmos.proto.channel.MsgChannelCloseInit;
import org.caucus.cosmos.proto.channel.MsgChannelOpenAck;
import org.caucus.cosmos.proto.channel.MsgChannelOpenConfirm;
import org.caucus.cosmos.proto.channel.MsgChannelOpenInit;
import org.caucus.cosmos.proto.channel.MsgChannelOpenTry;
import org.caucus.cosmos.proto.channel.MsgRecvPacket;
import org.caucus.cosmos.proto.channel.MsgTimeout;
import org.caucus.cosmos.proto.channel.MsgTimeoutOnClose;
import org.caucus.cosmos.proto.channel.PacketState;
import org.caucus.cosmos.proto.channel.QueryChannelRequest;
import org.caucus.cosmos.proto.channel.QueryConnectionChannelsRequest;
import org.caucus.cosmos.proto.channel.QueryPacketCommitmentsRequest;
import org.caucus.cosmos.proto.channel.State;
import org.caucus.cosmos.proto.connection.ConnectionEnd;
import org.caucus.cosmos.proto.connection.QueryConnectionRequest;
import org.caucus.cosmos.proto.ibc.ClientState;
import org.caucus.cosmos.proto.ibc.QueryClientStateRequest;
import org.caucus.engine.core.Protobuf;
import org.caucus.protocol.IbcEndpoints;
import org.caucus.protocol.json.Json;
import org.junit.jupiter.api.Test;

class ChannelsTest extends TwoChains {

    private static final String VERSION =
            "{\"version\":\"ics27-1\",\"controller_connection_id\":\"connection-0\",\"host_connection_id\":\"connection-0\",\"address\":\"%s\",\"encoding\":\"proto3\",\"tx_type\":\"sdk_multi_msg\"}";
    private static final String CLOSE = "{'close_channel':{}}";
    private static final String REOPEN = "{'create_channel':{}}";
    private static final Duration TIMEOUT = Duration.ofSeconds(600);

    @Test
    void handshakeTakesThreeRelayedSteps() {
        Address controller = newController(ORDERED);
        assertThat(latestValue(home.sandbox(), "channel_open_init", "version")).isEqualTo(VERSION.formatted(""));
        assertThat(home.info(controller).getIbcPortId()).isEqualTo("wasm." + controller);

        assertThat(relayer.step()).contains("Offer channel-1 of caucus-sandbox to caucus-host.");
        assertThat(end(host, "icahost").getState()).isEqualTo(State.STATE_TRYOPEN);
        send(controller, "'messages':[]").fails("interchain account information is not set");
        assertThat(relayer.step()).contains("Open channel-1 on caucus-sandbox, as caucus-host has agreed.");
        assertThat(relayer.step()).contains("Open channel-1 on caucus-host, which ends the handshake.");
        assertThat(relayer.step()).isEmpty();

        Address account = accountOf(controller);
        assertThat(account.bytes()).hasSize(32);
        assertThat(end(host, "icahost").getState()).isEqualTo(State.STATE_OPEN);
        assertThat(end(home.sandbox(), "wasm." + controller).getVersion()).isEqualTo(VERSION.formatted(account));
        home.ask(controller, "{'get_channel':{}}")
                .answers(
                        "{'channel':{'endpoint':{'port_id':'wasm.%s','channel_id':'channel-1'},'counterparty_endpoint':{'port_id':'icahost','channel_id':'channel-1'},"
                                + "'order':'ORDER_ORDERED','version':%s,'connection_id':'connection-0'},'channel_status':'STATE_OPEN'}",
                        controller, Json.tree(VERSION.formatted(account)));
    }

    @Test
    void packetIsCommittedUntilItsAnswerIsBack() {
        Address controller = fundedController(UNORDERED);
        TxResult sent = pay(controller, 5);
        assertThat(Long.parseLong(valueOf(sent, "send_packet", "packet_timeout_timestamp")))
                .isEqualTo(home.sandbox().status().latest().time().plus(TIMEOUT).toEpochMilli() * 1_000_000);

        assertThat(relayer.step()).contains("Deliver packet 1 of channel-1 to caucus-host.");
        assertThat(paid()).isEqualTo(5);
        assertThat(committed(controller)).containsExactly(1L);
        assertThat(relayer.deliverAll())
                .containsExactly("Bring the answer to packet 1 of channel-1 back to caucus-sandbox.");

        assertThat(committed(controller)).isEmpty();
        assertThat(latestValue(home.sandbox(), "wasm-acknowledge_packet", "packet_ack_base64"))
                .isEqualTo("EiYKJC9jb3Ntb3MuYmFuay52MWJldGExLk1zZ1NlbmRSZXNwb25zZQ==");
        assertCounts(controller, 1, 0, 0);
    }

    @Test
    void wrongHostConnectionStallsOnlyItsOwnHandshakeUntilNewOptionsAreGiven() {
        Address stalled = home.instantiate(
                        ALICE,
                        "ica_controller",
                        "{'channel_open_init_options':" + OPTIONS + "}",
                        "connection-9",
                        ORDERED)
                .created();
        Address other = newController(ORDERED);

        assertThat(relayer.deliverAll()).hasSize(3);
        assertThat(statusOf(other)).isEqualTo("STATE_OPEN");
        assertThat(relayer.waiting())
                .singleElement()
                .asString()
                .endsWith("expected connection-0, got connection-9: invalid connection.");

        home.execute(
                        ALICE,
                        stalled,
                        "{'create_channel':{'channel_open_init_options':" + OPTIONS + "}}",
                        "connection-0",
                        UNORDERED)
                .succeeds();
        relayer.deliverAll();
        assertThat(statusOf(stalled)).isEqualTo("STATE_OPEN");
        assertThat(accountOf(stalled)).isNotEqualTo(accountOf(other));
    }

    @Test
    void timeoutClosesAnOrderedChannelWhichReopensToTheSameAccount() {
        Address controller = fundedController(ORDERED);
        Address account = accountOf(controller);
        pay(controller, 1);
        send(controller, "'messages':[%s],'timeout_seconds':9999", payment(2)).succeeds();
        home.pass(TIMEOUT);

        assertThat(relayer.deliverAll())
                .containsExactly(
                        "Tell caucus-sandbox that packet 1 of channel-1 has timed out.",
                        "Close channel-1 on caucus-host, as its other end is closed.",
                        "Tell caucus-sandbox that the channel closed before packet 2 of channel-1 arrived.");
        assertThat(statusOf(controller)).isEqualTo("STATE_CLOSED");
        send(controller, "'messages':[]").fails("channel is not OPEN (got STATE_CLOSED)");

        home.execute(ALICE, controller, REOPEN).succeeds();
        relayer.deliverAll();
        assertThat(valueOf(pay(controller, 4), "send_packet", "packet_src_channel"))
                .isEqualTo("channel-2");
        relayer.deliverAll();
        assertThat(accountOf(controller)).isEqualTo(account);
        assertThat(held(host, account, "uhost")).isEqualTo(TestChain.GIFT - 4);
        assertCounts(controller, 1, 0, 2);
    }

    @Test
    void timeoutOnAnUnorderedChannelAffectsThatPacketAlone() {
        Address controller = fundedController(UNORDERED);
        pay(controller, 1);
        send(controller, "'messages':[%s],'timeout_seconds':9999", payment(2)).succeeds();
        home.pass(TIMEOUT);
        relayer.deliverAll();

        assertThat(statusOf(controller)).isEqualTo("STATE_OPEN");
        assertThat(paid()).isEqualTo(2);
        assertCounts(controller, 1, 0, 1);
    }

    @Test
    void packetThatArrivedInTimeIsAcknowledgedHoweverLate() {
        Address controller = fundedController(ORDERED);
        pay(controller, 1);
        home.pass(TIMEOUT.minusSeconds(1));
        relayer.step();
        home.pass(Duration.ofDays(1));
        relayer.deliverAll();

        assertCounts(controller, 1, 0, 0);
    }

    @Test
    void orderedChannelSaysWhichPacketsWaitTheirTurn() {
        Address controller = fundedController(ORDERED);
        pay(controller, 1);
        pay(controller, 2);

        assertThat(relayer.waiting())
                .containsExactly(
                        "Deliver packet 1 of channel-1 to caucus-host.",
                        "Deliver packet 2 of channel-1 to caucus-host. It waits for the packet before it.");
        assertThat(paid()).isZero();
    }

    @Test
    void closingAndReopeningAtOnceSettlesTheOldPacketFirst() {
        Address controller = fundedController(UNORDERED);
        Address account = accountOf(controller);
        pay(controller, 1);
        home.execute(ALICE, controller, CLOSE).succeeds();
        home.execute(
                        ALICE,
                        controller,
                        "{'create_channel':{'channel_open_init_options':" + OPTIONS + "}}",
                        "connection-0",
                        ORDERED)
                .succeeds();
        relayer.deliverAll();

        assertThat(statusOf(controller)).isEqualTo("STATE_OPEN");
        assertThat(home.ask(controller, "{'get_channel':{}}").all("order")).containsExactly(ORDERED);
        assertThat(accountOf(controller)).isEqualTo(account);
        assertThat(paid()).isZero();
        assertCounts(controller, 0, 0, 1);
    }

    @Test
    void channelOpensAndClosesOnlyOnceAndOnlyForTheOwner() {
        Address controller = newController(ORDERED);
        home.execute(ALICE, controller, CLOSE).fails("not found");
        relayer.deliverAll();

        for (String message : List.of(CLOSE, REOPEN, "{'send_cosmos_msgs':{'messages':[]}}")) {
            home.execute(BOB, controller, message).fails("Caller is not the contract's current owner");
        }
        home.execute(ALICE, controller, REOPEN).fails("active channel already set for this contract");
        home.execute(ALICE, controller, CLOSE).succeeds();
        home.execute(ALICE, controller, CLOSE).fails("invalid channel status: expected STATE_OPEN, got STATE_CLOSED");
    }

    @Test
    void onlyTheContractBeginsToOpenOrClose() {
        Address controller = fundedController(ORDERED);
        String port = "wasm." + controller;
        Channel wanted =
                end(home.sandbox(), port).toBuilder().setState(State.STATE_INIT).build();

        home.call(
                        ALICE,
                        MsgChannelOpenInit.newBuilder()
                                .setPortId(port)
                                .setChannel(wanted)
                                .setSigner(ALICE.toString())
                                .build())
                .fails("MsgChannelOpenInit is not allowed");
        home.call(
                        ALICE,
                        MsgChannelCloseInit.newBuilder()
                                .setPortId(port)
                                .setChannelId("channel-1")
                                .setSigner(ALICE.toString())
                                .build())
                .fails("MsgChannelCloseInit is not allowed");
        home.call(
                        ALICE,
                        MsgChannelCloseInit.newBuilder()
                                .setPortId("transfer")
                                .setChannelId("channel-0")
                                .setSigner(ALICE.toString())
                                .build())
                .fails("user cannot close channel");
        home.instantiate(
                        ALICE,
                        "ica_controller",
                        "{'channel_open_init_options':{'connection_id':'connection-0','counterparty_connection_id':'connection-0','counterparty_port_id':'transfer'}}")
                .fails("invalid host port");
    }

    @Test
    void usersCannotTakeTheRelayersSteps() {
        String signer = ALICE.toString();
        for (Message step : List.<Message>of(
                MsgRecvPacket.newBuilder().setSigner(signer).build(),
                MsgAcknowledgement.newBuilder().setSigner(signer).build(),
                MsgTimeout.newBuilder().setSigner(signer).build(),
                MsgTimeoutOnClose.newBuilder().setSigner(signer).build(),
                MsgChannelOpenTry.newBuilder().setSigner(signer).build(),
                MsgChannelOpenAck.newBuilder().setSigner(signer).build(),
                MsgChannelOpenConfirm.newBuilder().setSigner(signer).build(),
                MsgChannelCloseConfirm.newBuilder().setSigner(signer).build())) {
            assertThat(linked.broadcast(home.call(ALICE, step).draft().sign(ALICE))
                            .log())
                    .startsWith("unable to resolve type URL " + Anys.typeUrl(step));
        }
    }

    @Test
    void eachChainsConnectionLeadsToTheOther() {
        Map.of(home.sandbox(), "caucus-host", host, "caucus-sandbox").forEach((chain, other) -> {
            ConnectionEnd connection = ask(
                            chain,
                            IbcEndpoints.CONNECTION,
                            QueryConnectionRequest.newBuilder()
                                    .setConnectionId("connection-0")
                                    .build())
                    .getConnection();
            Any client = ask(
                            chain,
                            IbcEndpoints.CLIENT_STATE,
                            QueryClientStateRequest.newBuilder()
                                    .setClientId(connection.getClientId())
                                    .build())
                    .getClientState();

            assertThat(connection.getCounterparty().getConnectionId()).isEqualTo("connection-0");
            assertThat(client.getTypeUrl()).isEqualTo("/ibc.lightclients.tendermint.v1.ClientState");
            assertThat(Protobuf.parse(ClientState.parser(), client.getValue()).getChainId())
                    .isEqualTo(other);
            assertThat(ask(
                                    chain,
                                    IbcEndpoints.CONNECTION_CHANNELS,
                                    QueryConnectionChannelsRequest.newBuilder()
                                            .setConnection("connection-0")
                                            .build())
                            .getChannelsList())
                    .extracting(
                            IdentifiedChannel::getPortId, IdentifiedChannel::getChannelId, IdentifiedChannel::getState)
                    .containsExactly(tuple("transfer", "channel-0", State.STATE_OPEN));
        });
    }

    @Test
    void whatIsMissingIsNotFoundInIbcGosWords() {
        assertThat(List.of(
                        home.attempt(
                                IbcEndpoints.CLIENT_STATE,
                                QueryClientStateRequest.newBuilder()
                                        .setClientId("07-tendermint-9")
                                        .build()),
                        home.attempt(
                                IbcEndpoints.CONNECTION,
                                QueryConnectionRequest.newBuilder()
                                        .setConnectionId("connection-9")
                                        .build()),
                        home.attempt(
                                IbcEndpoints.CHANNEL,
                                QueryChannelRequest.newBuilder()
                                        .setPortId("icahost")
                                        .setChannelId("channel-0")
                                        .build()),
                        home.attempt(
                                IbcEndpoints.PACKET_COMMITMENTS,
                                QueryPacketCommitmentsRequest.newBuilder()
                                        .setPortId("transfer")
                                        .setChannelId("channel-9")
                                        .build())))
                .extracting(QueryResult::outcome)
                .containsExactlyElementsOf(Stream.of(
                                "07-tendermint-9: light client not found",
                                "connection-9: connection not found",
                                "port-id: icahost, channel-id channel-0: channel not found",
                                "port ID (transfer) channel ID (channel-9): channel not found")
                        .map(cause -> new Outcome(
                                22, "sdk", "rpc error: code = NotFound desc = " + cause + ": key not found"))
                        .toList());
    }

    private static Channel end(Chain chain, String port) {
        return ask(
                        chain,
                        IbcEndpoints.CHANNEL,
                        QueryChannelRequest.newBuilder()
                                .setPortId(port)
                                .setChannelId("channel-1")
                                .build())
                .getChannel();
    }

    private List<Long> committed(Address controller) {
        return home
                .query(
                        IbcEndpoints.PACKET_COMMITMENTS,
                        QueryPacketCommitmentsRequest.newBuilder()
                                .setPortId("wasm." + controller)
                                .setChannelId("channel-1")
                                .build())
                .getCommitmentsList()
                .stream()
                .map(PacketState::getSequence)
                .toList();
    }
}
