package org.caucus.rpc.mock;

import com.google.protobuf.ByteString;
import com.google.protobuf.UnknownFieldSet;
import java.util.List;

/** Protobuf by field number, so that what a mock says does not depend on the project's own {@code .proto} files. */
public final class Wire {
    private Wire() {}

    public static ByteString text(int field, String value) {
        return message(field, ByteString.copyFromUtf8(value));
    }

    public static ByteString message(int field, ByteString... parts) {
        return field(field, UnknownFieldSet.Field.newBuilder().addLengthDelimited(ByteString.copyFrom(List.of(parts))));
    }

    public static ByteString number(int field, long value) {
        return field(field, UnknownFieldSet.Field.newBuilder().addVarint(value));
    }

    private static ByteString field(int number, UnknownFieldSet.Field.Builder field) {
        return UnknownFieldSet.newBuilder()
                .addField(number, field.build())
                .build()
                .toByteString();
    }
}
