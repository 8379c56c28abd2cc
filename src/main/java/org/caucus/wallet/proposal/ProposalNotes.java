package org.caucus.wallet.proposal;

import java.util.List;
import java.util.Optional;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.vote.Choice;
import org.caucus.protocol.vote.Deposit;
import org.caucus.protocol.vote.Settings;
import org.caucus.protocol.vote.Tally;
import org.caucus.wallet.account.Constitution;
import org.caucus.wallet.account.Multisig;
import org.caucus.wallet.decode.Vocabulary;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.risk.Forecast;

/** What a signer should know about a proposal, beyond its actions. */
public final class ProposalNotes {

    private ProposalNotes() {}

    /** The same for proposer, voter and executor, and always against today's members: other proposals may have changed them. */
    public static List<Note> onAmendment(List<Forecast> forecasts) {
        return forecasts.stream()
                .filter(forecast -> forecast.amendsConstitution()
                        && forecast.constitution().fault().isEmpty())
                .map(forecast ->
                        Note.info("Afterwards: " + forecast.constitution().explanation()))
                .toList();
    }

    /** What proposing means for the proposer's own vote. */
    public static Optional<Note> onOwnBallot(Constitution today, Identity proposer) {
        return today.countsProposer()
                ? today.weightOf(proposer.address()).map(weight -> onOwnYes(today, proposer, weight))
                : Optional.of(Note.info("In this DAO, proposing does not by itself count as your yes."));
    }

    private static Note onOwnYes(Constitution today, Identity proposer, Uint64 weight) {
        Settings settings = today.settings();
        if (weight.isZero()) {
            return Note.info("Your weight is 0, so proposing adds nothing to the tally.");
        }
        if (!settings.threshold().passes(Tally.EMPTY.plus(Choice.YES, weight), today.totalWeight(), false)) {
            return Note.info(
                    "Proposing counts as your yes" + (settings.revoting() ? "." : ", and that ballot is final."));
        }
        return settings.automaticExecution() && settings.letsExecute(proposer.address(), () -> true)
                ? Note.warning("Proposing counts as your yes, which is enough: this is executed at once.")
                : Note.info("Proposing counts as your yes, which is enough: it passes at once.");
    }

    static Note onDeposit(Deposit deposit, Constitution today, Multisig multisig, Vocabulary say) {
        Optional<String> terms = today.ownRefundTerms();
        if (terms.isPresent()) {
            return Note.info("You put down a deposit of " + say.deposit(deposit) + ". It is " + terms.get() + ".");
        }
        String refunded = multisig.strandsDeposits()
                ? " or runs out of time, and is lost if it is voted down before that."
                : " or rejected.";
        return Note.info(
                "You put down a deposit of " + say.deposit(deposit) + ". It comes back when the proposal is executed"
                        + (deposit.refundFailedProposals() ? refunded : ", and is lost if it is rejected."));
    }
}
