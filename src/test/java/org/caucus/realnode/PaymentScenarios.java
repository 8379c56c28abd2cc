package org.caucus.realnode;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.vote.Choice;
import org.caucus.protocol.vote.Status;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.proposal.Proposal;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.review.Risk;
import org.caucus.wallet.signing.PreparedTx;
import org.junit.jupiter.api.Test;

/** Paying from an account, and finding it again. */
abstract class PaymentScenarios extends Scenario {
    @Test
    void twoOfThreePayAndEachStepIsPutIntoWords() {
        Account account = funded(twoOfThree());

        Proposal open = submit(draft(account, payment(120_500_000)));
        Uint64 id = open.id();
        assertThat(open.summary()).isEqualTo("Proposal 1 is open: 1 yes, 2 needed.");
        assertThat(actions(account, id)).containsExactly("Send 120.5 " + venue.symbol() + " to " + recipient);
        assertThat(session.lister().awaitingMe(account))
                .extracting(Proposal::id)
                .containsExactly(id);
        assertRefused(() -> execute(account, id, chair)).hasMessage("This proposal has not passed yet.");
        assertRefused(() -> vote(account, id, Choice.NO, chair)).hasMessage("You voted yes, and that ballot is final.");
        assertRefused(() -> session.voting().close(account, id, chair))
                .hasMessage("A proposal can be closed only after its voting period.");

        PreparedTx<Proposal> ballot = session.voting().vote(account, id, Choice.YES, treasurer);
        assertThat(notes(ballot, Note.Level.WARNING)).isEmpty();
        assertThat(notes(ballot, Note.Level.INFO))
                .singleElement()
                .asString()
                .contains("decides the proposal: it passes");
        assertThat(submit(ballot).summary()).isEqualTo("Proposal 1 has passed and can be executed.");
        assertThat(balance(recipient)).isZero();

        assertThat(execute(account, id, secretary).summary()).isEqualTo("Proposal 1 has been executed.");
        assertRefused(() -> execute(account, id, chair)).hasMessage("This proposal has been executed.");
        assertThat(balance(recipient)).isEqualTo(120_500_000);
        assertThat(balance(account.wallet())).isEqualTo(879_500_000);
    }

    @Test
    void paymentThatTheAccountCannotAffordStaysPassedUntilItCan() {
        Account account = funded(twoOfThree());
        PreparedTx<Proposal> proposal = draft(account, payment(1_500_000_000));
        Uint64 id = submit(proposal).id();
        vote(account, id, Choice.YES, treasurer);

        assertThat(proposal.review().risks())
                .map(Risk::text)
                .containsExactly("It spends 1,500 %1$s, more than the 1,000 %1$s that the account holds."
                        .formatted(venue.symbol()));
        assertRefused(() -> execute(account, id, chair)).hasMessageStartingWith("There are not enough funds: ");
        assertThat(session.proposals().find(account, id).status()).isEqualTo(Status.PASSED);

        execute(funded(account), id, chair);
        assertThat(balance(recipient)).isEqualTo(1_500_000_000);
    }

    @Test
    void loserOfARaceToExecutePaysNoFeeAndNothingIsPaidTwice() {
        Account account = funded(twoOfThree());
        Uint64 id = propose(account, payment(7));
        vote(account, id, Choice.YES, treasurer);
        PreparedTx<Proposal> slower = session.voting().execute(account, id, secretary);
        execute(account, id, chair);
        long before = balance(secretary.address());

        assertRefused(() -> submit(slower))
                .hasMessage("The chain refused: Proposal must have passed and not yet been executed.");
        assertThat(balance(secretary.address())).isEqualTo(before);
        assertThat(balance(recipient)).isEqualTo(7);
    }

    @Test
    void accountIsImportedFromEachOfItsAddresses() {
        Account account = twoOfThree();

        for (Address address : List.of(account.wallet(), account.group(), account.vote())) {
            session.accounts().book().forget(account);
            assertThat(session.accounts().importAt("Treasury", address)).isEqualTo(account);
        }
        assertRefused(() -> session.accounts().importAt("Again", account.vote()))
                .hasMessage("You have this account already, as Treasury.");
    }

    @Test
    void whatIsNotThereIsNamed() {
        Account account = twoOfThree();

        assertRefused(() -> session.proposals().detail(account, Uint64.of(9)))
                .hasMessage("Treasury has no proposal 9.");
        assertRefused(() -> session.accounts().importAt("A key", chair.address()))
                .hasMessage(chair.address() + " is not the Wallet, Vote or Membership contract of an account.");
    }
}
