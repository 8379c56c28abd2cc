package org.caucus.fuzz;

import static org.caucus.engine.Person.ALICE;
import static org.caucus.engine.Person.BOB;

import com.google.protobuf.ByteString;
import com.google.protobuf.Message;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.ParameterizedType;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.caucus.chain.SandboxControls;
import org.caucus.chain.TxResult;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Anys;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.UnsignedTx;
import org.caucus.cosmos.proto.vcv.QueryGetVerifierContractRequest;
import org.caucus.engine.Call;
import org.caucus.engine.Snapshot;
import org.caucus.engine.TestChain;
import org.caucus.engine.builtin.BuiltinContract;
import org.caucus.engine.builtin.NftDao;
import org.caucus.protocol.notary.NotaryEndpoints;

/**
 * A sandbox in which Alice has every role, a stake, NFTs, a multisig with a proposal, and an instance of each built-in
 * contract that a specimen can make.
 *
 * @param draft a transaction of hers that is due next
 * @param contracts by the names of their codes
 * @param scripted the messages of the {@link Plot}
 */
record Stage(
        Snapshot snapshot,
        UnsignedTx draft,
        Specimens specimens,
        Map<String, Address> contracts,
        Map<String, Uint64> codeIds,
        List<Message> scripted) {

    /** In the order of a built-in contract's type parameters. */
    enum Entry {
        INSTANTIATE,
        EXECUTE,
        QUERY
    }

    static Stage build() {
        try (TestChain chain = new TestChain()) {
            Specimens specimens = new Specimens(ALICE.address(), BOB.address(), chain.validator(""), "ucau");
            Stream.of(SandboxControls.Role.values())
                    .forEach(role -> chain.sandbox().grantRole(role, ALICE.address()));
            chain.mint(ALICE, Coin.of(10 * TestChain.GIFT, "ucau"));
            chain.delegate(ALICE, specimens.validator(), 200_000_000).succeeds();
            Map<String, Address> contracts = new LinkedHashMap<>();
            contracts.put("factory", chain.sandbox().deployment().factory());
            addMultisig(chain, contracts);
            addServices(chain, contracts);
            List<Message> scripted = new Plot(chain, contracts).play();
            Snapshot.contracts().forEach(contract -> addSpecimen(chain, contracts, specimens, contract));
            UnsignedTx draft = chain.draft(ALICE.address(), List.of());
            Map<String, Uint64> codeIds = chain.sandbox().deployment().codeIds();
            return new Stage(new Snapshot(chain), draft, specimens, contracts, codeIds, scripted);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    ByteString signed(Message... messages) {
        return new UnsignedTx(
                        draft.chainId(),
                        draft.accountNumber(),
                        draft.sequence(),
                        Stream.of(messages).map(Anys::pack).toList(),
                        "",
                        0,
                        draft.fee(),
                        draft.gasLimit())
                .sign(ALICE);
    }

    static List<ByteString> messages(Specimens specimens, BuiltinContract<?, ?, ?> contract, Entry entry) {
        return contract.getClass().getGenericSuperclass() instanceof ParameterizedType parent
                        && parent.getRawType() == BuiltinContract.class
                        && parent.getActualTypeArguments()[entry.ordinal()] instanceof Class<?> type
                ? specimens.json(type)
                : List.of();
    }

    private static void addMultisig(TestChain chain, Map<String, Address> contracts) {
        Address wallet = chain.instantiate(ALICE, "wallet", "{'admins':['%s'],'mutable':true}", ALICE)
                .paying(500_000_000)
                .created();
        Address group = chain.instantiate(
                        ALICE,
                        "membership",
                        "{'admin':'%1$s','members':[{'addr':'%1$s','weight':1},{'addr':'%2$s','weight':1}]}",
                        ALICE,
                        BOB)
                .created();
        Address vote = chain.instantiate(ALICE, "vote", """
                        {'threshold':{'absolute_count':{'weight':2}},'max_voting_period':{'time':3600},
                         'revoting':true,'automatic_execution':true,'open_proposal_submission':false,
                         'group_addr':'%s','wallet_addr':'%s'}""", group, wallet).created();
        chain.execute(ALICE, wallet, "{'update_admins':{'admins':['%s','%s']}}", vote, ALICE)
                .succeeds();
        chain.execute(BOB, vote, "{'propose':{'title':'Pay','description':'','msgs':[]}}")
                .succeeds();
        contracts.putAll(Map.of("wallet", wallet, "membership", group, "vote", vote));
    }

    private static void addServices(TestChain chain, Map<String, Address> contracts) {
        NftDao.createCollection(chain, ALICE, "apes", "second");
        NftDao staking = NftDao.of(chain, ",'unstaking_duration':{'time':60}");
        contracts.put(
                "onft_stakers",
                chain.instantiate(ALICE, "onft_stakers", "{'staking':'%s'}", staking.staking())
                        .created());
        staking.stake(ALICE, "second").succeeds();
        contracts.put(
                "sdjwt_verifier",
                Address.parse(chain.query(
                                NotaryEndpoints.VERIFIER,
                                QueryGetVerifierContractRequest.newBuilder()
                                        .setVctype("sdjwt")
                                        .build())
                        .getVerifierContract()
                        .getContractAddress()));
        contracts.put("onft_staking", staking.staking());
        contracts.put("tba_registry", chain.sandbox().deployment().tbaRegistry().orElseThrow());
    }

    private static void addSpecimen(
            TestChain chain, Map<String, Address> contracts, Specimens specimens, BuiltinContract<?, ?, ?> contract) {
        for (ByteString message : messages(specimens, contract, Entry.INSTANTIATE)) {
            if (!contracts.containsKey(contract.name())) {
                TxResult result = chain.instantiate(ALICE, contract.name(), "%s", message.toStringUtf8())
                        .send();
                Call.eventsOf(result, "instantiate").stream()
                        .flatMap(event -> event.value("_contract_address").stream())
                        .findFirst()
                        .ifPresent(address -> contracts.put(contract.name(), Address.parse(address)));
            }
        }
    }
}
