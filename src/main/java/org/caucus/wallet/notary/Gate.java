package org.caucus.wallet.notary;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.caucus.protocol.notary.VerifierRoute;
import org.caucus.protocol.sdjwt.Requirement;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.review.Labels;
import org.caucus.wallet.words.Phrases;

/**
 * One of a NotaryInfo's two checks.
 *
 * @param today absent if the route has been deleted on the verifier, and then nothing passes
 */
public record Gate(VerifierRoute route, Optional<LiveRoute> today) {

    LiveRoute requireRoute() {
        return today.orElseThrow(() -> new Refusal("Route " + route.routeId() + " of " + route.appAddr()
                + " is gone from the verifier, so nothing can be notarised under this NotaryInfo."));
    }

    /** The names of the claims that the route and the given requirements look at. */
    Set<String> claimsAsked(List<Requirement> added) {
        return Stream.concat(own().stream(), added.stream())
                .map(Requirement::attribute)
                .collect(Collectors.toSet());
    }

    public String words(Labels labels) {
        RouteName name = RouteName.of(route);
        return Phrases.capitalised(name.words(labels))
                + today.map(live -> {
                            List<Requirement> all = Stream.concat(own().stream(), route.additional().stream())
                                    .toList();
                            return (live.admin().equals(name.app()) ? "" : ", run by " + labels.full(live.admin()))
                                    + ". It trusts " + Phrases.list(RouteWords.issuers(live.requirements()))
                                    + (all.isEmpty() ? "" : ", and requires that " + RouteWords.all(all));
                        })
                        .orElse(", which is gone from the verifier");
    }

    private List<Requirement> own() {
        return today.map(live -> live.requirements().presentationRequired()).orElse(List.of());
    }
}
