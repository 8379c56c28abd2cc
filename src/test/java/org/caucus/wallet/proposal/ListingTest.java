package org.caucus.wallet.proposal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.vote.Choice;
import org.caucus.testing.TestHome;
import org.caucus.wallet.DaoScenario;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.keyring.Identity;
import org.junit.jupiter.api.Test;

class ListingTest extends DaoScenario {
    /** One more than the 30 that a cw3 or cw4 contract gives at a time. */
    private static final int OVER_A_PAGE = 31;

    @Test
    void proposalsBeyondTheFirstPageAreListed() {
        Account account = twoOfThree();
        IntStream.range(0, OVER_A_PAGE).forEach(each -> proposePayment(account));

        assertThat(session.lister().list(account, ProposalList.Extent.ALL).listings())
                .extracting(listing -> listing.proposal().id().bits())
                .containsExactlyElementsOf(LongStream.iterate(OVER_A_PAGE, id -> id > 0, id -> id - 1)
                        .boxed()
                        .toList());
    }

    @Test
    void membersAndBallotsBeyondTheFirstPageAreListed() {
        Identity[] members = IntStream.rangeClosed(0, OVER_A_PAGE)
                .mapToObj(seat -> home.fundedKey("member " + seat))
                .toArray(Identity[]::new);
        Account account = home.account("Assembly", TestHome.votesNeeded(members.length), members);
        Uint64 id = home.proposePayment(account, members[0], RECIPIENT, "1CAU").id();
        Arrays.stream(members, 1, OVER_A_PAGE).forEach(member -> vote(account, id, Choice.YES, member));

        ProposalDetail detail = session.proposals().detail(account, id);

        assertThat(session.accounts().constitution(account).members())
                .hasSize(members.length)
                .doesNotHaveDuplicates();
        assertThat(detail.ballots()).hasSize(OVER_A_PAGE).doesNotHaveDuplicates();
        assertThat(detail.absent()).containsExactly(seat(members[OVER_A_PAGE], 1));
    }

    @Test
    void proposalsThatWaitForMeComeFirst() {
        Account account = twoOfThree();
        home.proposePayment(account, treasurer, RECIPIENT, "1CAU");
        proposePayment(account);
        proposePayment(account);
        home.caucus().keyring().remove(treasurer);
        home.caucus().keyring().remove(secretary);

        assertThat(session.lister().list(account, ProposalList.Extent.ALL).listings().stream()
                        .sorted(Listing.ORDER))
                .extracting(listing -> listing.proposal().id().bits(), Listing::awaitsMe)
                .containsExactly(tuple(1L, true), tuple(3L, false), tuple(2L, false));

        passDays(7);
        assertThat(session.lister().list(account, ProposalList.Extent.ALL).listings())
                .hasSize(3)
                .noneMatch(Listing::awaitsMe);
    }

    @Test
    void searchNeedsEveryWordInTheTitleTheDescriptionOrTheId() {
        Account account = twoOfThree();
        home.submit(session.voting().propose(account, new Draft("New Website", "Hosting too", payment(1)), chair));
        Listing listing = session.lister()
                .list(account, ProposalList.Extent.ALL)
                .listings()
                .get(0);

        assertThat(List.of("", "website HOSTING", " #1 ", "1")).allMatch(listing::matches);
        assertThat(List.of("website logo", "2")).noneMatch(listing::matches);
    }
}
