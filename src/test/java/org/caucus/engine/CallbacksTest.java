package org.caucus.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caucus.engine.Person.ALICE;
import static org.caucus.protocol.Literals.tree;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import org.caucus.chain.TxResult;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.engine.core.ChainSpec;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.stake.Stakes;
import org.junit.jupiter.api.Test;

class CallbacksTest extends TwoChains {

    private static final String ACKNOWLEDGED = "/on_acknowledgement_packet_callback";
    private static final Address RELAYER = ChainSpec.HOME.moduleAddress("relayer");

    private final Address listener =
            home.instantiate(ALICE, Listener.CODE, "{}").created();
    private final Address controller = home.instantiate(
                    ALICE,
                    "ica_controller",
                    "{'send_callbacks_to':'%s','channel_open_init_options':" + OPTIONS + "}",
                    listener,
                    "connection-0",
                    ORDERED)
            .created();

    @Test
    void openingTellsTheChannelAndTheAccount() {
        relayer.deliverAll();

        assertThat(heard(""))
                .isEqualTo(tree(
                        "{'on_channel_open_ack_callback':{'channel':%s,'ica_address':'%s','tx_encoding':'proto3'}}",
                        home.ask(controller, "{'get_channel':{}}").value().get("channel"), accountOf(controller)));
    }

    @Test
    void successErrorAndTimeoutEachTellTheOriginalPacket() {
        open();
        TxResult good = pay(controller, 1);
        relayer.deliverAll();
        assertThat(heard(ACKNOWLEDGED))
                .isEqualTo(tree(
                        "{'ica_acknowledgement':{'result':'EiYKJC9jb3Ntb3MuYmFuay52MWJldGExLk1zZ1NlbmRSZXNwb25zZQ=='},'original_packet':%s,'relayer':'%s'}",
                        packet(good, 1), RELAYER));

        TxResult bad = pay(controller, TestChain.GIFT);
        relayer.deliverAll();
        String error = "{'error':'ABCI code: 5: error handling packet: see events for details'}";
        assertThat(heard(ACKNOWLEDGED))
                .isEqualTo(tree(
                        "{'ica_acknowledgement':%s,'original_packet':%s,'relayer':'%s','query_result':%s}",
                        error, packet(bad, 2), RELAYER, error));

        TxResult late = pay(controller, 1);
        linked.advanceClock(Duration.ofHours(1));
        assertThat(heard(""))
                .isEqualTo(tree(
                        "{'on_timeout_packet_callback':{'original_packet':%s,'relayer':'%s'}}",
                        packet(late, 3), RELAYER));
    }

    @Test
    void failingCallbackKeepsTheChannelFromOpening() {
        refuse(true);
        assertThat(relayer.deliverAll()).hasSize(1);
        assertThat(relayer.waiting()).singleElement().asString().contains("The chain refuses: not listening");
        home.ask(controller, "{'get_channel':{}}").fails("not found");

        refuse(false);
        relayer.deliverAll();
        assertThat(statusOf(controller)).isEqualTo("STATE_OPEN");
    }

    @Test
    void failingCallbackHaltsItsOwnChannelOnlyAndMakesNoBlocks() {
        open();
        Address other = fundedController(ORDERED);
        refuse(true);
        pay(controller, 1);
        pay(controller, 2);
        pay(other, 4);

        relayer.deliverAll();
        long height = home.height();
        assertThat(relayer.deliverAll()).isEmpty();
        assertThat(home.height()).isEqualTo(height);
        assertThat(relayer.waiting()).hasSize(2);
        assertCounts(other, 1, 0, 0);

        home.execute(ALICE, controller, "{'update_callback_address':{}}").succeeds();
        relayer.deliverAll();
        assertCounts(controller, 2, 0, 0);
        assertThat(paid()).isEqualTo(7);
    }

    @Test
    void bankQueriesSeeWhatThePacketDid() {
        open();
        String five = "{'denom':'uhost','amount':'5'}";
        String naming =
                "{'description':'','denom_units':[{'denom':'uhost','exponent':0,'aliases':[]},{'denom':'host','exponent':6,'aliases':[]}],"
                        + "'base':'uhost','display':'host','name':'','symbol':'HOST','uri':'','uri_hash':''}";
        send(
                        controller,
                        "'messages':[%s],'queries':[{'bank':{'balance':{'address':'%2$s','denom':'uhost'}}},{'bank':{'all_balances':{'address':'%2$s'}}},"
                                + "{'bank':{'supply':{'denom':'uhost'}}},{'bank':{'denom_metadata':{'denom':'uhost'}}},{'bank':{'all_denom_metadata':{}}},"
                                + "{'stargate':{'path':'/cosmos.bank.v1beta1.Query/SupplyOf','data':'CgN1bm8='}}]",
                        payment(5),
                        PAYEE)
                .succeeds();
        relayer.deliverAll();

        assertThat(heard(ACKNOWLEDGED + "/query_result"))
                .isEqualTo(tree(
                        "{'success':{'height':%s,'responses':[{'bank':{'balance':{'amount':%2$s}}},{'bank':{'all_balances':{'amount':[%2$s]}}},"
                                + "{'bank':{'supply':{'amount':{'denom':'uhost','amount':'%3$s'}}}},{'bank':{'denom_metadata':{'metadata':%4$s}}},"
                                + "{'bank':{'all_denom_metadata':{'metadata':[%4$s],'next_key':''}}},{'stargate':{'data':'CggKA3VubxIBMA==','path':'/cosmos.bank.v1beta1.Query/SupplyOf'}}]}}",
                        host.status().latest().height(), five, TestChain.GIFT + TestChain.GENESIS_STAKE, naming));
    }

    @Test
    void stakingQueriesAreDecodedWithRatesThatAreTooLarge() {
        open();
        Address account = accountOf(controller);
        Address large = new Stakes(new Node(host)).validators().get(0).operator();
        String stake =
                "{'delegator':'%s','validator':'%s','amount':{'denom':'uhost','amount':'7'}}".formatted(account, large);
        send(
                        controller,
                        "'messages':[{'staking':{'delegate':{'validator':'%2$s','amount':{'denom':'uhost','amount':'7'}}}}],"
                                + "'queries':[{'staking':{'bonded_denom':{}}},{'staking':{'delegation':{'delegator':'%1$s','validator':'%2$s'}}},"
                                + "{'staking':{'all_delegations':{'delegator':'%1$s'}}},{'staking':{'validator':{'address':'%2$s'}}},{'staking':{'all_validators':{}}}]",
                        account,
                        large)
                .succeeds();
        relayer.deliverAll();

        JsonNode answers = heard(ACKNOWLEDGED + "/query_result/success/responses");
        assertThat(answers.valueStream().limit(3))
                .containsExactly(
                        tree("{'staking':{'bonded_denom':{'denom':'uhost'}}}"),
                        tree("{'staking':{'delegation':{'delegation':%s}}}", stake),
                        tree("{'staking':{'all_delegations':{'delegations':[%s]}}}", stake));
        JsonNode validator = answers.at("/3/staking/validator/validator");
        assertThat(validator.fieldNames())
                .toIterable()
                .containsExactly("address", "commission", "max_commission", "max_change_rate");
        assertThat(validator.get("commission").asText()).isEqualTo("50000000000000000");
        assertThat(answers.at("/4/staking/all_validators/validators"))
                .hasSize(4)
                .contains(validator);
    }

    private void open() {
        relayer.deliverAll();
        host.faucet(accountOf(controller));
    }

    private void refuse(boolean refusing) {
        home.execute(ALICE, listener, "{'refuse':%s}", refusing).succeeds();
    }

    private JsonNode heard(String pointer) {
        return home.ask(listener, "{}").value().at(pointer);
    }

    private String packet(TxResult sending, int sequence) {
        return "{'data':'%s','src':{'port_id':'wasm.%s','channel_id':'channel-1'},'dest':{'port_id':'icahost','channel_id':'channel-1'},'sequence':%d,'timeout':{'block':null,'timestamp':'%s'}}"
                .formatted(
                        Bytes.base64(Bytes.utf8(packetOf(sending))),
                        controller,
                        sequence,
                        valueOf(sending, "send_packet", "packet_timeout_timestamp"));
    }
}
