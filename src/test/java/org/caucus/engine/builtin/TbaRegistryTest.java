package org.caucus.engine.builtin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.caucus.engine.Person.ALICE;
import static org.caucus.engine.Person.BOB;
import static org.caucus.engine.Person.DAVE;
import static org.caucus.engine.Person.OPERATOR;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.caucus.chain.TxResult;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BlockInfo;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.proto.onft.Metadata;
import org.caucus.cosmos.proto.onft.MsgCreateDenom;
import org.caucus.cosmos.proto.onft.MsgMintONFT;
import org.caucus.engine.Call;
import org.caucus.engine.TestChain;
import org.caucus.engine.builtin.tba.RegistryContract;
import org.caucus.engine.contract.Caller;
import org.caucus.engine.contract.Env;
import org.caucus.engine.core.GasMeter;
import org.caucus.engine.store.MemoryStore;
import org.caucus.protocol.Literals;
import org.caucus.protocol.smart.Standard;
import org.caucus.wallet.network.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TbaRegistryTest extends TbaScenario {
    @Test
    void holderCreatesAnAccountThatTheRegistryAdministersAndFindsInBothForms() {
        TxResult result = create(ALICE, "a1")
                .paying(50)
                .reports(
                        "action=create_account collection=apes token_id=a1 owner=%s code_id=%s chain_id=caucus-sandbox",
                        ALICE, code);
        Address account = Address.parse(Call.eventsOf(result, "instantiate")
                .get(0)
                .value("_contract_address")
                .orElseThrow());

        chain.ask(registry, "{'account_info':%s}", A1).answers("{'address':'%s','info':%s}", account, A1);
        chain.ask(registry, "{'account_info':{'query':%s}}", A1).answers("{'address':'%s','info':null}", account);
        chain.ask(registry, "{'account_info':%s}", token("a2")).fails("not found");
        chain.ask(registry, "{'account_info':{'id':'a1'}}").fails("Error parsing into type");
        assertThat(chain.info(account).getAdmin()).isEqualTo(registry.toString());
        assertThat(chain.info(account).getLabel()).isEqualTo("apes-a1-account");
        assertThat(chain.balance(account)).isEqualTo(50);
        assertThat(declared(registry, "crates:cw83")).isEqualTo("0.11.0");
        assertThat(declared(registry, "crates:cw83-multi")).isEqualTo("0.11.0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"msg", "account_data"})
    void oldDataGoesInEitherEnvelope(String envelope) {
        Address account = createWithKey(envelope, "a1").created();

        assertThat(chain.ask(account, "{'full_info':{}}").all("pubkey"))
                .containsExactly(Bytes.base64(ALICE.publicKey().bytes()));
    }

    @Test
    void checksOfACreationComeInOrder() {
        create(ALICE, "a1").succeeds();
        setFees("{'denom':'ucau','amount':'10'}");
        String order =
                "{'create_account':{'code_id':%s,'chain_id':'%s','account_data':{'token_info':%s,'create_for':'%s',"
                        + "'credential_data':{'credentials':[{'ed25519':{}}]}}}}";

        chain.execute(BOB, registry, order, 1, "other", A1, OPERATOR).fails("InvalidChainId");
        chain.execute(BOB, registry, order, 1, "caucus-sandbox", A1, OPERATOR).fails("InvalidCodeId");
        chain.execute(BOB, registry, order, code, "caucus-sandbox", A1, OPERATOR)
                .fails("Unauthorized");
        chain.execute(DAVE, registry, order, code, "caucus-sandbox", A1, OPERATOR)
                .fails("Not NFT owner");
        chain.execute(DAVE, registry, order, code, "caucus-sandbox", A1, ALICE).fails("No funds sent");
        chain.execute(DAVE, registry, order, code, "caucus-sandbox", A1, ALICE)
                .paying(10)
                .fails("AccountExists");
        chain.execute(DAVE, registry, order, code, "caucus-sandbox", token("a2"), ALICE)
                .paying(10)
                .fails("use_native");
        create(ALICE, "unminted").paying(10).fails("Not NFT owner");
    }

    @Test
    void managerCreatesAndTakesOverForTheHolderAndGainsNothing() {
        Address account =
                order(DAVE, "create", A1, ",'create_for':'%s'".formatted(ALICE)).created();
        assertThat(chain.ask(account, "{'ownership':{}}").all("owner")).containsExactly(ALICE.toString());
        give(ALICE, BOB, "a1");
        String update = "{'update_account_ownership':{'token_info':%s,'new_account_data':%s,'update_for':'%s'}}";

        chain.execute(ALICE, registry, update, A1, NATIVE, BOB).fails("Unauthorized");
        chain.execute(DAVE, registry, update, A1, NATIVE, DAVE).fails("Not NFT owner");
        chain.execute(DAVE, registry, update, A1, NATIVE, BOB).succeeds();

        assertThat(chain.ask(account, "{'ownership':{}}").all("owner")).containsExactly(BOB.toString());
    }

    @Test
    void everyAttachedFeeDenomIsChargedAndTheRestGoesToTheAccount() {
        chain.mint(ALICE, Coin.of(100, "uatom"));
        chain.mint(ALICE, Coin.of(100, "uosmo"));
        setFees("{'denom':'ucau','amount':'10'},{'denom':'uatom','amount':'3'}");

        create(ALICE, "a1").paying(Coin.of(5, "uosmo")).fails("NoFeeTokens");
        create(ALICE, "a1").paying(Coin.of(10, "ucau"), Coin.of(2, "uatom")).fails("InsufficientFee");
        Address account = create(ALICE, "a1")
                .paying(Coin.of(25, "ucau"), Coin.of(3, "uatom"), Coin.of(5, "uosmo"))
                .created();

        chain.ask(account, "{'assets':{}}")
                .answers("{'balances':[{'denom':'ucau','amount':'15'},{'denom':'uosmo','amount':'5'}],'tokens':[]}");
        assertThat(chain.balance(registry)).isEqualTo(10);
    }

    @Test
    void resetPurgesTheOldAccountStrandsItsFundsAndCountsOnce() {
        Address old = create(ALICE, "a1").paying(50).created();
        order(BOB, "reset", A1, "").fails("Not NFT owner");

        Address fresh = order(ALICE, "reset", A1, "").created();

        assertThat(chain.info(fresh).getLabel()).isEqualTo("apes-a1-account-" + chain.height());
        chain.ask(registry, "{'accounts':{}}")
                .answers("{'accounts':[{'address':'%s','info':%s}],'total':1}", fresh, A1);
        assertThat(chain.balance(old)).isEqualTo(50);
        chain.execute(ALICE, old, "{'execute':{'msgs':[%s]}}", payment(ALICE, 1))
                .fails("Deleted");
        chain.ask(old, "{'status':{}}").fails("Deleted");
        chain.ask(old, "{'valid_signature':{'data':'','signature':''}}").fails("Deleted");
    }

    @Test
    void listsDescendByLengthOfCollectionThenCollectionThenId() {
        Address a1 = create(ALICE, "a1").created();
        Address a2 = create(ALICE, "a2").created();
        Address z = inCollection("zoo");
        Address b = inCollection("bees");

        assertThat(addresses("")).isEqualTo(texts(b, a2, a1, z));
        assertThat(addresses("'skip':1,'limit':2")).isEqualTo(texts(a2, a1));
        assertThat(addresses("'start_after':'%s','skip':1".formatted(b))).isEqualTo(texts(a1, z));
        chain.ask(registry, "{'accounts':{'limit':0}}").answers("{'accounts':[],'total':4}");
        chain.ask(registry, "{'accounts':{'query':{'collection':'apes'},'start_after':'%s'}}", a2)
                .answers("{'accounts':[{'address':'%s','info':%s}],'total':2}", a1, A1);
        chain.ask(registry, "{'accounts':{'query':{'collections':{}},'start_after':'bees'}}")
                .answers("{'accounts':[{'address':'apes','info':null},{'address':'zoo','info':null}],'total':3}");
        chain.ask(registry, "{'accounts':{'start_after':'%s'}}", BOB).fails("not found");
    }

    @Test
    void listGivesAHundredUnlessAskedForMore() {
        String[] ids = IntStream.range(0, 102).mapToObj(number -> "n" + number).toArray(String[]::new);
        NftDao.mint(chain, ALICE, ids);
        Stream.of(ids).forEach(id -> create(ALICE, id).succeeds());

        assertThat(addresses("")).hasSize(100);
        assertThat(addresses("'limit':4294967295")).hasSize(102);
        assertThat(new org.caucus.wallet.tba.TbaRegistry(new Node(chain.sandbox()), registry).list(Optional.of("apes")))
                .hasSize(102);
    }

    @Test
    void onlyTheHolderMigratesAndOnlyToAnAllowedCode() {
        create(ALICE, "a1").succeeds();
        String migrate = "{'migrate_account':{'token_info':%s,'new_code_id':%s,'msg':'e30='}}";

        chain.execute(ALICE, registry, migrate, A1, chain.codeId("wallet")).fails("InvalidCodeId");
        chain.execute(BOB, registry, migrate, A1, code).fails("Not NFT owner");
        assertThat(Call.eventsOf(
                        chain.execute(ALICE, registry, migrate, A1, code).succeeds(), "migrate"))
                .hasSize(1);
    }

    @Test
    void onlyTheAdminChangesTheTerms() {
        chain.execute(DAVE, registry, "{'admin_update':{'update_managers':{'managers':[]}}}")
                .fails("not admin");
        chain.execute(OPERATOR, registry, "{'admin_update':{'update_managers':{'managers':['%s']}}}", BOB)
                .succeeds();
        chain.execute(OPERATOR, registry, "{'admin_update':{'update_allowed_code_ids':{'code_ids':[7]}}}")
                .succeeds();

        chain.ask(registry, "{'registry_params':{}}")
                .answers("{'allowed_code_ids':[7],'creation_fees':[],'managers':['%s']}", BOB);
        chain.ask(registry, "{'admin':{}}").answers("'%s'", OPERATOR);
    }

    @Test
    void chainChangesTheTermsBySudo() {
        Env env = new Env(
                new BlockInfo(1, Instant.EPOCH),
                registry,
                new MemoryStore(),
                null,
                "caucus-sandbox",
                new GasMeter(TestChain.GAS));
        RegistryContract contract = new RegistryContract();
        contract.instantiate(
                env,
                new Caller(OPERATOR.address(), Coins.NONE),
                Literals.json("{'params':{'allowed_code_ids':[],'creation_fees':[],'managers':[]}}"));

        contract.sudo(env, Literals.json("{'update_allowed_code_ids':{'code_ids':[4]}}"));

        assertThat(Literals.tree(contract.query(env, Literals.json("{'registry_params':{}}")))
                        .path("allowed_code_ids"))
                .isEqualTo(Literals.tree("[4]"));
        assertThatThrownBy(() -> SmartAccounts.declare(env, "v1.0.0", Standard.CW1))
                .hasMessageContaining("version is invalid");
    }

    @Test
    void sandboxRunsAFreeRegistryOfItsOwn() {
        chain.ask(chain.sandbox().deployment().tbaRegistry().orElseThrow(), "{'registry_params':{}}")
                .answers("{'allowed_code_ids':[%s],'creation_fees':[],'managers':[]}", code);
    }

    private void setFees(String coins) {
        chain.execute(
                        OPERATOR,
                        registry,
                        "{'admin_update':{'update_params':{'allowed_code_ids':[%s],'creation_fees':[%s],'managers':['%s']}}}",
                        code,
                        coins,
                        DAVE)
                .succeeds();
    }

    private Address inCollection(String id) {
        chain.call(
                        ALICE,
                        MsgCreateDenom.newBuilder()
                                .setId(id)
                                .setSymbol(id)
                                .setSender(ALICE.toString())
                                .setCreationFee(Coin.of(100_000_000, "ucau").toProto())
                                .build(),
                        MsgMintONFT.newBuilder()
                                .setId("x")
                                .setDenomId(id)
                                .setMetadata(Metadata.newBuilder().setMediaUri("data:,"))
                                .setSender(ALICE.toString())
                                .setRecipient(ALICE.toString())
                                .build())
                .succeeds();
        return order(ALICE, "create", "{'collection':'%s','id':'x'}".formatted(id), "")
                .created();
    }

    private List<String> addresses(String fields) {
        return chain.ask(registry, "{'accounts':{%s}}", fields).all("address");
    }

    private static List<String> texts(Address... addresses) {
        return Stream.of(addresses).map(Address::toString).toList();
    }
}
