package org.caucus.protocol.smart;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.ByteString;
import java.util.List;
import org.caucus.protocol.json.AnsweredBy;
import org.caucus.protocol.json.OmittedIfNull;
import org.caucus.protocol.json.Union;
import org.jspecify.annotations.Nullable;

/** CW81: whether a contract takes a signature for its own. The scheme and the payload's type are the contract's choice. */
@Union
public sealed interface SignatureQuery {
    record ValidSignature(
            ByteString data,
            ByteString signature,
            @OmittedIfNull @Nullable JsonNode payload) implements SignatureQuery, AnsweredBy<Validity> {}

    record ValidSignatures(
            List<ByteString> data,
            List<ByteString> signatures,
            @OmittedIfNull @Nullable JsonNode payload) implements SignatureQuery, AnsweredBy<Validities> {}

    record Validity(boolean isValid) {}

    /** By position. */
    record Validities(List<Boolean> areValid) {}
}
