package org.caucus.protocol.sdjwt;

import static java.util.stream.Collectors.joining;

import java.util.Locale;
import java.util.stream.Stream;
import org.caucus.cosmos.BadValueException;

/** Why a presentation is refused. The verifier's error begins with the {@link #label}. */
public enum Flaw {
    PRESENTATION_TOO_LARGE,
    PRESENTATION_MALFORMED,
    UNSUPPORTED_ALGORITHM,
    ISSUER_NOT_FOUND,
    PUB_KEY_NOT_FOUND,
    SIGNATURE_INVALID,
    DISCLOSURE_INVALID,
    PRESENTATION_EXPIRED,
    PRESENTATION_NOT_YET_VALID,
    DISCLOSED_CLAIM_NOT_FOUND,
    CRITERION_VALUE_FAILED,
    CRITERION_VALUE_NUMBER_INVALID,
    IDX_REVOKED,
    EXPIRATION_STRING_INVALID,
    EXPIRATION_KEY_OR_VALUE_INVALID;

    /** As the contract spells it: "IdxRevoked". */
    public String label() {
        return Stream.of(name().split("_", -1))
                .map(word -> word.charAt(0) + word.substring(1).toLowerCase(Locale.ROOT))
                .collect(joining());
    }

    BadValueException because(String sentence) {
        return new BadValueException(label() + ": " + sentence);
    }
}
