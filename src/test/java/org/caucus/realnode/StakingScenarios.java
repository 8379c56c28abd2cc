package org.caucus.realnode;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.Decimal;
import org.caucus.cosmos.DerivedAddresses;
import org.caucus.cosmos.Event;
import org.caucus.cosmos.TxHash;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.proto.gov.QueryVoteRequest;
import org.caucus.protocol.Endpoints;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.vote.Choice;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.network.Question;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.review.Risk;
import org.caucus.wallet.stake.GovProposal;
import org.caucus.wallet.stake.Stake;
import org.caucus.wallet.stake.Validator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** An account that stakes, claims, unstakes and votes in the chain's governance, each by a proposal. */
abstract class StakingScenarios extends Scenario {

    private static final List<String> PAYOUT = List.of(
            "coin_spent(amount, spender)", "coin_received(amount, receiver)", "transfer(amount, recipient, sender)");
    private static final String REWARD = "withdraw_rewards(amount, delegator, validator)";

    private Account account;
    private Validator validator;
    private String operator;

    @BeforeEach
    void chooseValidator() {
        account = funded(twoOfThree());
        validator = session.stakes().validators().get(0);
        operator = validator.operator().toString();
    }

    @Test
    void accountStakesClaimsAndUnstakes() {
        assertThat(session.stakes().bondDenom()).isEqualTo(venue.denom());
        assertThat(validator.active()).isTrue();
        assertThat(validator.commission()).isBetween(Decimal.parse("0.05"), Decimal.parse("0.1"));

        assertThat(eventsOf(new CosmosMsg.Staking.Delegate(operator, coin(600_000_000))))
                .containsExactly(
                        "coin_spent(amount, spender)",
                        "coin_received(amount, receiver)",
                        "delegate(amount, delegator, new_shares, validator)");
        assertThat(balance(account.wallet())).isEqualTo(400_000_000);
        assertThat(stake().staked()).isEqualTo(coin(600_000_000));

        long earned = earnRewards();
        assertThat(eventsOf(new CosmosMsg.Distribution.WithdrawDelegatorReward(operator)))
                .startsWith(PAYOUT.toArray(String[]::new))
                .endsWith(REWARD)
                .hasSize(4);
        assertThat(balance(account.wallet())).isGreaterThanOrEqualTo(400_000_000 + earned);

        enactDespite(
                Risk.Code.AUTHZ_GRANT,
                account,
                List.of(new CosmosMsg.Distribution.SetWithdrawAddress(recipient.toString())));
        long kept = balance(account.wallet());
        earned = earnRewards();
        Instant before = session.latest().time();
        assertThat(eventsOf(new CosmosMsg.Staking.Undelegate(operator, coin(250_000_000))))
                .isEqualTo(Stream.of(
                                PAYOUT,
                                List.of(REWARD),
                                PAYOUT,
                                List.of("unbond(amount, completion_time, delegator, validator)"))
                        .flatMap(List::stream)
                        .toList());

        assertThat(balance(recipient)).isGreaterThanOrEqualTo(earned);
        assertThat(balance(account.wallet())).isEqualTo(kept);
        assertThat(stake().staked()).isEqualTo(coin(350_000_000));
        assertThat(session.stakes().unbondingTime()).hasDays(21);
        assertThat(session.stakes().unbonding(account.wallet())).singleElement().satisfies(unbonding -> {
            assertThat(unbonding.amount()).isEqualTo(coin(250_000_000));
            assertThat(unbonding.paidOut().minus(Duration.ofDays(21)))
                    .isBetween(before, session.latest().time());
        });
    }

    @Test
    void stakingThatCannotWorkIsRefusedWithTheChainsReason() {
        Address nobody = Venue.newAddress(validator.operator().prefix());

        assertThat(session.stakes().validator(nobody)).isEmpty();
        assertThat(session.stakes().of(account.wallet())).isEmpty();
        assertFails(new CosmosMsg.Staking.Delegate(nobody.toString(), coin(5)), "validator does not exist");
        assertFails(
                new CosmosMsg.Staking.Delegate(operator, coin(1_000_000_001)),
                "failed to delegate; %s is smaller than %s: insufficient funds"
                        .formatted(coin(1_000_000_000), coin(1_000_000_001)));
        assertFails(
                new CosmosMsg.Staking.Delegate(operator, Coin.of(5, "ugold")),
                "invalid coin denomination: got ugold, expected " + venue.denom() + ": invalid request");
        assertFails(
                new CosmosMsg.Distribution.WithdrawDelegatorReward(operator),
                "no delegation for (address, validator) tuple");

        enact(account, List.of(new CosmosMsg.Staking.Delegate(operator, coin(5))));
        assertFails(new CosmosMsg.Staking.Undelegate(operator, coin(6)), "invalid shares amount: invalid request");
        assertFails(
                new CosmosMsg.Staking.Redelegate(operator, operator, coin(5)),
                "cannot redelegate to the same validator");
        assertFails(
                new CosmosMsg.Staking.Redelegate(operator, nobody.toString(), coin(5)),
                "redelegation destination validator not found");
    }

    @Test
    void accountVotesOnAnOpenGovProposalAndOnNoOther() {
        String title = venue.openGovProposal();
        GovProposal open = session.stakes().openGovProposals().stream()
                .filter(proposal -> proposal.title().equals(title))
                .findFirst()
                .orElseThrow();
        assertThat(open.votingEnds()).isAfter(session.latest().time());

        assertThat(eventsOf(new CosmosMsg.Gov.Vote(open.id(), null, CosmosMsg.Gov.Option.NO)))
                .containsExactly("proposal_vote(option, proposal_id, voter)");

        QueryVoteRequest request = QueryVoteRequest.newBuilder()
                .setProposalId(open.id().bits())
                .setVoter(account.wallet().toString())
                .build();
        assertThat(new Node(session.chain())
                        .ask(Question.of(Endpoints.GOV_VOTE, request))
                        .getVote()
                        .getOptionsList())
                .extracting(share -> share.getOption().name() + " " + share.getWeight())
                .containsExactly("VOTE_OPTION_NO 1.000000000000000000");
        assertFails(new CosmosMsg.Gov.Vote(Uint64.of(999), null, CosmosMsg.Gov.Option.YES), "999: inactive proposal");
    }

    @Test
    void stakingPoolTakesNoPayment() {
        Address pool = DerivedAddresses.module(session.network().prefix(), "bonded_tokens_pool");

        assertFails(CosmosMsg.send(pool, Coins.of(coin(5))), pool + " is not allowed to receive funds: unauthorized");
    }

    private Coin coin(long amount) {
        return Coin.of(amount, venue.denom());
    }

    private Stake stake() {
        List<Stake> stakes = session.stakes().of(account.wallet());
        assertThat(stakes).extracting(stake -> stake.validator().operator()).containsExactly(validator.operator());
        return stakes.get(0);
    }

    private long earnRewards() {
        venue.reachHeight(session, session.latest().height() + 3);
        long earned = stake().rewards().amountOf(venue.denom()).longValueExact();
        assertThat(earned).isPositive();
        return earned;
    }

    private Uint64 passed(CosmosMsg message) {
        Uint64 id = propose(account, List.of(message));
        vote(account, id, Choice.YES, treasurer);
        return id;
    }

    /** Enacts the message, and gives the type and the keys of each event that a module emitted for it. */
    private List<String> eventsOf(CosmosMsg message) {
        TxHash hash = session.transactions()
                .submit(session.voting().execute(account, passed(message), secretary))
                .hash();
        return session.chain().transaction(hash).orElseThrow().events().stream()
                .filter(event -> event.value("msg_index").isPresent())
                .filter(event -> !Set.of("message", "execute", "wasm").contains(event.type()))
                .map(event -> event.attributes().stream()
                        .map(Event.Attribute::key)
                        .filter(key -> !key.equals("msg_index"))
                        .collect(joining(", ", event.type() + "(", ")")))
                .toList();
    }

    private void assertFails(CosmosMsg message, String log) {
        Uint64 id = passed(message);
        assertThatThrownBy(() -> execute(account, id, secretary))
                .isInstanceOfSatisfying(
                        Refusal.class, refusal -> assertThat(refusal.original()).contains(log));
    }
}
