package org.caucus.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caucus.cosmos.proto.gov.ProposalStatus.PROPOSAL_STATUS_DEPOSIT_PERIOD;
import static org.caucus.cosmos.proto.gov.ProposalStatus.PROPOSAL_STATUS_FAILED;
import static org.caucus.cosmos.proto.gov.ProposalStatus.PROPOSAL_STATUS_PASSED;
import static org.caucus.engine.Person.ALICE;
import static org.caucus.engine.Person.BOB;
import static org.caucus.engine.Person.CAROL;
import static org.caucus.engine.TestChain.FEE;
import static org.caucus.engine.TestChain.GIFT;

import com.google.protobuf.Any;
import java.time.Duration;
import java.time.Instant;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Anys;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.proto.distribution.MsgCommunityPoolSpend;
import org.caucus.cosmos.proto.distribution.MsgFundCommunityPool;
import org.caucus.cosmos.proto.gov.MsgDeposit;
import org.caucus.cosmos.proto.gov.MsgSubmitProposal;
import org.caucus.cosmos.proto.gov.MsgVote;
import org.caucus.cosmos.proto.gov.MsgVoteWeighted;
import org.caucus.cosmos.proto.gov.Proposal;
import org.caucus.cosmos.proto.gov.QueryProposalRequest;
import org.caucus.cosmos.proto.gov.TallyResult;
import org.caucus.engine.core.ChainSpec;
import org.caucus.protocol.Endpoints;
import org.caucus.wallet.stake.GovProposal;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GovTest {

    private static final Duration PERIOD = Duration.ofDays(14);
    private static final long CAU = 1_000_000;
    private static final long DEPOSIT = 10 * CAU;
    private static final Address GOV = ChainSpec.HOME.authority();
    private static final Address PAYEE = TestChain.nobody(0);
    private static final long STANDING = 1;
    private static final long FIRST = 2;
    private static final int YES = 1;
    private static final int NO = 3;

    @AutoClose
    private final TestChain chain = new TestChain();

    /** Validators have bonded 200 CAU and never vote. Options are 1 yes, 2 abstain, 3 no and 4 veto. */
    @ParameterizedTest
    @CsvSource({
        "100, 1:1, REJECTED, true",
        "101, 1:1, PASSED, true",
        "800, 1:0.5 3:0.5, REJECTED, true",
        "800, 1:0.51 3:0.49, PASSED, true",
        "800, 2:1, REJECTED, true",
        "800, 1:0.01 2:0.99, PASSED, true",
        "800, 1:0.666 4:0.334, PASSED, true",
        "800, 1:0.665 4:0.335, REJECTED, false"
    })
    void tallyFollowsQuorumThresholdAndVeto(long stake, String shares, String status, boolean refunded) {
        stake(ALICE, stake);
        submit(text(DEPOSIT)).succeeds();
        split(FIRST, shares).succeeds();

        chain.pass(PERIOD);

        assertThat(proposal(FIRST).getStatus().name()).isEqualTo("PROPOSAL_STATUS_" + status);
        assertThat(chain.balance(CAROL)).isEqualTo(GIFT - FEE - (refunded ? 0 : DEPOSIT));
        assertThat(chain.balance(GOV)).isZero();
        chain.assertSupplyIsWhatAllHold();
    }

    @Test
    void lastVoteCountsWithWhatIsBondedAtTheEnd() {
        stake(ALICE, 500);
        chain.delegate(BOB, chain.validator("Jailed"), 900 * CAU).succeeds();
        submit(text(DEPOSIT)).succeeds();
        vote(ALICE, FIRST, NO).succeeds();
        vote(BOB, FIRST, NO).succeeds();
        assertThat(vote(ALICE, FIRST, YES).events())
                .containsExactly("proposal_vote: voter=" + ALICE
                        + " option=[{\"option\":1,\"weight\":\"1.000000000000000000\"}] proposal_id=2");
        chain.undelegate(ALICE, chain.validator("Large"), 200 * CAU).succeeds();

        chain.pass(PERIOD);

        assertThat(proposal(FIRST).getFinalTallyResult())
                .extracting(TallyResult::getYesCount, TallyResult::getNoCount)
                .containsExactly("300000000", "0");
        vote(ALICE, FIRST, YES).fails("gov", 3, "2: inactive proposal");
    }

    @Test
    void passedProposalRunsAllItsMessagesAsGovOrNone() {
        stake(ALICE, 500);
        chain.call(
                        BOB,
                        MsgFundCommunityPool.newBuilder()
                                .setDepositor(BOB.toString())
                                .addAmount(ucau(10))
                                .build())
                .succeeds();
        submit(text(DEPOSIT).addMessages(grant(6))).succeeds();
        submit(text(DEPOSIT).addMessages(grant(1)).addMessages(grant(4))).succeeds();
        vote(ALICE, FIRST, YES).succeeds();
        vote(ALICE, FIRST + 1, YES).succeeds();

        chain.pass(PERIOD);

        assertThat(chain.balance(PAYEE)).isEqualTo(6);
        assertThat(proposal(FIRST).getStatus()).isEqualTo(PROPOSAL_STATUS_PASSED);
        assertThat(proposal(FIRST + 1))
                .extracting(Proposal::getStatus, Proposal::getFailedReason)
                .containsExactly(PROPOSAL_STATUS_FAILED, "community pool does not have sufficient coins to distribute");
    }

    @Test
    void proposalThatSpendsAnothersDepositDoesNotStopTheChain() {
        stake(ALICE, 500);
        submit(text(DEPOSIT).addMessages(Anys.pack(TestChain.payment(GOV, PAYEE, 4 * CAU))))
                .succeeds();
        submit(text(DEPOSIT)).succeeds();
        vote(ALICE, FIRST, YES).succeeds();

        chain.pass(PERIOD.multipliedBy(2));

        assertThat(chain.balance(CAROL)).isEqualTo(GIFT - 2 * FEE - 4 * CAU);
    }

    @Test
    void votingOpensOnceTheDepositsOfBothVersionsAddUp() {
        submit(text(4 * CAU)).succeeds();
        chain.call(
                        BOB,
                        MsgDeposit.newBuilder()
                                .setProposalId(FIRST)
                                .setDepositor(BOB.toString())
                                .addAmount(ucau(CAU))
                                .build())
                .succeeds();
        assertThat(proposal(FIRST).getStatus()).isEqualTo(PROPOSAL_STATUS_DEPOSIT_PERIOD);
        vote(ALICE, FIRST, YES).fails("inactive proposal");
        chain.pass(Duration.ofDays(13));

        assertThat(chain.call(
                                BOB,
                                org.caucus.cosmos.proto.oldgov.MsgDeposit.newBuilder()
                                        .setProposalId(FIRST)
                                        .setDepositor(BOB.toString())
                                        .addAmount(ucau(5 * CAU))
                                        .build())
                        .events())
                .endsWith(
                        "proposal_deposit: depositor=%s amount=5000000ucau proposal_id=2".formatted(BOB),
                        "proposal_deposit: voting_period_start=2");

        chain.pass(Duration.ofDays(13));
        vote(ALICE, FIRST, YES).succeeds();
        chain.pass(Duration.ofDays(1));
        assertThat(chain.balance(BOB)).isEqualTo(GIFT - 2 * FEE);
    }

    @Test
    void proposalThatLacksItsDepositIsDroppedAndRefunded() {
        submit(text(CAU)).succeeds();

        chain.pass(PERIOD);

        assertThat(chain.attempt(
                                Endpoints.GOV_PROPOSAL,
                                QueryProposalRequest.newBuilder()
                                        .setProposalId(FIRST)
                                        .build())
                        .outcome()
                        .code())
                .isEqualTo(22);
        assertThat(chain.balance(CAROL)).isEqualTo(GIFT - FEE);
    }

    @Test
    void badProposalsFailWithTheCodesOfTheSdk() {
        submit(text(DEPOSIT).clearTitle()).fails("sdk", 18, "proposal title cannot be empty: invalid request");
        submit(text(DEPOSIT).clearMetadata())
                .fails("gov", 11, "either metadata or Msgs length must be non-nil: no messages proposed");
        submit(text(DEPOSIT).setTitle("é".repeat(128)))
                .fails("gov", 15, "got metadata with length 256: metadata too long");
        submit(text(99_999))
                .fails(
                        "gov",
                        16,
                        "received 99999ucau but need at least one of the following: 100000ucau: minimum deposit is too small");
        submit(text(DEPOSIT).addInitialDeposit(Coin.of(1, "ugold").toProto())).fails("invalid deposit denom");
        submit(text(DEPOSIT).addMessages(Anys.pack(TestChain.payment(ALICE, PAYEE, 1))))
                .fails("gov", 13, ALICE + ": expected gov account as only signer for proposal message");
        submit(text(DEPOSIT).setExpedited(true)).fails("no expedited proposals");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0:1", "5:1", "1:0.5", "1:0.6 3:0.6", "1:0.5 1:0.5", "1:1 3:0", "1:-1 3:2", "1:all"})
    void sharesMustBeOfDifferentOptionsAndAddUpToOne(String shares) {
        split(STANDING, shares).fails("invalid vote option");
    }

    @Test
    void thereIsAlwaysAProposalWithAWholePeriodLeft() {
        for (int step = 0; step < 12; step++) {
            Instant wanted = chain.sandbox().status().latest().time().plus(PERIOD);
            assertThat(chain.stakes().openGovProposals())
                    .anyMatch(open -> !open.votingEnds().isBefore(wanted));
            chain.pass(Duration.ofDays(5));
        }
    }

    @Test
    void standingProposalIsKeptIfAnyoneVoted() {
        stake(ALICE, 500);
        vote(ALICE, STANDING, YES).succeeds();

        chain.pass(PERIOD.multipliedBy(2));

        assertThat(proposal(STANDING).getStatus()).isEqualTo(PROPOSAL_STATUS_PASSED);
    }

    @Test
    void idleYearsAddNoStateAndACenturyIsOneStep() {
        int entries = chain.state("").size();
        for (int month = 0; month < 24; month++) {
            chain.sandbox().advanceClock(Duration.ofDays(30));
        }
        chain.sandbox().advanceClock(Duration.ofDays(36_500));

        assertThat(chain.state("")).hasSize(entries);
        assertThat(chain.stakes().openGovProposals())
                .extracting(GovProposal::id)
                .containsExactly(Uint64.of(26));
    }

    private void stake(Person holder, long cau) {
        chain.delegate(holder, chain.validator("Large"), cau * CAU).succeeds();
    }

    private static MsgSubmitProposal.Builder text(long deposit) {
        return MsgSubmitProposal.newBuilder()
                .setProposer(CAROL.toString())
                .setTitle("Title")
                .setSummary("Summary")
                .setMetadata("none")
                .addInitialDeposit(ucau(deposit));
    }

    private static Any grant(long amount) {
        return Anys.pack(MsgCommunityPoolSpend.newBuilder()
                .setAuthority(GOV.toString())
                .setRecipient(PAYEE.toString())
                .addAmount(ucau(amount))
                .build());
    }

    private Call submit(MsgSubmitProposal.Builder proposal) {
        return chain.call(CAROL, proposal.build());
    }

    private Call vote(Person voter, long id, int option) {
        return chain.call(
                voter,
                MsgVote.newBuilder()
                        .setProposalId(id)
                        .setVoter(voter.toString())
                        .setOptionValue(option)
                        .build());
    }

    /** A vote of ALICE, written as {@code option:weight option:weight}. */
    private Call split(long id, String shares) {
        MsgVoteWeighted.Builder vote =
                MsgVoteWeighted.newBuilder().setProposalId(id).setVoter(ALICE.toString());
        for (String share : shares.split(" ", -1)) {
            vote.addOptionsBuilder().setOptionValue(share.charAt(0) - '0').setWeight(share.substring(2));
        }
        return chain.call(ALICE, vote.build());
    }

    private Proposal proposal(long id) {
        return chain.query(
                        Endpoints.GOV_PROPOSAL,
                        QueryProposalRequest.newBuilder().setProposalId(id).build())
                .getProposal();
    }

    private static org.caucus.cosmos.proto.base.Coin ucau(long amount) {
        return Coin.of(amount, "ucau").toProto();
    }
}
