package org.caucus.wallet.identity;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.Function;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BadValueException;
import org.caucus.protocol.compliance.VerificationKind;

/**
 * What one user asks of an account's recipients and new members. The chain knows nothing of it.
 *
 * @param kinds a valid verification of any one of them suffices
 * @param issuers whose word counts; if there are none, that of any verified issuer
 */
public record Policy(List<VerificationKind> kinds, List<Address> issuers) {

    public Policy {
        if (kinds.isEmpty()) {
            throw new BadValueException("Choose at least one type of verification.");
        }
        kinds = kinds.stream().distinct().sorted().toList();
        issuers = issuers.stream().distinct().toList();
    }

    /** Whether it is of a wanted type and issuer, whatever has become of it. */
    public boolean concerns(Verification verification) {
        return verification.kind() != null
                && kinds.contains(verification.kind())
                && (issuers.isEmpty() || issuers.contains(verification.issuer()));
    }

    /** "KYC or KYB verification". */
    public String wanted() {
        return kinds.stream().map(VerificationKind::words).collect(joining(" or ")) + " verification";
    }

    /** The rule as a sentence, with each issuer in the given words. */
    public String describe(Function<Address, String> issuer) {
        return "Recipients and new members need a valid " + wanted() + " from "
                + (issuers.isEmpty()
                        ? "any verified issuer"
                        : issuers.stream().map(issuer).collect(joining(" or "))) + ".";
    }
}
