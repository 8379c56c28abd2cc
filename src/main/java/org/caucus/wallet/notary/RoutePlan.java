package org.caucus.wallet.notary;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.sdjwt.Criterion;
import org.caucus.protocol.sdjwt.Jwk;
import org.caucus.protocol.sdjwt.Requirement;
import org.caucus.protocol.verifier.RouteRequirements;
import org.caucus.wallet.problem.Refusal;

/**
 * A route as it is asked for.
 *
 * @param trustsSample whether the sample issuer is trusted too
 * @param expiring whether credentials must show an expiry that has not passed
 * @param revocable whether they must show a number that is not on the revocation list
 */
public record RoutePlan(
        List<Map.Entry<String, Jwk>> issuers,
        boolean trustsSample,
        List<Requirement> criteria,
        boolean expiring,
        boolean revocable) {

    private static final Map.Entry<String, Jwk> SAMPLE = Map.entry(SampleIssuer.NAME, SampleIssuer.key());

    public static RoutePlan of(RouteRequirements route) {
        List<Requirement> all = route.presentationRequired();
        return new RoutePlan(
                route.issuerPubkeys().entrySet().stream()
                        .filter(issuer -> !SAMPLE.equals(issuer))
                        .toList(),
                route.issuerPubkeys().entrySet().contains(SAMPLE),
                all.stream()
                        .filter(each -> !(each.criterion() instanceof Criterion.Expires) && !isRevocationList(each))
                        .toList(),
                all.stream().anyMatch(each -> each.criterion() instanceof Criterion.Expires),
                route.revoked().isPresent());
    }

    /** An update replaces the whole route, so those who are revoked are carried over, whether or not the plan asks for a list. */
    RouteRequirements keeping(List<Uint64> revoked) {
        Map<String, Jwk> keys = new HashMap<>(trustsSample ? Map.ofEntries(SAMPLE) : Map.of());
        for (Map.Entry<String, Jwk> issuer : issuers) {
            if (keys.put(issuer.getKey(), issuer.getValue()) != null) {
                throw new Refusal("The issuer " + issuer.getKey() + " is listed twice.");
            }
        }
        if (keys.isEmpty()) {
            throw new Refusal("A route needs an issuer to trust.");
        }
        if (criteria.stream().anyMatch(RoutePlan::isRevocationList)) {
            throw new Refusal(
                    "The list for idx is the revocation list. Give the route one, and then revoke those numbers.");
        }
        List<Requirement> all = new ArrayList<>(criteria);
        if (expiring) {
            all.add(new Requirement(Requirement.EXPIRATION, new Criterion.Expires(true)));
        }
        if (revocable || !revoked.isEmpty()) {
            all.add(new Requirement(Requirement.INDEX, new Criterion.NotContainedIn(revoked)));
        }
        return new RouteRequirements(all, keys);
    }

    private static boolean isRevocationList(Requirement requirement) {
        return requirement.attribute().equals(Requirement.INDEX)
                && requirement.criterion() instanceof Criterion.NotContainedIn;
    }
}
