package org.caucus.wallet.offline;

import java.util.List;
import java.util.Optional;
import org.caucus.wallet.decode.Agenda;
import org.caucus.wallet.decode.Decoded;
import org.caucus.wallet.decode.Deed;
import org.caucus.wallet.review.Action;
import org.caucus.wallet.words.Phrases;

/** A few words for a transaction, from its messages alone. */
final class Heading {

    private Heading() {}

    static String of(Decoded transaction) {
        List<Action> actions = transaction.actions();
        Agenda own = transaction.own();
        Optional<String> ofProposal =
                own.deeds().stream().flatMap(deed -> of(deed).stream()).findFirst();
        String first = ofProposal.orElseGet(
                () -> Phrases.clipped(actions.get(0).text().replaceAll(" \\([^)]*\\)| (to|in|through) .*", "")));
        return actions.size() == 1 ? first : first + ", among " + actions.size() + " messages";
    }

    private static Optional<String> of(Deed deed) {
        if (deed instanceof Deed.Voting ballot) {
            return Optional.of("Vote " + Phrases.lower(ballot.choice()) + " on proposal "
                    + ballot.proposal().id());
        }
        if (deed instanceof Deed.Executing execution) {
            return Optional.of("Execute proposal " + execution.proposal().id());
        }
        if (deed instanceof Deed.Closing closing) {
            return Optional.of("Close proposal " + closing.proposal().id());
        }
        return deed instanceof Deed.Proposing ? Optional.of("Make a proposal") : Optional.empty();
    }
}
