package org.caucus.protocol.verifier;

import java.util.List;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.json.AnsweredBy;
import org.caucus.protocol.json.Union;

/** What the verifier tells. */
@Union
public sealed interface VerifierQuery {

    /** The ids in ascending order, and none for an unknown application. */
    record GetRoutes(Address appAddr) implements VerifierQuery, AnsweredBy<List<Uint64>> {}

    record GetAppAdmin(Address appAddr) implements VerifierQuery, AnsweredBy<Address> {}

    record GetRouteRequirements(Address appAddr, Uint64 routeId)
            implements VerifierQuery, AnsweredBy<RouteRequirements> {}

    /** Each JWK as the text of its JSON. */
    record GetRouteVerificationKey(Address appAddr, Uint64 routeId)
            implements VerifierQuery, AnsweredBy<List<String>> {}
}
