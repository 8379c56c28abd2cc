package org.caucus.engine.builtin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caucus.engine.Person.ALICE;
import static org.caucus.engine.Person.BOB;
import static org.caucus.engine.Person.CAROL;
import static org.caucus.engine.Person.DAVE;
import static org.caucus.engine.Person.ERIN;

import java.io.IOException;
import java.time.Duration;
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
import org.caucus.engine.Call;
import org.caucus.engine.Person;
import org.caucus.engine.TestChain;
import org.caucus.engine.store.KvStore;

/** Random members, settings and calls, with the invariants checked after every call. */
class RandomHistoryTest {

    enum Action {
        PROPOSE,
        VOTE,
        EXECUTE,
        CLOSE,
        REWEIGH,
        WAIT
    }

    record Step(Action action, Person person, int number, String choice) {}

    record Terms(ModelProposal.Rule rule, boolean revoting, boolean automatic, boolean refund) {}

    @Provide
    Arbitrary<Terms> terms() {
        Arbitrary<Integer> percents = Arbitraries.of(50, 51, 60, 75, 100);
        Arbitrary<ModelProposal.Rule> rules = Arbitraries.oneOf(
                Arbitraries.of(2, 4, 5, 7).map(count -> new ModelProposal.Rule(count, 0, 0)),
                percents.map(percent -> new ModelProposal.Rule(0, percent, 0)),
                Combinators.combine(percents, Arbitraries.of(20, 50, 90))
                        .as((percent, quorum) -> new ModelProposal.Rule(0, percent, quorum)));
        Arbitrary<Boolean> flags = Arbitraries.of(false, true);
        return Combinators.combine(rules, flags, flags, flags).as(Terms::new);
    }

    @Provide
    Arbitrary<List<Step>> histories() {
        Arbitrary<Action> actions = Arbitraries.frequency(
                Tuple.of(3, Action.PROPOSE),
                Tuple.of(10, Action.VOTE),
                Tuple.of(4, Action.EXECUTE),
                Tuple.of(1, Action.CLOSE),
                Tuple.of(2, Action.REWEIGH),
                Tuple.of(1, Action.WAIT));
        return Combinators.combine(
                        actions,
                        Arbitraries.of(ALICE, BOB, CAROL, DAVE, ERIN),
                        Arbitraries.of(0, 1, 2, 3),
                        Arbitraries.of("yes", "yes", "yes", "no", "abstain", "veto"))
                .as(Step::new)
                .list()
                .ofSize(40);
    }

    @Property(tries = 20, seed = "20270104", edgeCases = EdgeCasesMode.NONE)
    @StatisticsReport(onFailureOnly = true)
    void coinsAreConservedAndOnlyWhatPassedIsPaidOnce(
            @ForAll("terms") Terms terms, @ForAll("histories") List<Step> steps) throws IOException {
        try (TestChain chain = new TestChain()) {
            History history = new History(chain, terms);
            for (Step step : steps) {
                history.play(step);
                history.assertCoinsAreConserved();
                history.assertOnlyWhatPassedIsPaidOnce();
            }
        }
        Statistics.label("status")
                .coverage(seen -> Stream.of("open", "passed", "rejected", "executed")
                        .forEach(status -> seen.check(status).percentage(share -> share > 2)));
    }

    private static final class History {

        /** The Wallet can afford three, so that some executions fail. */
        private static final long PAYMENT = 300;

        private final TestChain chain;
        private final Terms terms;
        private final Dao dao;
        private final Map<Person, Integer> weights = new HashMap<>(Map.of(ALICE, 1, BOB, 2, CAROL, 3, DAVE, 1));
        private final List<ModelProposal> proposals = new ArrayList<>();

        History(TestChain chain, Terms terms) {
            this.chain = chain;
            this.terms = terms;
            this.dao = Dao.of(
                    chain,
                    """
                    'threshold':%s,'revoting':%s,'automatic_execution':%s,
                    'proposal_deposit':{'amount':'10','denom':{'native':'ucau'},'refund_failed_proposals':%s}""".formatted(terms.rule().json(), terms.revoting(), terms.automatic(), terms.refund()),
                    1,
                    2,
                    3,
                    1);
        }

        void play(Step step) {
            int id = Math.max(1, proposals.size() - step.number() / 2);
            Person person = step.person();
            switch (step.action()) {
                case PROPOSE -> propose(person);
                case VOTE -> {
                    if (attempt(dao.cast(person, id, step.choice()))) {
                        assertThat(proposals.get(id - 1).hasExpired()).isFalse();
                        proposals.get(id - 1).cast(person, step.choice());
                    }
                }
                case EXECUTE -> attempt(dao.execute(person, id));
                case CLOSE -> attempt(dao.close(person, id));
                case REWEIGH -> {
                    dao.setWeight(person, step.number());
                    weights.put(person, step.number());
                }
                case WAIT -> {
                    Duration pause = Duration.ofMinutes(25L * (1 + step.number()));
                    chain.sandbox().advanceClock(pause);
                    proposals.forEach(proposal -> proposal.age(pause));
                }
            }
        }

        private void propose(Person proposer) {
            if (attempt(dao.propose(proposer, Dao.send(TestChain.nobody(proposals.size()), PAYMENT))
                    .paying(10))) {
                ModelProposal proposal = new ModelProposal(terms.rule(), weights);
                proposal.cast(proposer, "yes");
                proposals.add(proposal);
            }
        }

        /** Sends a call that may fail, in which case it must cost its fee and touch no contract. */
        private boolean attempt(Call call) {
            List<KvStore.Entry> contracts = chain.state("wasm/");
            long balance = chain.balance(call.sender());
            boolean succeeded = call.send().outcome().isOk();
            if (!succeeded) {
                assertThat(chain.state("wasm/")).isEqualTo(contracts);
                assertThat(chain.balance(call.sender())).isEqualTo(balance - TestChain.FEE);
            }
            return succeeded;
        }

        void assertCoinsAreConserved() {
            chain.assertSupplyIsWhatAllHold();
            assertThat(chain.supply()).isEqualTo(TestChain.GENESIS_STAKE + Person.values().length * TestChain.GIFT);
        }

        void assertOnlyWhatPassedIsPaidOnce() {
            for (int index = 0; index < proposals.size(); index++) {
                String status = dao.status(index + 1);
                Statistics.label("status").collect(status);
                assertThat(status.equals("passed") || status.equals("executed"))
                        .isEqualTo(proposals.get(index).hasPassed());
                assertThat(chain.balance(TestChain.nobody(index))).isEqualTo(status.equals("executed") ? PAYMENT : 0);
            }
        }
    }
}
