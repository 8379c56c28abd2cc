package org.caucus.wallet.review;

import java.util.Optional;
import org.caucus.wallet.words.Phrases;
import org.caucus.wallet.words.SafeText;

/**
 * How a recipient or a new member stands under the account's policy. Its text is safe to show.
 *
 * @param address as the message spells it; it may be another chain's
 * @param who the address, after the user's name for it
 * @param finding why, in a sentence
 */
public record Mark(String address, String who, Mark.Role role, Mark.Status status, String finding) {

    public static final String ADVICE = "Your policy is advice to you as a signer, not a rule of the chain.";

    public enum Role {
        RECIPIENT,
        NEW_MEMBER;

        public String words() {
            return Phrases.words(this);
        }
    }

    /** The worst first. */
    public enum Status {
        REVOKED,
        EXPIRED,
        UNVERIFIED,
        NOT_CHECKED,
        VALID;

        public String words() {
            return Phrases.words(this);
        }
    }

    public Mark {
        address = SafeText.line(address);
        who = SafeText.line(who);
        finding = SafeText.line(finding);
    }

    /** "Recipient supplier (caucus1…)". */
    public String subject() {
        return Phrases.capitalised(role.words()) + " " + who;
    }

    public Optional<Risk> risk() {
        return switch (status) {
            case VALID -> Optional.empty();
            case NOT_CHECKED ->
                Optional.of(Risk.warning(
                        Risk.Code.UNVERIFIED_RECIPIENT, subject() + " is not checked against your policy."));
            case REVOKED, EXPIRED, UNVERIFIED ->
                Optional.of(Risk.severe(
                        Risk.Code.UNVERIFIED_RECIPIENT,
                        subject() + " does not meet your policy: " + status.words() + "."));
        };
    }
}
