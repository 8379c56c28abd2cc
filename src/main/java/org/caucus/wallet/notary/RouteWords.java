package org.caucus.wallet.notary;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.sdjwt.Criterion;
import org.caucus.protocol.sdjwt.Requirement;
import org.caucus.protocol.verifier.RouteRequirements;
import org.caucus.wallet.words.Phrases;
import org.caucus.wallet.words.SafeText;

/** Issuers and requirements in plain words, which are safe to show. */
public final class RouteWords {

    private RouteWords() {}

    /** The sample key is known by itself, under whatever name it is listed. */
    public static List<String> issuers(RouteRequirements route) {
        if (route.issuerPubkeys().isEmpty()) {
            return List.of("no issuer, so nothing passes");
        }
        return route.issuerPubkeys().entrySet().stream()
                .map(issuer -> "\"" + SafeText.line(issuer.getKey()) + "\" ("
                        + (issuer.getValue().equals(SampleIssuer.key())
                                ? "the sample key, known to everyone"
                                : "key " + issuer.getValue().x())
                        + ")")
                .toList();
    }

    public static String all(List<Requirement> requirements) {
        return requirements.isEmpty()
                ? "no particular claim"
                : requirements.stream().map(RouteWords::of).collect(joining("; "));
    }

    public static String of(Requirement requirement) {
        String claim = SafeText.line(requirement.attribute());
        Criterion criterion = requirement.criterion();
        if (criterion instanceof Criterion.IsText text) {
            return claim + " is \"" + SafeText.line(text.text()) + "\"";
        }
        if (criterion instanceof Criterion.IsBoolean flag) {
            return claim + " is " + flag.value();
        }
        if (criterion instanceof Criterion.IsNumber number) {
            return claim + " is " + number.operator().label().replace('_', ' ') + " " + number.value();
        }
        if (criterion instanceof Criterion.NotContainedIn list) {
            return claim + " is not revoked ("
                    + (list.revoked().isEmpty() ? "none is" : "revoked: " + numbers(list.revoked())) + ")";
        }
        return claim
                + (((Criterion.Expires) criterion).checked() ? " has not passed" : " meets a test that nothing passes");
    }

    public static String numbers(List<Uint64> numbers) {
        return Phrases.list(numbers.stream().map(Uint64::toString).toList());
    }
}
