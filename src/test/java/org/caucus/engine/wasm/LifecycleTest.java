package org.caucus.engine.wasm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caucus.engine.Person.ALICE;
import static org.caucus.engine.Person.BOB;
import static org.caucus.engine.Person.CAROL;
import static org.caucus.protocol.Literals.json;

import com.google.protobuf.ByteString;
import com.google.protobuf.Message;
import java.util.List;
import org.caucus.chain.Outcome;
import org.caucus.chain.TxResult;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.DerivedAddresses;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.proto.wasm.AbsoluteTxPosition;
import org.caucus.cosmos.proto.wasm.ContractInfo;
import org.caucus.cosmos.proto.wasm.MsgClearAdmin;
import org.caucus.cosmos.proto.wasm.MsgInstantiateContract2;
import org.caucus.cosmos.proto.wasm.MsgMigrateContract;
import org.caucus.cosmos.proto.wasm.MsgUpdateAdmin;
import org.caucus.cosmos.proto.wasm.QueryContractInfoRequest;
import org.caucus.cosmos.proto.wasm.QueryContractsByCodeRequest;
import org.caucus.engine.Person;
import org.caucus.engine.TestChain;
import org.caucus.engine.contract.ContractError;
import org.caucus.engine.contract.Response;
import org.caucus.protocol.Endpoints;
import org.caucus.protocol.cw.CosmosMsg;
import org.junit.jupiter.api.Test;

class LifecycleTest {

    private final Probe old = new Probe();
    private final Probe successor = new Probe();
    private final Bench bench = new Bench(old, successor);
    private final Address contract = bench.instantiate(1, "{}");

    @Test
    void instancesAreNumberedAcrossCodesAndGetTheirFundsFirst() {
        Address second = DerivedAddresses.contract("caucus", 2, 2);

        TxResult result =
                bench.send(ALICE, Bench.creation(2).addFunds(Coin.of(5, "ucau").toProto()));

        assertThat(Bench.events(result))
                .endsWith(
                        "transfer: recipient=%s sender=%s amount=5ucau".formatted(second, ALICE),
                        "instantiate: _contract_address=%s code_id=2".formatted(second));
        assertThat(info(second))
                .isEqualTo(ContractInfo.newBuilder()
                        .setCodeId(2)
                        .setCreator(ALICE.toString())
                        .setAdmin(ALICE.toString())
                        .setLabel("probe")
                        .setCreated(AbsoluteTxPosition.newBuilder().setBlockHeight(9))
                        .build());
    }

    @Test
    void instantiationNeedsACodeALabelAndAValidAdmin() {
        assertFails(ALICE, Bench.creation(3), "no such code");
        assertFails(ALICE, Bench.creation(1).setLabel(""), "label: is required");
        assertFails(ALICE, Bench.creation(1).setLabel(" probe"), "whitespace");
        assertFails(ALICE, Bench.creation(1).setLabel("l".repeat(129)), "exceeds limit");
        assertFails(ALICE, Bench.creation(1).setAdmin(TestChain.FOREIGN), "invalid address");
    }

    @Test
    void saltGivesAPredictableAddressOnce() {
        ByteString salt = Bytes.utf8("salt");
        MsgInstantiateContract2.Builder salted = MsgInstantiateContract2.newBuilder()
                .setSender(ALICE.toString())
                .setCodeId(1)
                .setLabel("probe")
                .setMsg(json("{}"))
                .setSalt(salt);

        assertThat(Bench.created(bench.send(ALICE, salted)))
                .isEqualTo(DerivedAddresses.predictableContract(Bench.checksum(1), ALICE.address(), salt));
        assertFails(ALICE, salted, "contract address already exists");
        assertThat(Bench.created(bench.send(ALICE, salted.setFixMsg(true))))
                .isEqualTo(DerivedAddresses.predictableContract(Bench.checksum(1), ALICE.address(), salt, json("{}")));
        assertFails(ALICE, salted.clearSalt(), "salt: is required");
        assertFails(ALICE, salted.setSalt(Bytes.utf8("s".repeat(65))), "exceeds limit");
    }

    @Test
    void migrationHandsTheStorageToTheNewCode() {
        old.onCall = env -> {
            env.storage().set(Bytes.utf8("key"), Bytes.utf8("kept"));
            return Response.EMPTY;
        };
        successor.onCall = env -> Response.action(
                env.storage().get(Bytes.utf8("key")).orElseThrow().toStringUtf8());
        bench.execute(contract, "{}");

        assertThat(Bench.events(bench.send(ALICE, migration(ALICE, 2))))
                .containsExactly(
                        "migrate: code_id=2 _contract_address=" + contract,
                        "wasm: _contract_address=" + contract + " action=kept");

        assertThat(contractsOf(1)).isEmpty();
        assertThat(contractsOf(2)).containsExactly(contract.toString());
        assertThat(Bench.events(bench.execute(contract, "{}")).get(1)).endsWith("action=kept");
    }

    @Test
    void refusedMigrationKeepsTheOldCode() {
        successor.onCall = env -> {
            throw new ContractError("Too old");
        };

        assertFails(BOB, migration(BOB, 2), "can not migrate: unauthorized");
        assertFails(ALICE, migration(ALICE, 3), "no such code");
        assertFails(ALICE, migration(ALICE, 2), "Too old: migrate wasm contract failed");

        assertThat(info(contract).getCodeId()).isOne();
    }

    @Test
    void adminHandsOverAndTheNextGivesUpForGood() {
        MsgUpdateAdmin.Builder update = MsgUpdateAdmin.newBuilder().setContract(contract.toString());
        MsgClearAdmin.Builder clear = MsgClearAdmin.newBuilder().setContract(contract.toString());

        assertFails(BOB, update.setSender(BOB.toString()).setNewAdmin(CAROL.toString()), "unauthorized");
        assertThat(Bench.events(
                        bench.send(ALICE, update.setSender(ALICE.toString()).setNewAdmin(BOB.toString()))))
                .containsExactly(
                        "update_contract_admin: _contract_address=%s new_admin_address=%s".formatted(contract, BOB));
        assertFails(ALICE, clear.setSender(ALICE.toString()), "unauthorized");
        assertThat(bench.send(BOB, clear.setSender(BOB.toString())).outcome()).isEqualTo(Outcome.OK);

        assertThat(info(contract).getAdmin()).isEmpty();
        assertFails(BOB, migration(BOB, 2), "unauthorized");
    }

    @Test
    void contractCreatesMigratesAndHandsOverAnother() {
        String child = DerivedAddresses.contract("caucus", 1, 2).toString();
        String other = DerivedAddresses.contract("caucus", 1, 3).toString();
        CosmosMsg create =
                new CosmosMsg.Wasm.Instantiate(contract.toString(), Uint64.ONE, json("{}"), List.of(), "child");
        old.onCall = env -> Response.EMPTY.sending(List.of(
                create,
                create,
                new CosmosMsg.Wasm.Migrate(child, Uint64.of(2), json("{}")),
                new CosmosMsg.Wasm.UpdateAdmin(child, BOB.toString()),
                new CosmosMsg.Wasm.ClearAdmin(other)));

        assertThat(bench.execute(contract, "{}").outcome()).isEqualTo(Outcome.OK);

        assertThat(info(Address.parse(child)))
                .extracting(ContractInfo::getCodeId, ContractInfo::getCreator, ContractInfo::getAdmin)
                .containsExactly(2L, contract.toString(), BOB.toString());
        assertThat(info(Address.parse(other)).getAdmin()).isEmpty();
    }

    @Test
    void addressWithoutAContractCannotBeCalled() {
        assertThat(bench.execute(BOB.address(), "{}").outcome().log()).endsWith("no such contract");
    }

    private void assertFails(Person sender, Message.Builder message, String error) {
        assertThat(bench.send(sender, message).outcome().log()).contains(error);
    }

    private MsgMigrateContract.Builder migration(Person sender, int codeId) {
        return MsgMigrateContract.newBuilder()
                .setSender(sender.toString())
                .setContract(contract.toString())
                .setCodeId(codeId)
                .setMsg(json("{}"));
    }

    private ContractInfo info(Address address) {
        return bench.query(
                        Endpoints.CONTRACT_INFO,
                        QueryContractInfoRequest.newBuilder()
                                .setAddress(address.toString())
                                .build())
                .getContractInfo();
    }

    private List<String> contractsOf(int codeId) {
        return bench.query(
                        Endpoints.CONTRACTS_BY_CODE,
                        QueryContractsByCodeRequest.newBuilder()
                                .setCodeId(codeId)
                                .build())
                .getContractsList();
    }
}
