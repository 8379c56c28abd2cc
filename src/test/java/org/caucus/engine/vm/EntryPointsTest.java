package org.caucus.engine.vm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caucus.engine.Person.ALICE;
import static org.caucus.engine.Person.BOB;
import static org.caucus.engine.vm.TinyContract.argument;

import org.caucus.cosmos.Address;
import org.caucus.cosmos.BlockInfo;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.proto.wasm.MsgMigrateContract;
import org.caucus.engine.Call;
import org.caucus.engine.TestChain;
import org.junit.jupiter.api.Test;

/** The JSON expected here is that of cosmwasm-std's types. */
class EntryPointsTest extends Uploads {

    @Test
    void executeIsToldItsBlockItsCallerAndItsMessage() {
        Address contract = deploy(tiny.entry(
                "execute",
                3,
                tiny.keep("env", argument(0)),
                tiny.keep("info", argument(1)),
                tiny.keep("msg", argument(2)),
                tiny.done()));

        chain.execute(BOB, contract, "{'go':{}}").paying(5).succeeds();

        BlockInfo block = chain.sandbox().status().latest();
        assertThat(keptText(contract, "env"))
                .isEqualTo(
                        "{'block':{'height':%d,'time':'%d000000','chain_id':'caucus-sandbox'},'transaction':{'index':0},'contract':{'address':'%s'}}",
                        block.height(), block.time().toEpochMilli(), contract);
        assertThat(keptText(contract, "info"))
                .isEqualTo("{'sender':'%s','funds':[{'denom':'ucau','amount':'5'}]}", BOB);
        assertThat(keptText(contract, "msg")).isEqualTo("{'go':{}}");
    }

    @Test
    void responseOfCosmWasmOneEmitsItsEventsAndSendsItsMessages() {
        Address contract = deploy(tiny.entry(
                "execute",
                3,
                tiny.result(
                        "{'ok':{'messages':[{'id':0,'msg':{'bank':{'send':{'to_address':'%s','amount':[{'denom':'ucau','amount':'3'}]}}},'gas_limit':null,'reply_on':'never'}],"
                                + "'attributes':[{'key':'a','value':'1'}],'events':[{'type':'paid','attributes':[{'key':'b','value':'2'}]}],'data':null}}",
                        TestChain.nobody(1))));

        assertThat(chain.execute(ALICE, contract, "{}").paying(3).events())
                .contains(
                        "wasm: _contract_address=" + contract + " a=1",
                        "wasm-paid: _contract_address=" + contract + " b=2");
        assertThat(chain.balance(TestChain.nobody(1))).isEqualTo(3);
    }

    @Test
    void refusalIsTheContractsOwnAndUndoesItsWrites() {
        Address contract = deploy(
                tiny.entry("execute", 3, tiny.keep("k", tiny.text("v")), tiny.result("{'error':'Unauthorized'}")));

        chain.execute(ALICE, contract, "{}").fails("wasm", 5, "Unauthorized: execute wasm contract failed");
        assertThat(kept(contract, "k")).isEmpty();
    }

    @Test
    void replyCarriesThePayloadAndTheCalleesData() {
        TinyContract other = new TinyContract();
        Address callee = deploy(other.entry(
                "execute", 3, other.result("{'ok':{'messages':[],'attributes':[],'events':[],'data':'AQI='}}")));

        assertThat(replyTo(callee, "null"))
                .isEqualTo(
                        "{'id':7,'payload':'cGF5','gas_used':0,'result':{'ok':{'events':[{'type':'execute','attributes':[{'key':'_contract_address','value':'%s'}]}],"
                                + "'data':'CgIBAg==','msg_responses':[{'type_url':'/cosmwasm.wasm.v1.MsgExecuteContractResponse','value':'CgIBAg=='}]}}}",
                        callee);
    }

    @Test
    void calleeThatLoopsUsesOnlyTheGasThatItWasGiven() {
        Address callee = deploy(new TinyContract().entry("execute", 3, TinyContract.hex("0340 0c00 0b 00")));

        assertThat(replyTo(callee, "100000")).endsWith("'result':{'error':'codespace: sdk, code: 11'}}");
    }

    @Test
    void queryAnswersAndCannotWrite() {
        Address reader =
                deploy(tiny.entry("query", 2, tiny.result("{'ok':'%s'}", Bytes.base64(Bytes.utf8("{\"count\":3}")))));
        Address writer = deploy(tiny.entry("query", 2, tiny.keep("k", tiny.text("v")), tiny.result("{'ok':'e30='}")));

        chain.ask(reader, "{}").answers("{'count':3}");
        chain.ask(writer, "{}").fails("Must not call a writing storage function");
    }

    @Test
    void missingEntryPointAndUnreadableResultAreErrorsOfTheMachine() {
        chain.execute(ALICE, deploy(tiny), "{}")
                .fails("wasm", 29, "Error calling the VM: Missing export execute: wasmvm error");
        chain.execute(ALICE, deploy(tiny.entry("execute", 3, tiny.result("{'ok':{}}"))), "{}")
                .fails("result cannot be read: missing field `messages`");
    }

    @Test
    void migrationKeepsTheStorageAndRunsTheNewCode() {
        Address contract = run(tiny.keep("old", tiny.text("kept")));

        migrate(
                contract,
                tiny.entry(
                        "migrate",
                        2,
                        tiny.keep("copy", tiny.call("db_read", tiny.text("old"))),
                        tiny.keep("msg", argument(1)),
                        tiny.done()));

        assertThat(keptText(contract, "copy")).isEqualTo("kept");
        assertThat(keptText(contract, "msg")).isEqualTo("{'to':2}");
    }

    @Test
    void migrationIsToldTheOldVersionAndIsSkippedBetweenEqualOnes() {
        Address contract = deploy(tiny.withMigrateVersion("4"));
        tiny.entry("migrate", 3, tiny.keep("info", argument(2)), tiny.done());

        migrate(contract, tiny);
        assertThat(kept(contract, "info")).isEmpty();

        migrate(contract, tiny.withMigrateVersion("5"));
        assertThat(keptText(contract, "info")).isEqualTo("{'sender':'%s','old_migrate_version':4}", ALICE);
    }

    @Test
    void contractWithAllIbcEntryPointsHasAPortAndMustKeepIt() {
        long plain = chain.store(tiny.entry("migrate", 2, tiny.done()).bytes());
        WasmPort.ENTRY_POINTS.forEach(name -> tiny.entry(name, 2, tiny.done()));
        Address contract = deploy(tiny);

        assertThat(chain.info(contract).getIbcPortId()).isEqualTo("wasm." + contract);
        migration(contract, plain).fails("requires ibc callbacks");
    }

    @Test
    void ibcExportOfAnotherTypeGivesNoPort() {
        WasmPort.ENTRY_POINTS.forEach(name -> tiny.entry(name, 2, tiny.done()));
        String last = "ibc_packet_timeout";

        assertThat(chain.info(deploy(tiny.without(last).marker(last))).getIbcPortId())
                .isEmpty();
    }

    private String replyTo(Address callee, String gasLimit) {
        tiny.entry("reply", 2, tiny.keep("reply", argument(1)), tiny.done());
        Address caller = deploy(tiny.entry(
                "execute",
                3,
                tiny.result(
                        "{'ok':{'messages':[{'id':7,'payload':'cGF5','msg':{'wasm':{'execute':{'contract_addr':'%s','msg':'e30=','funds':[]}}},'gas_limit':%s,'reply_on':'always'}],"
                                + "'attributes':[],'events':[],'data':null}}",
                        callee, gasLimit)));
        chain.execute(ALICE, caller, "{}").succeeds();
        return keptText(caller, "reply");
    }

    private void migrate(Address contract, TinyContract code) {
        migration(contract, chain.store(code.bytes())).succeeds();
    }

    private Call migration(Address contract, long codeId) {
        return chain.call(
                ALICE,
                MsgMigrateContract.newBuilder()
                        .setSender(ALICE.toString())
                        .setContract(contract.toString())
                        .setCodeId(codeId)
                        .setMsg(Bytes.utf8("{\"to\":2}"))
                        .build());
    }
}
