package org.caucus.engine.notary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.caucus.engine.Person.ALICE;
import static org.caucus.engine.Person.BOB;
import static org.caucus.engine.Person.OPERATOR;
import static org.caucus.engine.vm.TinyContract.argument;
import static org.caucus.protocol.Literals.base64;
import static org.caucus.protocol.Literals.json;
import static org.caucus.protocol.Literals.tree;

import java.util.List;
import org.caucus.chain.ErrorCode;
import org.caucus.chain.TxResult;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.DerivedAddresses;
import org.caucus.cosmos.proto.notary.ActionMode;
import org.caucus.cosmos.proto.notary.MsgNotariseResponse;
import org.caucus.cosmos.proto.notary.PostVerificationAction;
import org.caucus.cosmos.proto.notary.VerificationMechanism;
import org.caucus.cosmos.proto.wasm.ContractInfo;
import org.caucus.engine.Call;
import org.caucus.engine.SmartAnswer;
import org.caucus.engine.vm.TinyContract;
import org.caucus.protocol.sdjwt.Credentials;
import org.junit.jupiter.api.Test;

class AppContractsTest extends NotaryChain {

    private static final String INPUT = "{'input':'%s','caller':'%s'}".formatted(Bytes.base64(INVOICE), ALICE);

    private final TinyContract tiny = new TinyContract();

    @Test
    void allowlistPassesItsCallersAndTheLogKeepsItsOutput() {
        by(
                        OPERATOR,
                        documents()
                                .setVerificationMechanism(mechanism(chain.codeId("notary_allowlist"))
                                        .setInitMsg(json("{'admin':'%s','callers':['%s']}", OPERATOR, BOB)))
                                .setPostVerificationAction(executing(chain.codeId("notary_log"))))
                .succeeds();
        Address list = Address.parse(info(1).getVerificationMechanism().getContractAddr());
        Address log = Address.parse(info(1).getPostVerificationAction().getContractAddr());
        String swap = "{'update_callers':{'add':['%s'],'remove':['%s']}}";

        assertFails(by(ALICE, notarising(INVOICE)), ErrorCode.VP_VERIFICATION_FAILED, ALICE + " is not on the list");
        chain.execute(ALICE, list, swap, ALICE, BOB).fails("Unauthorized");
        chain.execute(OPERATOR, list, swap, ALICE, BOB).succeeds();
        by(ALICE, notarising(INVOICE)).succeeds();

        chain.ask(list, "{'callers':{}}").answers("{'admin':'%s','callers':['%s']}", OPERATOR, ALICE);
        SmartAnswer receipts = chain.ask(log, "{'list_receipts':{}}");
        assertThat(receipts.all("data_hash")).containsExactly(HASH);
        assertThat(receipts.all("output")).containsExactly(base64("{'approved_caller':'%s'}", ALICE));
        chain.ask(log, "{'list_receipts':{'start_after':1}}").answers("{'receipts':[]}");
        chain.execute(ALICE, log, "{'notary_pve':{'ver_input':%s,'ver_output':''}}", INPUT)
                .fails("Unauthorized");
        assertThat(List.of(chain.info(list), chain.info(log)))
                .extracting(ContractInfo::getCreator, ContractInfo::getAdmin)
                .containsOnly(tuple(MODULE.toString(), ""));
        assertThat(asset(ID).getContractAddr()).isEmpty();
    }

    @Test
    void receiptIsMadeAtAPredictableAddressAndHoldsTheAssetsClaims() {
        registerRoutes();
        by(
                        OPERATOR,
                        documents()
                                .setAssetRouteAndAdditionalReq(route(2))
                                .setPostVerificationAction(instantiating(chain.codeId("notary_receipt"))))
                .succeeds();
        Address predicted = DerivedAddresses.predictableContract(
                Bytes.sha256(Bytes.utf8("caucus:notary_receipt")), MODULE, Bytes.sha256(Bytes.fromHex(HASH + "07")));

        TxResult result = by(
                        ALICE,
                        notarising(INVOICE)
                                .setOwner(BOB.toString())
                                .setSalt(Bytes.fromHex("07"))
                                .setVerifierInput(Credentials.issued("{'assetid':'%s'}", ID)))
                .succeeds();

        assertThat(response(result, MsgNotariseResponse.parser()).getContractAddr())
                .isEqualTo(asset(ID).getContractAddr())
                .isEqualTo(predicted.toString());
        assertThat(chain.info(predicted))
                .extracting(ContractInfo::getLabel, ContractInfo::getAdmin)
                .containsExactly(ID, BOB.toString());
        assertThat(chain.ask(predicted, "{'get_receipt':{}}").all("output"))
                .containsExactly(base64("{'iss':'i','assetid':'%s'}", ID));
    }

    @Test
    void receiptTakesEitherSpellingOfTheOutput() {
        for (String name : List.of("verifiaction_output", "verification_output")) {
            Address receipt = chain.instantiate(
                            ALICE, "notary_receipt", "{'verification_input':%s,'%s':'AQ=='}", INPUT, name)
                    .created();

            assertThat(chain.ask(receipt, "{'get_receipt':{}}").all("output")).containsExactly("AQ==");
        }
    }

    @Test
    void uploadedContractsGetThePublishedMessagesAndTheMechanismsOutputWins() {
        registerRoutes();
        long code = chain.store(tiny.entry(
                        "sudo",
                        2,
                        tiny.keep("told", argument(1)),
                        tiny.result("{'ok':{'messages':[],'attributes':[],'events':[],'data':'b2s='}}"))
                .entry("execute", 3, tiny.keep("told", argument(2)), tiny.keep("by", argument(1)), tiny.done())
                .bytes());
        by(
                        OPERATOR,
                        documents()
                                .setAssetRouteAndAdditionalReq(route(1))
                                .setVerificationMechanism(mechanism(code))
                                .setPostVerificationAction(executing(code)))
                .succeeds();

        by(ALICE, notarising(INVOICE).setVerifierInput(Credentials.recorded("asset")))
                .succeeds();

        Address action = Address.parse(info(1).getPostVerificationAction().getContractAddr());
        assertThat(chain.raw(Address.parse(info(1).getVerificationMechanism().getContractAddr()), "told"))
                .isEqualTo(tree("{'sudo':{'msg':%s}}", INPUT));
        assertThat(chain.raw(action, "told"))
                .isEqualTo(tree("{'notary_pve':{'ver_input':%s,'ver_output':'b2s='}}", INPUT));
        assertThat(chain.raw(action, "by")).isEqualTo(tree("{'sender':'%s','funds':[]}", MODULE));
    }

    @Test
    void uploadedActionIsInstantiatedWithTheMisspelledFieldAndAnEmptyOutput() {
        long code = chain.store(tiny.entry("instantiate", 3, tiny.keep("told", argument(2)), tiny.done())
                .bytes());
        by(OPERATOR, documents().setPostVerificationAction(instantiating(code))).succeeds();

        Address made = by(ALICE, notarising(INVOICE)).created();

        assertThat(chain.raw(made, "told"))
                .isEqualTo(tree("{'verification_input':%s,'verifiaction_output':''}", INPUT));
    }

    @Test
    void failedActionUndoesTheAssetAndTheBurn() {
        long code = chain.store(
                tiny.entry("execute", 3, tiny.result("{'error':'Closed'}")).bytes());
        by(OPERATOR, invoices().setPostVerificationAction(executing(code))).succeeds();
        enrich(ALICE);

        assertFails(by(ALICE, notarising(INVOICE)), ErrorCode.EXECUTE_FAILED, "post-verification action: Closed");
    }

    @Test
    void endlessMechanismRunsOutOfGas() {
        long code = chain.store(
                tiny.entry("sudo", 2, TinyContract.hex("0340 0c00 0b 00")).bytes());
        by(OPERATOR, documents().setVerificationMechanism(mechanism(code))).succeeds();

        assertFails(by(ALICE, notarising(INVOICE)), ErrorCode.OUT_OF_GAS, "verification mechanism");
    }

    @Test
    void mechanismThatNotarisesTheSameDataIsNotOverwritten() {
        long code = chain.sandbox().deployment().codeIds().size() + 1L;
        Address self = DerivedAddresses.contract("caucus", code, 3);
        String inner =
                Bytes.base64(from(self, notarising(INVOICE).setNotaryInfoId(2)).toByteString());
        chain.store(tiny.entry(
                        "sudo",
                        2,
                        tiny.result(
                                "{'ok':{'messages':[{'id':0,'msg':{'stargate':{'type_url':'/d.notary.v1.MsgNotarise','value':'%s'}},'gas_limit':null,'reply_on':'never'}],'attributes':[],'events':[],'data':null}}",
                                inner))
                .bytes());
        by(OPERATOR, documents().setVerificationMechanism(mechanism(code))).succeeds();
        by(OPERATOR, documents()).succeeds();

        assertFails(by(ALICE, notarising(INVOICE)), ErrorCode.ASSET_ALREADY_NOTARISED, "under notary info 2");
    }

    @Test
    void contractsAreCheckedAtRegistration() {
        long log = chain.codeId("notary_log");

        assertFails(
                by(ALICE, documents().setVerificationMechanism(mechanism(999))), ErrorCode.NO_SUCH_CODE, "mechanism");
        assertFails(
                by(ALICE, documents().setVerificationMechanism(mechanism(chain.codeId("notary_allowlist")))),
                ErrorCode.INSTANTIATE_FAILED,
                "callers");
        assertFails(
                by(ALICE, documents().setVerificationMechanism(mechanism(log).setContractAddr(verifier.toString()))),
                ErrorCode.INVALID_REQUEST,
                "set by the module");
        assertFails(acting(instantiating(999)), ErrorCode.NO_SUCH_CODE, "999");
        assertFails(acting(executing(log).clearKind()), ErrorCode.INVALID_REQUEST, "kind");
        assertFails(
                acting(executing(log).setContractAddr(verifier.toString())),
                ErrorCode.INVALID_REQUEST,
                "set by the module");
        assertFails(acting(instantiating(log).setInitMsg(json("{}"))), ErrorCode.INVALID_REQUEST, "no init_msg");
    }

    private Call acting(PostVerificationAction.Builder action) {
        return by(ALICE, documents().setPostVerificationAction(action));
    }

    private static VerificationMechanism.Builder mechanism(long code) {
        return VerificationMechanism.newBuilder().setCodeId(code).setInitMsg(json("{}"));
    }

    private static PostVerificationAction.Builder executing(long code) {
        return PostVerificationAction.newBuilder()
                .setKind(ActionMode.ACTION_MODE_EXECUTE)
                .setCodeId(code)
                .setInitMsg(json("{}"));
    }

    private static PostVerificationAction.Builder instantiating(long code) {
        return PostVerificationAction.newBuilder()
                .setKind(ActionMode.ACTION_MODE_INSTANTIATE)
                .setCodeId(code);
    }
}
