package org.caucus.protocol.verifier;

import org.caucus.cosmos.Uint64;

/** A route to register. */
public record RouteDefinition(Uint64 routeId, PackedRequirements requirements) {

    public static RouteDefinition of(Uint64 routeId, RouteRequirements requirements) {
        return new RouteDefinition(routeId, PackedRequirements.of(requirements));
    }
}
