package org.caucus.chain;

import com.google.protobuf.ByteString;
import java.util.List;
import org.caucus.cosmos.ProofStep;

/** The answer to a query, and the height of the state that it was read from. */
public record QueryResult(Outcome outcome, ByteString value, long height, List<ProofStep> proof) {

    /** Without a proof. */
    public QueryResult(Outcome outcome, ByteString value, long height) {
        this(outcome, value, height, List.of());
    }
}
