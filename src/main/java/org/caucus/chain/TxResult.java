package org.caucus.chain;

import com.google.protobuf.ByteString;
import java.util.List;
import org.caucus.cosmos.Event;
import org.caucus.cosmos.TxHash;

/** A transaction in a block. One that failed has still paid its fee and used its sequence. */
public record TxResult(
        ByteString transaction,
        long height,
        int index,
        Outcome outcome,
        ByteString data,
        long gasWanted,
        long gasUsed,
        List<Event> events) {

    public TxResult {
        events = List.copyOf(events);
    }

    public TxHash hash() {
        return TxHash.of(transaction);
    }
}
