package org.caucus.wallet.proposal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.membership.Member;
import org.caucus.protocol.vote.Choice;
import org.caucus.protocol.vote.Settings;
import org.caucus.protocol.vote.VoteExecute;
import org.caucus.testing.TestHome;
import org.caucus.wallet.DaoScenario;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.account.Constitution;
import org.caucus.wallet.review.Risk;
import org.caucus.wallet.signing.PreparedTx;
import org.junit.jupiter.api.Test;

class AmendmentTest extends DaoScenario {
    @Test
    void removalThatLocksTheAccountIsNotDrafted() {
        Account account = treasury(TestHome.votesNeeded(3));

        assertRefused(() -> draft(account, chair, reseat(account, List.of(), secretary.address())))
                .hasMessage(
                        "Caucus will not propose this. The threshold is 3 votes and the members have 2 in all, so no proposal could ever pass.");
    }

    @Test
    void thresholdAboveAllWeightIsNotDrafted() {
        Account account = twoOfThree();
        CosmosMsg raise = CosmosMsg.execute(account.vote(), new VoteExecute.UpdateConfig(TestHome.votesNeeded(4)));

        assertRefused(() -> draft(account, chair, List.of(raise))).hasMessageContaining("no proposal could ever pass");
    }

    @Test
    void lockOutByTwoHarmlessProposalsIsWarnedOfBeforeVotingAndExecuting() {
        Account account = twoOfThree();
        Uint64 second = home.submit(draft(account, chair, reseat(account, List.of(), treasurer.address())))
                .id();
        enact(account, reseat(account, List.of(), secretary.address()));

        PreparedTx<Proposal> ballot = session.voting().vote(account, second, Choice.YES, treasurer);
        home.submit(ballot);

        assertThat(risks(ballot, Risk.Code.LOCKOUT)).singleElement().asString().contains("locks the account for good");
        assertThat(risks(session.voting().execute(account, second, chair), Risk.Code.LOCKOUT))
                .singleElement()
                .asString()
                .contains("locks the account for good");
    }

    @Test
    void membersAndAThresholdThatNeedsThemChangeTogether() {
        Account account = twoOfThree();
        Settings settings = settingsWith(
                "'threshold': {'absolute_count': {'weight': 6}}, 'max_voting_period': {'height': 50}, 'revoting': true");
        Constitution wanted = new Constitution(
                List.of(seat(chair, 1), seat(treasurer, 2), new Member(RECIPIENT, Uint64.of(4))), settings);

        enact(account, Amendment.between(account, session.accounts().constitution(account), wanted));

        Constitution now = session.accounts().constitution(account);
        assertThat(now.members()).containsExactlyInAnyOrderElementsOf(wanted.members());
        assertThat(now.settings()).isEqualTo(settings);
        assertThat(Amendment.between(account, now, wanted)).isEmpty();
    }

    @Test
    void memberLeavesAUnanimousAccountIfTheThresholdFallsToo() {
        Account account = treasury(TestHome.votesNeeded(3));
        Constitution wanted = new Constitution(List.of(seat(chair, 1), seat(treasurer, 1)), TestHome.votesNeeded(2));
        Uint64 id = home.submit(draft(
                        account,
                        chair,
                        Amendment.between(account, session.accounts().constitution(account), wanted)))
                .id();

        vote(account, id, Choice.YES, treasurer);
        vote(account, id, Choice.YES, secretary);
        execute(account, id, chair);

        assertThat(session.accounts().constitution(account).explanation())
                .isEqualTo("A proposal passes when both members vote yes.");
    }

    @Test
    void changeThatMakesASoleSpenderIsWarnedOf() {
        Account account = twoOfThree();

        assertThat(risks(draft(account, chair, reseat(account, List.of(seat(chair, 2)))), Risk.Code.SINGLE_SIGNER))
                .containsExactly("Afterwards: chair can pass a proposal alone, and so spend everything.");
    }
}
