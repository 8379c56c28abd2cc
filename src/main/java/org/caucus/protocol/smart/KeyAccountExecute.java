package org.caucus.protocol.smart;

import com.google.protobuf.ByteString;
import java.util.List;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.json.Union;

/** What anyone can ask of the sample key account, given its key's signatures. */
@Union
public sealed interface KeyAccountExecute {
    record Execute(List<Wrapped> msgs) implements KeyAccountExecute {}

    /** It takes only the {@code custom} kind of message. */
    record Wrapped(Signed custom) {}

    /**
     * A message with leave to run. Nothing in it is unique, so whoever has seen it can send it again.
     *
     * @param signedHash the signature over the message's compact JSON
     */
    record Signed(CosmosMsg msg, ByteString signedHash) {}
}
