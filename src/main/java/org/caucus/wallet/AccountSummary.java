package org.caucus.wallet;

import java.util.List;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.account.AccountState;
import org.caucus.wallet.review.Labels;
import org.caucus.wallet.review.Vocabulary;
import org.caucus.wallet.words.Fact;

/** An account's state with the words for it, read together so that all of it can come from memory. */
public record AccountSummary(AccountState state, Labels labels, List<Fact> settings) {

    public static AccountSummary read(Session session, Account account) {
        AccountState state = session.accounts().state(account);
        Vocabulary say = session.vocabulary();
        return new AccountSummary(
                state, say.labels(), say.settings(state.constitution().settings()));
    }
}
