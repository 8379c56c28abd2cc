package org.caucus.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caucus.engine.Person.ALICE;
import static org.caucus.engine.Person.BOB;
import static org.caucus.protocol.Literals.base64;
import static org.caucus.protocol.Literals.tree;

import java.time.Duration;
import org.caucus.chain.TxResult;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.proto.wasm.MsgMigrateContract;
import org.caucus.protocol.Literals;
import org.caucus.protocol.ica.PacketData;
import org.junit.jupiter.api.Test;

class LegacyControllerTest extends TwoChains {

    private static final String PAYMENT =
            "{'messages':[{'@type':'/cosmos.bank.v1beta1.MsgSend','from_address':'%s','to_address':'%s','amount':[{'denom':'uhost','amount':'8'}]}]}";
    private static final String CUSTOM = "{'send_custom_ica_messages':{'messages':'%s'}}";
    private static final String PREDEFINED = "{'send_predefined_action':{'to_address':'%s'}}";

    private final Address controller =
            home.instantiate(ALICE, "ica_controller_v01", "{}").created();

    @Test
    void relayerOpensAnOrderedJsonChannel() {
        home.ask(controller, "{'get_contract_state':{}}").answers("{'admin':'%s'}", ALICE);
        home.execute(ALICE, controller, PREDEFINED, PAYEE).fails("ica information is not set");

        assertThat(relayer.deliverAll()).hasSize(4);

        home.ask(controller, "{'get_contract_state':{}}")
                .answers(
                        "{'admin':'%s','ica_info':{'ica_address':'%s','channel_id':'channel-1','encoding':'proto3json'}}",
                        ALICE, accountOf(controller));
        assertThat(home.ask(controller, "{'get_channel':{}}").all("order")).containsExactly(ORDERED);
        assertThat(home.raw(controller, "contract_info"))
                .isEqualTo(tree("{'contract':'caucus:ica_controller','version':'0.1.1'}"));
        home.execute(BOB, controller, PREDEFINED, PAYEE).fails("unauthorized");
    }

    @Test
    void packetsGoUnexaminedAndEachEndIsCounted() {
        relayer.deliverAll();
        Address account = accountOf(controller);
        host.faucet(account);

        home.execute(ALICE, controller, CUSTOM, base64(PAYMENT, account, PAYEE)).succeeds();
        home.execute(ALICE, controller, CUSTOM, base64("not JSON")).succeeds();
        relayer.deliverAll();
        assertThat(paid()).isEqualTo(8);
        assertHostRefused(2, "failed to deserialize interchain account transaction");

        home.execute(ALICE, controller, CUSTOM, base64(PAYMENT, account, PAYEE)).succeeds();
        home.pass(Duration.ofSeconds(600));
        relayer.step();
        assertThat(statusOf(controller)).isEqualTo("STATE_CLOSED");
        home.ask(controller, "{'get_callback_counter':{}}").answers("{'success':1,'error':1,'timeout':1}");
        relayer.deliverAll();
        assertThat(statusOf(controller)).isEqualTo("STATE_OPEN");
        assertThat(accountOf(controller)).isEqualTo(account);
    }

    @Test
    void predefinedActionSendsAHundredStake() {
        relayer.deliverAll();
        TxResult sent = home.execute(ALICE, controller, PREDEFINED, PAYEE).succeeds();
        relayer.deliverAll();

        assertThat(PacketData.parse(Bytes.utf8(packetOf(sent))).data())
                .isEqualTo(Literals.json(
                        "{'messages': [{'@type':'/cosmos.bank.v1beta1.MsgSend','from_address':'%s','to_address':'%s','amount':[{'denom':'stake','amount':'100'}]}]}",
                        accountOf(controller), PAYEE));
        assertHostRefused(5, "smaller than 100stake");
    }

    @Test
    void migrationNeedsALowerVersionOfTheSameContractWithoutAJsonChannel() {
        migrate(controller).succeeds();
        assertThat(home.raw(controller, "contract_info").get("version").asText())
                .isEqualTo("0.6.0");
        migrate(controller).fails("invalid migration version: expected > 0.6.0, got 0.6.0");

        Address connected = home.instantiate(ALICE, "ica_controller_v01", "{}").created();
        relayer.deliverAll();
        migrate(connected).fails("unsupported packet encoding: \"proto3json\"");
        migrate(home.instantiate(ALICE, "wallet", "{'admins':[],'mutable':true}")
                        .created())
                .fails("invalid migration version: expected caucus:ica_controller, got caucus:wallet");
    }

    @Test
    void migrationFromAVersionThatIsNotThreeNumbersIsRefused() {
        home.importState(controller, "contract_info", "{'contract':'caucus:ica_controller','version':'0.2.0-rc1'}");

        migrate(controller).fails("invalid migration version: expected three numbers, got 0.2.0-rc1");
    }

    private Call migrate(Address contract) {
        return home.call(
                ALICE,
                MsgMigrateContract.newBuilder()
                        .setSender(ALICE.toString())
                        .setContract(contract.toString())
                        .setCodeId(home.codeId("ica_controller"))
                        .setMsg(Bytes.utf8("{}"))
                        .build());
    }
}
