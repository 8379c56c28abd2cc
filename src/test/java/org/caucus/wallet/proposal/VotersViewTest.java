package org.caucus.wallet.proposal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.membership.Member;
import org.caucus.protocol.vote.Choice;
import org.caucus.wallet.DaoScenario;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.review.Action;
import org.caucus.wallet.review.Risk;
import org.junit.jupiter.api.Test;

/** What a voter is shown of someone else's proposal. */
class VotersViewTest extends DaoScenario {

    @Test
    void voterIsWarnedOfASoleSpenderAsTheProposerWas() {
        Account account = twoOfThree();
        Uint64 id = home.submit(draft(
                        account, chair, reseat(account, List.of(new Member(chair.address(), Uint64.of(5))))))
                .id();

        assertThat(risks(session.voting().vote(account, id, Choice.YES, treasurer), Risk.Code.SINGLE_SIGNER))
                .containsExactly("Afterwards: chair can pass a proposal alone, and so spend everything.");
    }

    @Test
    void longTitleIsGivenWholeOnlyAfterTheActions() {
        Account account = twoOfThree();
        String title = "Pay 5 CAU. ".repeat(300);
        Draft draft = new Draft(title, "", List.of(CosmosMsg.send(RECIPIENT, Coins.of(Coin.of(900_000_000, "ucau")))));
        Uint64 id = home.submit(session.voting().propose(account, draft, chair)).id();

        Action vote = session.voting()
                .vote(account, id, Choice.YES, treasurer)
                .review()
                .actions()
                .get(0);

        assertThat(vote.text()).hasSizeLessThan(250);
        assertThat(vote.details())
                .extracting(Action::text)
                .containsExactly("Send 900 CAU to " + RECIPIENT, "Its whole title is: \"" + title + "\"");
    }

    @Test
    void olderOpenProposalStillWaitsAfterANewerOneIsDecided() {
        Account account = twoOfThree();
        vote(account, proposePayment(account), Choice.YES, treasurer);
        Uint64 older = proposePayment(account);
        vote(account, proposePayment(account), Choice.YES, treasurer);
        assertThat(session.lister().awaitingMe(account))
                .extracting(Proposal::id)
                .containsExactly(older);

        Uint64 newest = proposePayment(account);

        assertThat(session.lister().awaitingMe(account))
                .extracting(Proposal::id)
                .containsExactly(older, newest);
    }
}
