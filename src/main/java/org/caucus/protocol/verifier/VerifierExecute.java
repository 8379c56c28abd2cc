package org.caucus.protocol.verifier;

import com.google.protobuf.ByteString;
import java.util.List;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.json.Union;
import org.jspecify.annotations.Nullable;

/** What anyone, or an application's admin, can ask of the verifier. */
@Union
public sealed interface VerifierExecute {

    /** First come, first served: the sender becomes the admin of any address that has no routes. */
    record Register(Address appAddr, List<RouteDefinition> requests) implements VerifierExecute {}

    /** Adds or replaces a route, or deletes it if there are no criteria. */
    record Update(Address appAddr, Uint64 routeId, @Nullable PackedRequirements routeCriteria)
            implements VerifierExecute {}

    record Deregister(Address appAddr) implements VerifierExecute {}

    record UpdateRevocationList(Address appAddr, Revocations request) implements VerifierExecute {}

    /** Succeeds for a bad presentation too. Its data is a {@link Verdict}. */
    record Verify(
            ByteString presentation,
            Uint64 routeId,
            @Nullable Address appAddr,
            @Nullable ByteString additionalRequirements)
            implements VerifierExecute {}

    record Revocations(Uint64 routeId, List<Uint64> revoke, List<Uint64> unrevoke) {}

    /**
     * How a verification went.
     *
     * @param value the JSON of the claims
     */
    record Verdict(
            boolean success,
            @Nullable ByteString value,
            @Nullable String error) {}
}
