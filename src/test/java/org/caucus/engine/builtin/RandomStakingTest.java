package org.caucus.engine.builtin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caucus.engine.Person.ALICE;
import static org.caucus.engine.Person.BOB;
import static org.caucus.engine.Person.OPERATOR;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.caucus.chain.Outcome;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.proto.onft.QueryOwnerONFTsRequest;
import org.caucus.engine.Call;
import org.caucus.engine.Person;
import org.caucus.engine.TestChain;
import org.caucus.protocol.OnftEndpoints;

/** Random calls, right and wrong, with every token accounted for after each. The DAO rescues only strays. */
class RandomStakingTest {

    private static final List<String> TOKENS = List.of("1", "2", "3");
    private static final List<Person> HOLDERS = List.of(ALICE, BOB);

    enum Action {
        STAKE,
        UNSTAKE,
        CLAIM_ALL,
        CLAIM_SOME,
        PREPARE,
        DEPOSIT,
        HALF_STAKE,
        CONFIRM,
        CANCEL,
        DAO_CANCEL,
        RESCUE,
        SELL,
        SET_PERIOD
    }

    /** It is made by whoever last held its first token, unless it is a stranger's. */
    record Step(Action action, boolean byStranger, List<String> ids) {}

    @Provide
    Arbitrary<List<Step>> histories() {
        Arbitrary<Action> actions = Arbitraries.oneOf(
                Arbitraries.of(Action.class),
                Arbitraries.of(Action.class),
                Arbitraries.of(Action.STAKE, Action.UNSTAKE, Action.HALF_STAKE, Action.CONFIRM));
        Arbitrary<Boolean> strangers = Arbitraries.frequency(Tuple.of(4, false), Tuple.of(1, true));
        Arbitrary<List<String>> ids = Arbitraries.of("1", "2", "3", "1", "2", "3", "1 2", "3 2", "1 1")
                .map(text -> List.of(text.split(" ")));
        return Combinators.combine(actions, strangers, ids).as(Step::new).list().ofSize(120);
    }

    @Property(tries = 8, seed = "26", edgeCases = EdgeCasesMode.NONE)
    @StatisticsReport(onFailureOnly = true)
    void noTokenIsLostOrDoubledAndPowerIsTheCountStaked(@ForAll("histories") List<Step> steps) throws IOException {
        try (TestChain chain = new TestChain()) {
            NftDao.createCollection(chain, ALICE, "1", "2");
            NftDao.mint(chain, BOB, "3");
            NftDao nfts = NftDao.of(chain, ",'unstaking_duration':{'height':2}");
            Address group = chain.instantiate(OPERATOR, "onft_stakers", "{'staking':'%s'}", nfts.staking())
                    .created();
            nfts.execute(OPERATOR, "{'add_hook':{'addr':'%s'}}", group).succeeds();

            Map<String, Person> lastHolders = new HashMap<>();
            for (Step step : steps) {
                HOLDERS.forEach(holder -> held(nfts, holder).forEach(id -> lastHolders.put(id, holder)));
                Person holder = lastHolders.get(step.ids().get(0));
                if (call(nfts, step.byStranger() ? other(holder) : holder, step)
                        .send()
                        .outcome()
                        .equals(Outcome.OK)) {
                    Statistics.collect(step.action());
                }
                assertAccountedFor(nfts, group);
            }

            assertAllComeBack(nfts);
        }
        Statistics.coverage(succeeded -> Stream.of(Action.values())
                .forEach(action -> succeeded.check(action).count(count -> count > 0)));
    }

    private static Person other(Person holder) {
        return holder == ALICE ? BOB : ALICE;
    }

    private static Call call(NftDao nfts, Person person, Step step) {
        String[] ids = step.ids().toArray(String[]::new);
        String cancel = "{'cancel_stake':{'token_ids':%s}}";
        return switch (step.action()) {
            case STAKE -> nfts.stake(person, ids);
            case UNSTAKE -> nfts.unstake(person, ids);
            case CLAIM_ALL -> nfts.claim(person, "'all'");
            case CLAIM_SOME -> nfts.claim(person, "{'specific':" + NftDao.list(ids) + "}");
            case PREPARE -> nfts.prepare(person, ids);
            case DEPOSIT -> nfts.transfer(person, nfts.staking(), ids);
            case HALF_STAKE -> NftDao.together(nfts.prepare(person, ids), nfts.transfer(person, nfts.staking(), ids));
            case CONFIRM -> nfts.confirm(person, ids);
            case CANCEL -> nfts.execute(person, cancel, NftDao.list(ids));
            case DAO_CANCEL -> nfts.execute(OPERATOR, cancel, NftDao.list(ids));
            case RESCUE -> rescue(nfts, person);
            case SELL -> nfts.transfer(person, other(person), ids);
            case SET_PERIOD ->
                nfts.execute(OPERATOR, "{'update_config':{'duration':%s}}", step.byStranger() ? null : "{'height':2}");
        };
    }

    private static void assertAccountedFor(NftDao nfts, Address group) {
        long next = nfts.chain().height() + 1;
        List<String> owed = new ArrayList<>();
        List<String> listed = new ArrayList<>(held(nfts, nfts.staking()));
        int total = 0;
        for (Person holder : HOLDERS) {
            List<String> staked = staked(nfts, holder);
            nfts.ask("{'voting_power_at_height':{'address':'%s','height':%s}}", holder, next)
                    .answers("{'power':'%s','height':%s}", staked.size(), next);
            nfts.chain()
                    .ask(group, "{'member':{'addr':'%s'}}", holder)
                    .answers("{'weight':%s}", staked.isEmpty() ? null : staked.size());
            total += staked.size();
            owed.addAll(staked);
            owed.addAll(claims(nfts, holder));
            listed.addAll(held(nfts, holder));
        }
        assertThat(listed).containsExactlyInAnyOrderElementsOf(TOKENS);
        assertThat(owed).doesNotHaveDuplicates().isSubsetOf(held(nfts, nfts.staking()));
        nfts.ask("{'total_power_at_height':{'height':%s}}", next).answers("{'power':'%s','height':%s}", total, next);
        nfts.chain().ask(group, "{'total_weight':{}}").answers("{'weight':%s}", total);
    }

    /** Stakers get theirs back by themselves, and the DAO can return the strays. */
    private static void assertAllComeBack(NftDao nfts) {
        for (Person holder : HOLDERS) {
            List<String> owed = new ArrayList<>(claims(nfts, holder));
            for (String id : staked(nfts, holder)) {
                nfts.unstake(holder, id).succeeds();
                owed.add(id);
            }
            nfts.nextBlock();
            nfts.claim(holder, "'all'").send();
            assertThat(owed).isSubsetOf(held(nfts, holder));
        }
        rescue(nfts, ALICE).succeeds();
        assertThat(TOKENS).extracting(nfts::owner).isSubsetOf(ALICE.toString(), BOB.toString());
    }

    private static Call rescue(NftDao nfts, Person recipient) {
        List<String> strays = new ArrayList<>(held(nfts, nfts.staking()));
        for (Person holder : HOLDERS) {
            strays.removeAll(staked(nfts, holder));
            strays.removeAll(claims(nfts, holder));
        }
        return nfts.execute(
                OPERATOR,
                "{'cancel_stake':{'token_ids':%s,'recipient':'%s'}}",
                NftDao.list(strays.toArray(String[]::new)),
                recipient);
    }

    private static List<String> staked(NftDao nfts, Person holder) {
        List<String> ids = new ArrayList<>();
        nfts.ask("{'staked_nfts':{'address':'%s'}}", holder).value().forEach(id -> ids.add(id.asText()));
        return ids;
    }

    private static List<String> claims(NftDao nfts, Person holder) {
        return nfts.ask("{'nft_claims':{'address':'%s'}}", holder).all("token_id");
    }

    private static List<String> held(NftDao nfts, Object owner) {
        QueryOwnerONFTsRequest request = QueryOwnerONFTsRequest.newBuilder()
                .setDenomId(NftDao.COLLECTION)
                .setOwner(owner.toString())
                .build();
        return nfts.chain().query(OnftEndpoints.OWNER_ONFTS, request).getOwner().getIdCollectionsList().stream()
                .flatMap(collection -> collection.getOnftIdsList().stream())
                .toList();
    }
}
