package org.caucus.engine.core;

import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.Message;
import com.google.protobuf.Parser;
import java.util.List;
import java.util.Set;
import org.caucus.chain.ErrorCode;

/** Decodes protobuf, and turns what is not protobuf into a {@link Failure}. */
public final class Protobuf {

    private Protobuf() {}

    public static <M extends Message> M parse(Parser<M> parser, ByteString bytes) {
        try {
            return parser.parseFrom(bytes);
        } catch (InvalidProtocolBufferException e) {
            throw new Failure(ErrorCode.TX_DECODE, "the bytes are not the expected protobuf message");
        }
    }

    /** Also refuses fields that the engine does not know: a signer must not believe that they have an effect. */
    public static <M extends Message> M parseStrictly(Parser<M> parser, ByteString bytes) {
        M message = parse(parser, bytes);
        refuseUnknownFields(message);
        return message;
    }

    private static void refuseUnknownFields(Message message) {
        Set<Integer> unknown = message.getUnknownFields().asMap().keySet();
        if (!unknown.isEmpty()) {
            throw new Failure(
                    ErrorCode.TX_DECODE,
                    "unknown fields %s in %s"
                            .formatted(unknown, message.getDescriptorForType().getFullName()));
        }
        for (Object field : message.getAllFields().values()) {
            for (Object value : field instanceof List<?> repeated ? repeated : List.of(field)) {
                if (value instanceof Message nested) {
                    refuseUnknownFields(nested);
                }
            }
        }
    }
}
