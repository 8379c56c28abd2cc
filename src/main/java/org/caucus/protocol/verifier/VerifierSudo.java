package org.caucus.protocol.verifier;

import com.google.protobuf.ByteString;
import java.util.List;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.json.Union;
import org.jspecify.annotations.Nullable;

/** What the chain asks of the verifier. */
@Union
public sealed interface VerifierSudo {

    /** Fails for a bad presentation. Its data is the JSON of the claims. */
    record Verify(
            ByteString presentation,
            Uint64 routeId,
            Address appAddr,
            @Nullable ByteString additionalRequirements) implements VerifierSudo {}

    record Register(Address appAddr, Address appAdmin, List<RouteDefinition> routes) implements VerifierSudo {}

    record Update(Address appAddr, Uint64 routeId, @Nullable PackedRequirements routeCriteria)
            implements VerifierSudo {}
}
