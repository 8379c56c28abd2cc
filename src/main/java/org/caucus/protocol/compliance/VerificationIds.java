package org.caucus.protocol.compliance;

import com.google.protobuf.ByteString;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.proto.compliance.VerificationDetails;

/** The id of a verification, which follows from its holder and from what it said when it was added. */
public final class VerificationIds {

    public static final int LENGTH = 32;

    private VerificationIds() {}

    public static ByteString of(Address user, VerificationDetails details) {
        ByteBuffer type = ByteBuffer.allocate(Integer.BYTES)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(details.getTypeValue());
        return Bytes.keccak256(Bytes.join(user.bytes(), ByteString.copyFrom(type.array()), details.toByteString()));
    }
}
