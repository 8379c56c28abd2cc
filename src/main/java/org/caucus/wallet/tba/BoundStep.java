package org.caucus.wallet.tba;

import org.caucus.protocol.tba.TokenInfo;
import org.caucus.wallet.words.Phrases;
import org.caucus.wallet.words.SafeText;

/** What can be done about an NFT's account. */
public enum BoundStep {
    CREATE("Create", "Created"),
    SPEND("Spend from", "Spent from"),
    FREEZE("Freeze", "Froze"),
    UNFREEZE("Unfreeze", "Unfroze"),
    TAKE_OVER("Take over", "Took over"),
    RESET("Reset", "Reset");

    private final String verb;
    private final String past;

    BoundStep(String verb, String past) {
        this.verb = verb;
        this.past = past;
    }

    public String verb() {
        return verb;
    }

    public String heading(TokenInfo token) {
        return verb + of(token);
    }

    public String summary(TokenInfo token) {
        return past + of(token) + ".";
    }

    private static String of(TokenInfo token) {
        return " the account of " + SafeText.line(Phrases.clipped(token.id()));
    }
}
