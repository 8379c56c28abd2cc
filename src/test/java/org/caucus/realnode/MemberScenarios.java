package org.caucus.realnode;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.caucus.chain.TxResult;
import org.caucus.cosmos.TxHash;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.membership.Member;
import org.caucus.protocol.proxy.WalletExecute;
import org.caucus.protocol.vote.Choice;
import org.caucus.protocol.vote.Status;
import org.caucus.protocol.vote.VoteExecute;
import org.caucus.testing.TestHome;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.account.Constitution;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.network.ChainRefusal;
import org.caucus.wallet.proposal.Proposal;
import org.caucus.wallet.proposal.ProposalDetail;
import org.caucus.wallet.proposal.ProposalList;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.review.Risk;
import org.caucus.wallet.signing.Intent;
import org.caucus.wallet.signing.PreparedTx;
import org.junit.jupiter.api.Test;

/** Changing who decides. */
abstract class MemberScenarios extends Scenario {
    @Test
    void memberChangeCountsOnlyForLaterProposals() {
        Identity newcomer = fundedKey("newcomer");
        Account account = twoOfThree();
        Uint64 earlier = propose(account, payment(1));

        Uint64 change = enactDespite(
                        Risk.Code.SINGLE_SIGNER,
                        account,
                        reseat(account, List.of(seat(newcomer, 2)), secretary.address()))
                .id();
        Uint64 later = propose(account, payment(1));

        assertThat(actions(account, change))
                .containsExactly(
                        "Change the members in Treasury membership (" + account.group() + ")",
                        "  Set the weight of newcomer (" + newcomer.address() + ") to 2",
                        "  Remove secretary (" + secretary.address() + ")");
        assertThat(session.accounts().constitution(account).members())
                .containsExactlyInAnyOrder(seat(chair, 1), seat(treasurer, 1), seat(newcomer, 2));
        assertRefused(() -> vote(account, earlier, Choice.YES, newcomer))
                .hasMessage("You joined after this was proposed.");
        assertRefused(() -> vote(account, later, Choice.YES, secretary))
                .hasMessage("You are not a member of this account.");
        assertThat(session.proposals().detail(account, earlier).absentFormerWeight())
                .isEqualTo(Uint64.ONE);
        assertThat(vote(account, earlier, Choice.YES, secretary).status()).isEqualTo(Status.PASSED);
        assertThat(vote(account, later, Choice.YES, newcomer).progress()).isEqualTo("3 yes, 2 needed");
    }

    @Test
    void swapOfTwoEqualMembersOfALargeGroupIsNoticed() {
        List<Member> crowd = Stream.generate(() -> new Member(newAddress(), Uint64.ONE))
                .limit(40)
                .toList();
        Account account = submit(creation(
                TestHome.votesNeeded(2),
                Stream.concat(Stream.of(seat(chair, 1), seat(treasurer, 1)), crowd.stream())
                        .toList()));
        Uint64 earlier = propose(account, payment(1));
        Constitution before = session.accounts().constitution(account);
        assertThat(session.accounts().constitution(account).members())
                .as("the list is kept")
                .isSameAs(before.members());

        enact(account, reseat(account, List.of(seat(secretary, 1)), crowd.get(0).addr()));

        assertThat(session.accounts().constitution(account).members())
                .hasSize(42)
                .contains(seat(secretary, 1))
                .doesNotContain(crowd.get(0));
        assertThat(session.proposals().detail(account, earlier).absent())
                .hasSize(40)
                .doesNotContain(seat(secretary, 1));
    }

    @Test
    void changeAfterWhichNothingCouldPassIsNotProposed() {
        Account account = twoOfThree();

        assertRefused(() -> draft(account, reseat(account, List.of(), treasurer.address(), secretary.address())))
                .hasMessageContainingAll(
                        "will not propose this", "The threshold is 2 votes and the members have 1 in all");
        assertThat(session.lister().list(account, ProposalList.Extent.ALL).listings())
                .isEmpty();
    }

    @Test
    void changeThatHasBecomeALockOutIsWarnedOfAndDoesLockTheAccount() {
        Account account = twoOfThree();
        Uint64 second = propose(account, reseat(account, List.of(), treasurer.address()));
        vote(account, second, Choice.YES, secretary);
        enact(account, reseat(account, List.of(), secretary.address()));

        PreparedTx<Proposal> execution = session.voting().execute(account, second, chair);
        assertThat(execution.review().risks())
                .map(Risk::text)
                .singleElement()
                .asString()
                .startsWith("Once executed, this locks the account for good.");

        submitDespite(Risk.Code.LOCKOUT, execution);
        CosmosMsg proposal =
                CosmosMsg.execute(account.vote(), new VoteExecute.Propose("Too late", "", List.of(), null));
        assertRefused(() -> session.transactions()
                        .prepare(new Intent<>("Propose", chair, List.of(proposal), List.of(), TxResult::hash)))
                .isInstanceOf(ChainRefusal.class);
    }

    @Test
    void newAdminOfTheWalletIsAnnouncedAndThenSpendsWithoutAVote() {
        Account account = funded(twoOfThree());
        CosmosMsg change = CosmosMsg.execute(
                account.wallet(), new WalletExecute.UpdateAdmins(List.of(account.vote(), secretary.address())));
        Intent<TxHash> alone = new Intent<>(
                "Spend",
                secretary,
                List.of(CosmosMsg.execute(account.wallet(), new WalletExecute.Execute(payment(5)))),
                List.of(),
                TxResult::hash);
        assertRefused(() -> session.transactions().prepare(alone))
                .hasMessage("The contract does not allow this sender to do that.");

        Uint64 id = submitDespite(
                        Risk.Code.ADMIN_CHANGE,
                        draft(account, List.of(payment(2_000_000).get(0), change)))
                .id();
        PreparedTx<Proposal> ballot = session.voting().vote(account, id, Choice.YES, treasurer);
        assertThat(actions(account, id))
                .containsExactly(
                        "Send 2 " + venue.symbol() + " to " + recipient,
                        "Replace the admins of Treasury (" + account.wallet()
                                + "). Each admin can spend everything without a vote",
                        "  Admin: Treasury voting (" + account.vote() + ")",
                        "  Admin: secretary (" + secretary.address() + ")");
        assertThat(notes(ballot, Note.Level.WARNING)).noneMatch(note -> note.contains("holds only deposits"));
        submitDespite(Risk.Code.ADMIN_CHANGE, ballot);
        submitDespite(Risk.Code.ADMIN_CHANGE, session.voting().execute(account, id, chair));

        submit(session.transactions().prepare(alone));
        assertThat(balance(recipient)).isEqualTo(2_000_005);
    }

    @Test
    void moreMembersThanTwoPagesHoldAreAllListed() {
        List<Member> silent = Stream.generate(() -> new Member(newAddress(), Uint64.ONE))
                .limit(64)
                .toList();
        List<Member> all =
                Stream.concat(Stream.of(seat(chair, 1)), silent.stream()).toList();
        Account account = submit(creation(TestHome.votesNeeded(33), all));

        ProposalDetail detail = session.proposals().detail(account, propose(account, payment(1)));

        assertThat(session.accounts().constitution(account).members()).containsExactlyInAnyOrderElementsOf(all);
        assertThat(detail.absent()).containsExactlyInAnyOrderElementsOf(silent);
        assertThat(detail.proposal().totalWeight()).isEqualTo(Uint64.of(65));
    }
}
