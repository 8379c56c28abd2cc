package org.caucus.cosmos;

import com.google.protobuf.Any;
import com.google.protobuf.ByteString;
import com.google.protobuf.Message;

/** Protobuf's {@code Any} as Cosmos spells it, where a type URL is a slash and the message's full name. */
public final class Anys {

    private Anys() {}

    public static String typeUrl(Message message) {
        return "/" + message.getDescriptorForType().getFullName();
    }

    public static Any pack(Message message) {
        return of(typeUrl(message), message.toByteString());
    }

    public static Any of(String typeUrl, ByteString value) {
        return Any.newBuilder().setTypeUrl(typeUrl).setValue(value).build();
    }
}
