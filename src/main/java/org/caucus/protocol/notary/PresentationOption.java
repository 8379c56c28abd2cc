package org.caucus.protocol.notary;

import com.google.protobuf.Any;
import com.google.protobuf.ByteString;
import org.caucus.cosmos.Anys;
import org.caucus.cosmos.proto.vcv.VerifiablePresentation;

/** A caller's presentation among a transaction's extension options, where entry i belongs to message i. */
public final class PresentationOption {

    public static final String TYPE_URL = Anys.typeUrl(VerifiablePresentation.getDefaultInstance());

    private PresentationOption() {}

    /** Empty bytes make the entry of a message that needs none. */
    public static Any of(ByteString presentation) {
        return Anys.pack(VerifiablePresentation.newBuilder()
                .setPresentation(presentation)
                .build());
    }
}
