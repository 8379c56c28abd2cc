package org.caucus.protocol.verifier;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.BlockInfo;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.sdjwt.Criterion;
import org.caucus.protocol.sdjwt.Jwk;
import org.caucus.protocol.sdjwt.Requirement;
import org.caucus.protocol.sdjwt.SdJwt;

/** A route as the verifier keeps and tells it: what the claims must be, and the key of each trusted issuer. */
public record RouteRequirements(List<Requirement> presentationRequired, Map<String, Jwk> issuerPubkeys) {

    public RouteRequirements {
        presentationRequired = List.copyOf(presentationRequired);
        issuerPubkeys = Collections.unmodifiableMap(new TreeMap<>(issuerPubkeys));
    }

    /** Gives the claims of a presentation that meets the route's requirements, and then the additional ones. */
    public ObjectNode verify(SdJwt presentation, List<Requirement> additional, BlockInfo block) {
        return presentation.verify(
                issuerPubkeys,
                Stream.concat(presentationRequired.stream(), additional.stream())
                        .toList(),
                block);
    }

    /** The revoked numbers, if the route has a revocation list. */
    public Optional<List<Uint64>> revoked() {
        return presentationRequired.stream()
                .flatMap(each -> listIn(each).stream())
                .findFirst();
    }

    /** Adds to the revocation list, and then removes from it. */
    public RouteRequirements revoking(List<Uint64> revoke, List<Uint64> unrevoke) {
        if (revoked().isEmpty()) {
            throw new BadValueException("IDXNotInRequirement: The route has no not_contained_in list for idx.");
        }
        return new RouteRequirements(
                presentationRequired.stream()
                        .map(each -> listIn(each)
                                .map(list -> edited(list, revoke, unrevoke))
                                .orElse(each))
                        .toList(),
                issuerPubkeys);
    }

    private static Requirement edited(List<Uint64> list, List<Uint64> revoke, List<Uint64> unrevoke) {
        Set<Uint64> numbers = new LinkedHashSet<>(list);
        numbers.addAll(revoke);
        unrevoke.forEach(numbers::remove);
        return new Requirement(Requirement.INDEX, new Criterion.NotContainedIn(List.copyOf(numbers)));
    }

    private static Optional<List<Uint64>> listIn(Requirement requirement) {
        return requirement.attribute().equals(Requirement.INDEX)
                        && requirement.criterion() instanceof Criterion.NotContainedIn list
                ? Optional.of(list.revoked())
                : Optional.empty();
    }
}
