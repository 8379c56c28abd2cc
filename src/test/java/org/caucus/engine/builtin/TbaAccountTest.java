package org.caucus.engine.builtin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caucus.engine.Person.ALICE;
import static org.caucus.engine.Person.BOB;
import static org.caucus.engine.Person.CAROL;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.ByteString;
import java.util.List;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.CosmJsVectors;
import org.caucus.engine.Call;
import org.caucus.engine.Person;
import org.caucus.engine.TestChain;
import org.caucus.protocol.Literals;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.nft.OnftMessages;
import org.caucus.protocol.proxy.WalletExecute;
import org.caucus.protocol.smart.ArbitraryData;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TbaAccountTest extends TbaScenario {
    private static final Address PAYEE = TestChain.nobody(1);

    private Address account;

    @BeforeEach
    void createAccount() {
        account = createWithKey("msg", "a1").paying(100).created();
    }

    @Test
    void accountDescribesItself() {
        chain.ask(account, "{'token':{}}").answers(A1);
        chain.ask(account, "{'registry':{}}").answers("'%s'", registry);
        chain.ask(account, "{'full_info':{}}")
                .answers(
                        "{'ownership':{'owner':'%s','pending_owner':null,'pending_expiry':null},'pubkey':'%s','token_info':%s,"
                                + "'registry':'%s','balances':[{'denom':'ucau','amount':'100'}],'tokens':[],'status':{'frozen':false}}",
                        ALICE, Bytes.base64(ALICE.publicKey().bytes()), A1, registry);
        assertThat(declared(account, "crates.io:cw82")).isEqualTo("0.11.0");
        assertThat(declared(account, "crates:cw81")).isEqualTo("0.11.0");
    }

    @Test
    void onlyAContractThatDeclaresCw83CreatesOne() {
        String message = "{'owner':'%s','token_info':%s,'account_data':{}}".formatted(ALICE, A1);
        Address wallet = chain.instantiate(ALICE, "wallet", "{'admins':['%s'],'mutable':true}", ALICE)
                .created();

        chain.instantiate(ALICE, "tba_account", message).fails("Unauthorized");
        chain.execute(
                        ALICE,
                        wallet,
                        "{'execute':{'msgs':[{'wasm':{'instantiate':{'code_id':%s,'msg':'%s','funds':[],'label':'x'}}}]}}",
                        code,
                        Literals.base64(message))
                .fails("Unauthorized");
    }

    @Test
    void sellerLosesControlWithTheNftAndTheBuyerGainsItByTakingOver() {
        pay(BOB).fails("not the contract's current owner");
        pay(ALICE).succeeds();
        takeOver(BOB).fails("Not NFT owner");
        assertThat(canPay(ALICE)).isTrue();

        give(ALICE, BOB, "a1");

        pay(ALICE).fails("Not NFT owner");
        act(ALICE, "{'execute':{'msgs':[%s]}}", payment(PAYEE, 1)).fails("Not NFT owner");
        assertThat(List.of(canPay(ALICE), canPay(BOB))).containsOnly(false);
        takeOver(BOB).succeeds();
        pay(BOB).succeeds();
        pay(ALICE).fails("not the contract's current owner");
        assertThat(chain.balance(PAYEE)).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'wasm':{'clear_admin':{'contract_addr':'x'}}}",
                "{'wasm':{'execute':{'contract_addr':'x','msg':'e30=','funds':[]}}}",
                "{'stargate':{'type_url':'/cosmos.bank.v1beta1.MsgSend','value':''}}",
                "{'any':{'type_url':'/cosmos.bank.v1beta1.MsgSend','value':''}}"
            })
    void wasmAndProtobufMessagesAreRefused(String message) {
        chain.execute(ALICE, account, "{'execute':{'msgs':[%s]}}", message).fails("Not Supported");
        act(ALICE, "{'execute':{'msgs':[%s]}}", message).fails("Not Supported");
        chain.ask(account, "{'can_execute':{'sender':'%s','msg':%s}}", ALICE, message)
                .answers("{'can_execute':false}");
    }

    @Test
    void frozenAccountSpendsNothingUntilItsOwnerUnfreezesIt() {
        chain.execute(BOB, account, "{'freeze':{}}").fails("Unauthorized");
        chain.execute(ALICE, account, "{'freeze':{}}").succeeds();

        pay(ALICE).fails("Account is frozen");
        act(ALICE, "{'forget_tokens':{'collection':'apes','token_ids':[]}}").fails("Account is frozen");
        assertThat(canPay(ALICE)).isFalse();
        act(BOB, "{'unfreeze':{}}").fails("not the contract's current owner");
        act(ALICE, "{'unfreeze':{}},{'execute':{'msgs':[%s]}},{'freeze':{}}", payment(PAYEE, 3))
                .succeeds();

        assertThat(chain.balance(PAYEE)).isEqualTo(3);
        chain.ask(account, "{'status':{}}").answers("{'frozen':true}");
    }

    @Test
    void anyoneFreezesAfterASaleAndOnlyATakeOverThaws() {
        give(ALICE, BOB, "a1");

        chain.execute(CAROL, account, "{'freeze':{}}").succeeds();
        act(ALICE, "{'unfreeze':{}}").fails("Not NFT owner");
        takeOver(BOB).succeeds();

        chain.ask(account, "{'status':{}}").answers("{'frozen':false}");
    }

    @Test
    void takeOverWithoutDataLeavesTheAccountFrozenAndTheBuyerPending() {
        String addNative = "{'update_account_data':{'token_info':%s,'update_op':{'add':%s}}}";
        give(ALICE, BOB, "a1");
        chain.execute(BOB, registry, addNative, A1, NATIVE).fails("not the contract's current owner");

        chain.execute(BOB, registry, "{'update_account_ownership':{'token_info':%s}}", A1)
                .succeeds();

        chain.ask(account, "{'ownership':{}}")
                .answers("{'owner':'%s','pending_owner':'%s','pending_expiry':null}", ALICE, BOB);
        chain.ask(account, "{'status':{}}").answers("{'frozen':true}");
        chain.execute(ALICE, registry, addNative, A1, NATIVE).fails("Not NFT owner");
        chain.execute(BOB, registry, addNative, A1, NATIVE).succeeds();
        pay(BOB).succeeds();
    }

    @Test
    void registrysMessagesAreRefusedFromTheOwner() {
        chain.execute(ALICE, account, "{'purge':{}}").fails("Unauthorized");
        chain.execute(ALICE, account, "{'update_ownership':{'new_owner':'%s','new_account_data':{}}}", BOB)
                .fails("Unauthorized");
        chain.execute(ALICE, account, "{'update_account_data':{'add':%s}}", NATIVE)
                .fails("Unauthorized");
    }

    @Test
    void accountKeepsAListOfNftsAndPassesThemOn() {
        give(ALICE, account, "a2");
        chain.execute(CAROL, account, "{'receive_nft':{'sender':'x','token_id':'7','msg':''}}")
                .succeeds();
        act(ALICE, "{'update_known_tokens':{'collection':'apes','start_after':'a2'}}")
                .succeeds();
        assertThat(known("")).containsExactly("7");

        act(ALICE, "{'update_known_tokens':{'collection':'apes'}}").succeeds();
        chain.ask(account, "{'known_tokens':{}}").answers("[%s,{'collection':'%s','id':'7'}]", token("a2"), CAROL);
        assertThat(known("'skip':1")).containsExactly("7");
        act(ALICE, "{'forget_tokens':{'collection':'%s','token_ids':[]}}", CAROL)
                .succeeds();
        act(ALICE, "{'transfer_token':{'collection':'apes','token_id':'a2','recipient':'%s'}}", BOB)
                .succeeds();

        assertThat(known("")).isEmpty();
        assertThat(new NftDao(chain, registry).owner("a2")).isEqualTo(BOB.toString());
    }

    @Test
    void mintCallsTheMinterWithTheAttachedFundsAndNotesWhatArrives() {
        Address minter = chain.instantiate(ALICE, "wallet", "{'admins':['%s'],'mutable':true}", account)
                .created();
        give(ALICE, minter, "a2");
        ByteString handOver =
                Json.write(new WalletExecute.Execute(List.of(OnftMessages.transfer("apes", "a2", minter, account))));

        act(ALICE, "{'mint_token':{'minter':'%s','msg':'%s'}}", minter, Bytes.base64(handOver))
                .paying(9)
                .succeeds();

        assertThat(known("")).containsExactly("a2");
        assertThat(chain.balance(minter)).isEqualTo(9);
    }

    @Test
    void whatTheSandboxLacksIsSentAndFailsLoudly() {
        Address noCollection = chain.sandbox().deployment().factory();
        String send = "{'send_token':{'collection':'%s','token_id':'1','contract':'%s','msg':''}}";

        act(ALICE, send, "apes", BOB).fails("only a cw721 collection can send");
        act(ALICE, send, noCollection, BOB).fails("unknown variant `send_nft`");
        act(ALICE, "{'transfer_token':{'collection':'%s','token_id':'1','recipient':'%s'}}", noCollection, BOB)
                .fails("unknown variant `transfer_nft`");
        act(ALICE, "{'fee_grant':{'grantee':'%s'}}", BOB).fails("/cosmos.feegrant.v1beta1.MsgGrantAllowance");
    }

    @Test
    void newAccountRunsItsFirstActions() {
        order(ALICE, "create", token("a2"), ",'actions':[{'execute':{'msgs':[%s]}}]".formatted(payment(PAYEE, 4)))
                .paying(5)
                .succeeds();

        assertThat(chain.balance(PAYEE)).isEqualTo(4);
    }

    @Test
    void signatureIsAdr036ByTheOwnerAndCountsOnlyWhileTheOwnerCouldSpend() {
        List<JsonNode> vectors = CosmJsVectors.section("signatures").toList();
        assertThat(vectors).isNotEmpty().allSatisfy(vector -> {
            assertThat(ArbitraryData.signBytes(ALICE.address(), CosmJsVectors.bytes(vector.get("data"))))
                    .isEqualTo(CosmJsVectors.bytes(vector.get("adr036Bytes")));
            assertThat(accepts(account, vector, "adr036")).isTrue();
            assertThat(accepts(account, vector, "plain")).isFalse();
        });
        JsonNode good = vectors.get(0);
        assertThat(accepts(create(ALICE, "a2").created(), good, "adr036"))
                .as("without a key")
                .isFalse();

        chain.execute(ALICE, account, "{'freeze':{}}").succeeds();
        assertThat(accepts(account, good, "adr036")).as("frozen").isFalse();
        act(ALICE, "{'unfreeze':{}}").succeeds();
        give(ALICE, BOB, "a1");
        assertThat(accepts(account, good, "adr036")).as("sold").isFalse();
        takeOver(BOB).succeeds();
        assertThat(chain.ask(account, "{'full_info':{}}").value().get("pubkey").isNull())
                .as("the seller's key is gone")
                .isTrue();
    }

    private boolean accepts(Address contract, JsonNode vector, String scheme) {
        return chain.ask(
                        contract,
                        "{'valid_signature':{'data':'%s','signature':'%s'}}",
                        Bytes.base64(CosmJsVectors.bytes(vector.get("data"))),
                        Bytes.base64(CosmJsVectors.bytes(vector.get(scheme))))
                .value()
                .required("is_valid")
                .booleanValue();
    }

    private Call pay(Person sender) {
        return chain.execute(sender, account, "{'execute':{'msgs':[%s]}}", payment(PAYEE, 1));
    }

    private boolean canPay(Person sender) {
        return chain.ask(account, "{'can_execute':{'sender':'%s','msg':%s}}", sender, payment(PAYEE, 1))
                .value()
                .required("can_execute")
                .booleanValue();
    }

    private Call act(Person sender, String actions, Object... values) {
        return chain.execute(sender, account, "{'execute_native':{'msgs':[" + actions + "]}}", values);
    }

    private List<String> known(String fields) {
        return chain.ask(account, "{'known_tokens':{%s}}", fields).all("id");
    }
}
