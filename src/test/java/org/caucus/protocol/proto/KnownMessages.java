package org.caucus.protocol.proto;

import com.google.protobuf.Descriptors.Descriptor;
import java.util.Comparator;
import java.util.List;

/** Every type of protobuf message that Caucus can open, for tests that must leave none out. */
public final class KnownMessages {

    private KnownMessages() {}

    public static List<Descriptor> types() {
        return MessageTypes.descriptors().stream()
                .sorted(Comparator.comparing(Descriptor::getFullName))
                .toList();
    }
}
