package org.caucus.wallet.assess;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.cw.Span;
import org.caucus.protocol.vote.Settings;
import org.caucus.protocol.vote.Threshold;
import org.caucus.protocol.vote.VoteExecute;
import org.caucus.wallet.RemoteScenario;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.proposal.Draft;
import org.caucus.wallet.proposal.Proposal;
import org.caucus.wallet.review.Effects;
import org.caucus.wallet.signing.Gas;
import org.caucus.wallet.signing.PreparedTx;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Reviews through a node that is slow to ask or will not answer everything. */
class AssessorTest extends RemoteScenario {

    private Identity chair;
    private Account account;

    @BeforeEach
    void createAccount() {
        addNetwork(node);
        chair = fundedKey("chair");
        account = submit(creation(chair));
        chain.faucet(account.wallet());
    }

    @Test
    void withoutSimulationTheFundsAreUnknownAndTheChangeOfRulesIsStillShown() {
        Settings longer = Settings.plain(new Threshold.AbsoluteCount(Uint64.of(2)), Span.of(Duration.ofDays(9)));
        List<CosmosMsg> messages =
                List.of(pay(1), CosmosMsg.execute(account.vote(), new VoteExecute.UpdateConfig(longer)));
        node.on("Simulate", call -> call.refusal(6, "unknown query path: unknown request"));

        PreparedTx<Proposal> proposal = draft(messages);
        Effects effects = proposal.review().assessment().effects();

        assertThat(effects.outcome()).isEqualTo(Effects.Outcome.UNKNOWN);
        assertThat(effects.summary())
                .isEqualTo("This node does not simulate transactions, so the effects are unknown.");
        assertThat(effects.changes()).containsExactly(new Effects.Change("Voting period", "7 days", "9 days"));
        assertThat(session()
                        .proposals()
                        .effects(
                                account,
                                submit(proposal.with(new Gas.Limit(2_000_000))).id()))
                .isEqualTo(effects);
    }

    @Test
    void refusalOfTheTrialItselfIsNotBlamedOnTheProposal() {
        Uint64 id = submit(draft(List.of(pay(1)))).id();
        node.on("Simulate", call -> call.refusal(13, "insufficient fees; got: required: 9ucau: insufficient fee"));

        assertThat(session().proposals().effects(account, id).outcome()).isEqualTo(Effects.Outcome.UNKNOWN);
    }

    @Test
    void thousandPaymentsTakeHardlyMoreRequestsThanOne() {
        Uint64 small = submit(draft(List.of(pay(1)))).id();
        Uint64 large = submit(draft(
                        IntStream.rangeClosed(1, 1_000).mapToObj(this::pay).toList()))
                .id();

        assertThat(requestsToReview(large))
                .isLessThanOrEqualTo(requestsToReview(small) + 2)
                .isLessThan(40);
    }

    private int requestsToReview(Uint64 id) {
        int before = requests();
        session().proposals().detail(account, id);
        assertThat(session().proposals().effects(account, id).outcome()).isEqualTo(Effects.Outcome.SUCCEEDS);
        return requests() - before;
    }

    private int requests() {
        return node.calls().size()
                - node.batchSizes().stream().mapToInt(size -> size - 1).sum();
    }

    private PreparedTx<Proposal> draft(List<CosmosMsg> messages) {
        return session().voting().propose(account, new Draft("A motion", "", messages), chair);
    }

    private CosmosMsg pay(int row) {
        return CosmosMsg.send(Address.of("caucus", Bytes.sha256(Bytes.bigEndian(row))), Coins.of(Coin.of(row, "ucau")));
    }
}
