package org.caucus.protocol.notary;

import com.google.protobuf.Any;
import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import java.util.Optional;
import org.caucus.cosmos.Anys;
import org.caucus.cosmos.proto.vcv.VerifiablePresentation;

/** A caller's presentation among a transaction's extension options, where entry i belongs to message i. */
public final class PresentationOption {

    public static final String TYPE_URL = Anys.typeUrl(VerifiablePresentation.getDefaultInstance());

    private PresentationOption() {}

    /** Nothing unless the option is a presentation and no more. */
    public static Optional<ByteString> in(Any option) {
        try {
            return Optional.of(
                            VerifiablePresentation.parseFrom(option.getValue()).getPresentation())
                    .filter(presentation -> of(presentation).equals(option));
        } catch (InvalidProtocolBufferException notOne) {
            return Optional.empty();
        }
    }

    /** Empty bytes make the entry of a message that needs none. */
    public static Any of(ByteString presentation) {
        return Anys.pack(VerifiablePresentation.newBuilder()
                .setPresentation(presentation)
                .build());
    }
}
