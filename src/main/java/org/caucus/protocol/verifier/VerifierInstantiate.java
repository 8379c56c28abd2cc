package org.caucus.protocol.verifier;

import java.util.List;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;

/** Creates a verifier, perhaps with applications already registered. */
public record VerifierInstantiate(Uint64 maxPresentationLen, List<Registration> initRegistrations) {

    /** The verifier type that x/vcv binds to this contract. */
    public static final String TYPE = "sdjwt";

    public static final String CODE_NAME = "sdjwt_verifier";

    /** The limit of the verifier that a sandbox starts with. */
    public static final int USUAL_MAX_LENGTH = 30_000;

    public record Registration(Address appAddr, Address appAdmin, List<RouteDefinition> routes) {}
}
