package org.caucus.wallet;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.account.AccountState;
import org.caucus.wallet.account.Constitution;
import org.caucus.wallet.account.Restrictions;
import org.caucus.wallet.decode.Vocabulary;
import org.caucus.wallet.review.Labels;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.words.Fact;

/**
 * An account's state with the words for it, read together so that all of it can come from memory.
 *
 * @param warnings every way in which the account is not guarded as its threshold suggests
 */
public record AccountSummary(AccountState state, Labels labels, List<Fact> settings, List<Note> warnings) {

    public static AccountSummary read(Session session, Account account) {
        AccountState state = session.accounts().state(account);
        Constitution constitution = state.constitution();
        Vocabulary say = session.vocabulary();
        // Nobody having staked yet is a halt, and no lock.
        Optional<Note> ofMembers = constitution
                .fault()
                .filter(fault -> state.restrictions()
                        .whyNot(Restrictions.Feature.PROPOSING)
                        .isEmpty())
                .map(fault -> Note.warning("This account is locked. " + fault))
                .or(() -> constitution.soleDeciderWarning(say.labels()));
        List<Note> warnings = Stream.of(
                        state.restrictions().halts().stream().map(Note::warning),
                        session.accounts().outsiders(account).stream(),
                        ofMembers.stream(),
                        session.lister().unexecuted(account).stream())
                .flatMap(notes -> notes)
                .toList();
        return new AccountSummary(
                state,
                say.labels(),
                Stream.concat(say.settings(constitution).stream(), session.accounts().stakingTerms(account).stream())
                        .toList(),
                warnings);
    }
}
