package org.caucus.wallet.review;

import java.util.Comparator;
import java.util.Locale;
import org.caucus.wallet.words.SafeText;

/**
 * Something dangerous about a transaction or a proposal.
 *
 * @param text a plain sentence, safe to show
 */
public record Risk(Risk.Code code, Risk.Severity severity, String text) {

    /** Scripts name these, so none is ever renamed. */
    public enum Code {
        LOCKOUT("Lock-out"),
        ADMIN_CHANGE("Change of control"),
        MIGRATION("New code"),
        AUTHZ_GRANT("Standing permission"),
        SINGLE_SIGNER("One member decides"),
        SHORTENED_VOTE("Shortened vote"),
        LOOKALIKE_ADDRESS("Look-alike address"),
        LARGE_SPEND("Large spend"),
        EXPIRING_TIMEOUT("Expiring timeout"),
        STAKED_NFT("Staked NFTs"),
        STRANDED_NFT("Stranded NFT"),
        BOUND_ASSETS("Assets of an NFT"),
        FAILED_EXECUTION("Fails for good"),
        UNVERIFIED_RECIPIENT("Unverified recipient"),
        LOST_VERIFICATION("Lost verification"),
        DUPLICATE_INVOICE("Invoice cited before"),
        UNVERIFIED_INVOICE("Invoice not confirmed"),
        EXPIRING_CREDENTIAL("Expiring credential"),
        MISSING_PROOF("No proof"),
        UNDECODED("Not decoded"),
        HIDDEN_CHARACTERS("Hidden characters");

        private final String heading;

        Code(String heading) {
            this.heading = heading;
        }

        public String heading() {
            return heading;
        }

        /** As in {@code --json} and {@code --accept-risk}. */
        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The worst first. */
    public enum Severity {
        /** It must be acknowledged before a signature that furthers it. */
        SEVERE,
        WARNING
    }

    public static final Comparator<Risk> WORST_FIRST =
            Comparator.comparing(Risk::severity).thenComparing(Risk::code);

    public Risk {
        text = SafeText.line(text);
    }

    public static Risk severe(Code code, String text) {
        return new Risk(code, Severity.SEVERE, text);
    }

    public static Risk warning(Code code, String text) {
        return new Risk(code, Severity.WARNING, text);
    }

    public boolean isSevere() {
        return severity == Severity.SEVERE;
    }
}
