package org.caucus.wallet.proposal;

import java.util.List;
import java.util.stream.Stream;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.vote.Choice;
import org.caucus.protocol.vote.Deposit;
import org.caucus.protocol.vote.Settings;
import org.caucus.protocol.vote.Tally;
import org.caucus.wallet.account.AccountState;
import org.caucus.wallet.account.Constitution;
import org.caucus.wallet.account.Multisig;
import org.caucus.wallet.decode.Vocabulary;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.review.Labels;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.words.Amounts;

/** What a signer should know about a proposal, beyond its actions. */
final class ProposalNotes {

    private ProposalNotes() {}

    /** The same for proposer, voter and executor, and always against today's members: other proposals may have changed them. */
    static List<Note> onAmendment(Constitution today, Constitution afterwards, Labels labels) {
        if (afterwards.fault().isPresent()) {
            return List.of(Note.warning("Once executed, this locks the account for good. "
                    + afterwards.fault().get()));
        }
        if (afterwards.equals(today)) {
            return List.of();
        }
        return Stream.concat(
                        afterwards.soleDeciderWarning(labels).stream(),
                        Stream.of(Note.info("Afterwards: " + afterwards.explanation())))
                .toList();
    }

    static List<Note> onShortfalls(AccountState state, Draft draft, Amounts amounts) {
        Coins sent = Coins.sum(draft.messages().stream()
                .flatMap(message ->
                        message instanceof CosmosMsg.Bank.Send send ? send.amount().stream() : Stream.empty())
                .toList());
        return sent.list().stream()
                .filter(coin -> coin.amount().compareTo(state.balances().amountOf(coin.denom())) > 0)
                .map(coin -> new Coin(coin.denom(), state.balances().amountOf(coin.denom())))
                .map(held -> Note.warning("%s holds only %s. The proposal cannot be executed until it holds enough."
                        .formatted(state.account().name(), amounts.format(held))))
                .toList();
    }

    static Note onOwnBallot(Constitution today, Identity proposer, Uint64 weight) {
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

    static Note onDeposit(Deposit deposit, Multisig multisig, Vocabulary say) {
        String refunded = multisig.strandsDeposits()
                ? " or runs out of time, and is lost if it is voted down before that."
                : " or rejected.";
        return Note.info(
                "You put down a deposit of " + say.deposit(deposit) + ". It comes back when the proposal is executed"
                        + (deposit.refundFailedProposals() ? refunded : ", and is lost if it is rejected."));
    }
}
