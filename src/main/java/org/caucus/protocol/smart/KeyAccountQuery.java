package org.caucus.protocol.smart;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.ByteString;
import org.caucus.protocol.json.AnsweredBy;
import org.caucus.protocol.json.Union;

/** What the sample key account tells besides {@link SignatureQuery}. */
@Union
public sealed interface KeyAccountQuery {
    record PubKey() implements KeyAccountQuery, AnsweredBy<ByteString> {}

    /** The message may be of any kind, though only a {@link KeyAccountExecute.Wrapped} one can run. */
    record CanExecute(String sender, JsonNode msg) implements KeyAccountQuery, AnsweredBy<Permission> {}
}
