package org.caucus.engine.builtin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caucus.engine.Person.ALICE;
import static org.caucus.engine.Person.BOB;
import static org.caucus.engine.Person.CAROL;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.ByteString;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.caucus.chain.SandboxControls;
import org.caucus.chain.TxResult;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.DerivedAddresses;
import org.caucus.cosmos.proto.wasm.QueryCodeRequest;
import org.caucus.engine.Call;
import org.caucus.engine.Person;
import org.caucus.engine.TestChain;
import org.caucus.engine.store.KvStore;
import org.caucus.protocol.Endpoints;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class FactoryContractTest {

    private static final List<String> CONTRACTS = List.of("wallet", "membership", "vote", "ica_controller");

    private static final String CREATE = """
            {'create_multisig':{
              'instantiate_multisig_msg':{'members':[{'addr':'%s','weight':1}],
                'threshold':{'absolute_count':{'weight':%s}},'max_voting_period':{'height':10000},
                'proposal_deposit':null,'revoting':false,'automatic_execution':true,
                'open_proposal_submission':false,'open_proposal_deposit':null},
              'channel_open_init_options':{'connection_id':'connection-0','counterparty_connection_id':'connection-0'},
              'salt':'%s','ica_chain_id':'any-label','post_msgs':%s}}""";

    @AutoClose
    private final TestChain chain = new TestChain();

    private final Address factory = chain.sandbox().deployment().factory();

    @Test
    void accountAppearsAtItsPredictedAddresses() {
        Object[] user = Stream.concat(Stream.of(BOB), CONTRACTS.stream().map(name -> predicted(name, "sälz")))
                .toArray();

        TxResult result = create(BOB, "sälz", null)
                .reports(
                        "action=create_multisig user=%s wallet_addr=%s membership=%s vote=%s ica_controller=%s ica_chain_id=any-label",
                        user);

        assertThat(Call.eventsOf(result, "instantiate")).hasSize(4);
        assertThat(Call.eventsOf(result, "wasm")).hasSize(1);
        chain.ask(factory, "{'query_multisig_by_creator':'%s'}", BOB)
                .answers(
                        "[{'user':'%s','wallet_addr':'%s','membership':'%s','vote':'%s','ica_controller':'%s'}]", user);
    }

    @Test
    void walletGetsTheFundsAndControlsTheOtherThree() {
        Address wallet = create(BOB, "a", null).paying(500).created();
        Address group = predicted("membership", "a");
        Address controller = predicted("ica_controller", "a");

        assertThat(chain.balance(wallet)).isEqualTo(500);
        assertThat(CONTRACTS)
                .allSatisfy(name ->
                        assertThat(chain.info(predicted(name, "a")).getAdmin()).isEqualTo(wallet.toString()));
        chain.ask(wallet, "{'admin_list':{}}").answers("{'admins':['%s'],'mutable':true}", predicted("vote", "a"));
        chain.ask(group, "{'admin':{}}").answers("{'admin':'%s'}", wallet);
        chain.ask(group, "{'list_members':{}}").answers("{'members':[{'addr':'%s','weight':1}]}", ALICE);
        chain.ask(controller, "{'ownership':{}}")
                .answers("{'owner':'%s','pending_owner':null,'pending_expiry':null}", wallet);
        chain.ask(controller, "{'get_contract_state':{}}").answers("{'ica_info':null,'callback_address':null}");
        chain.ask(predicted("vote", "a"), "{'config':{}}").answers("""
                {'threshold':{'absolute_count':{'weight':1}},'max_voting_period':{'height':10000},'group_addr':'%s',
                 'executor':null,'proposal_deposit':null,'wallet_addr':'%s','revoting':false,
                 'automatic_execution':true,'open_proposal_submission':false,'open_proposal_deposit':null}""", group, wallet);
    }

    @Test
    void accountChangesItsOwnMembersByProposal() {
        Address wallet = create(BOB, "a", null).created();
        Dao dao = new Dao(chain, wallet, predicted("membership", "a"), predicted("vote", "a"));

        dao.propose(ALICE, Dao.callOf(dao.group(), "{'update_members':{'remove':[],'add':[%s]}}", Dao.member(BOB, 4)))
                .succeeds();

        chain.ask(dao.vote(), "{'voter':{'address':'%s'}}", BOB).answers("{'weight':4}");
    }

    @Test
    void postMessagesRunAsTheAccountAndTheFactoryStepsDown() {
        Address wallet = create(BOB, "a", Dao.send(Dao.PAYEE, 200)).paying(500).created();

        assertThat(chain.balance(Dao.PAYEE)).isEqualTo(200);
        assertThat(chain.balance(wallet)).isEqualTo(300);
        chain.ask(wallet, "{'admin_list':{}}").answers("{'admins':['%s'],'mutable':true}", predicted("vote", "a"));
    }

    @Test
    void postMessagesHaveTheLastWordOnTheAdmins() {
        Address wallet = predicted("wallet", "a");

        create(BOB, "a", Dao.callOf(wallet, "{'update_admins':{'admins':['%s']}}", CAROL))
                .succeeds();

        chain.ask(wallet, "{'admin_list':{}}").answers("{'admins':['%s'],'mutable':true}", CAROL);
    }

    @Test
    void failureOfAnyStepLeavesNoAccount() {
        List<KvStore.Entry> before = chain.state("wasm/");

        create(BOB, "a", Dao.send(Dao.PAYEE, 1)).fails("insufficient funds");
        chain.execute(BOB, factory, CREATE, ALICE, 2, "a", null)
                .fails("Not possible to reach required (passing) weight");
        chain.execute(BOB, factory, CREATE.replace("'ica_chain_id':'any-label',", ""), ALICE, 1, "a", null)
                .fails("missing field `ica_chain_id`");

        assertThat(chain.state("wasm/")).isEqualTo(before);
    }

    @Test
    void saltHoldsOneToSixtyFourBytesAndIsSharedByAllUsers() {
        create(BOB, "", null).fails("1 to 64 bytes");
        create(BOB, "ä".repeat(32) + "a", null).fails("1 to 64 bytes");
        create(BOB, "ä".repeat(32), null).succeeds();
        create(CAROL, "ä".repeat(32), null).fails("contract address already exists");
    }

    @Test
    void accountsAreListedByCreatorOldestFirstAndUnpaged() {
        List<String> wallets = IntStream.range(0, 11)
                .mapToObj(number -> create(BOB, "s" + number, null).created().toString())
                .toList();

        assertThat(chain.ask(factory, "{'query_multisig_by_creator':'%s'}", BOB).all("wallet_addr"))
                .isEqualTo(wallets);
        chain.ask(factory, "{'query_multisig_by_creator':'%s'}", ALICE).answers("[]");
    }

    @Test
    void ownerReplacesOnlyTheCodesGiven() {
        Address own = chain.instantiate(
                        ALICE,
                        "factory",
                        "{'wallet_code_id':1,'membership_code_id':2,'vote_code_id':3,'cw_ica_controller_code_id':4}")
                .created();
        String state = """
                {'owner':'%s','pending_owner':null,
                 'wallet_code_id':%s,'membership_code_id':%s,'vote_code_id':%s,'cw_ica_controller_code_id':%s}""";

        chain.execute(BOB, own, "{'update_factory_contracts':{}}").fails("Unauthorized");
        chain.execute(ALICE, own, "{'update_factory_contracts':{'wallet_code_id':91,'vote_code_id':93}}")
                .reports("action=update_factory_contracts");
        chain.ask(own, "{'get_factory_state':[]}").answers(state, ALICE, 91, 2, 93, 4);
        chain.execute(
                        ALICE,
                        own,
                        "{'update_factory_contracts':{'membership_code_id':92,'cw_ica_controller_code_id':94}}")
                .succeeds();
        chain.ask(own, "{'get_factory_state':[]}").answers(state, ALICE, 91, 92, 93, 94);
        chain.execute(BOB, own, CREATE, ALICE, 1, "a", null).fails("no such code");
    }

    @Test
    void ownershipPassesInTwoSteps() {
        String name = "{'update_pending_owner':{'pending_owner':'%s'}}";
        chain.sandbox().grantRole(SandboxControls.Role.FACTORY_OWNER, ALICE.address());

        chain.execute(BOB, factory, "{'claim_ownership':{}}").fails("Unauthorized");
        chain.execute(BOB, factory, name, BOB).fails("Unauthorized");
        chain.execute(ALICE, factory, name, TestChain.FOREIGN).fails("another chain");
        chain.execute(ALICE, factory, name, CAROL).reports("action=update_pending_owner");
        chain.execute(ALICE, factory, name, BOB).succeeds();
        assertOwners(ALICE, BOB.toString());
        chain.execute(CAROL, factory, "{'claim_ownership':{}}").fails("Unauthorized");
        chain.execute(BOB, factory, "{'claim_ownership':{}}").reports("action=claim_ownership");

        assertOwners(BOB, null);
        chain.execute(ALICE, factory, name, ALICE).fails("Unauthorized");
    }

    private void assertOwners(Person owner, String pending) {
        JsonNode state = chain.ask(factory, "{'get_factory_state':[]}").value();
        assertThat(state.get("owner").textValue()).isEqualTo(owner.toString());
        assertThat(state.get("pending_owner").textValue()).isEqualTo(pending);
    }

    private Call create(Person creator, String salt, String postMessage) {
        return chain.execute(
                creator, factory, CREATE, ALICE, 1, salt, postMessage == null ? null : "[" + postMessage + "]");
    }

    private Address predicted(String contract, String salt) {
        QueryCodeRequest code =
                QueryCodeRequest.newBuilder().setCodeId(chain.codeId(contract)).build();
        ByteString checksum = chain.query(Endpoints.CODE, code).getCodeInfo().getDataHash();
        return DerivedAddresses.predictableContract(checksum, factory, Bytes.utf8(salt));
    }
}
