package org.caucus.protocol.compliance;

import com.google.protobuf.ByteString;
import java.util.stream.LongStream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BadValueException;
import org.caucus.protocol.json.OmittedIfNull;
import org.caucus.protocol.json.Union;
import org.jspecify.annotations.Nullable;

/** What an adapter's owner can have it do. */
@Union
public sealed interface AdapterExecute {

    long MAX_UINT32 = 0xFFFF_FFFFL;

    /** Verifies as human whoever signed the adapter's {@link ProofRequest}. It checks neither the proof nor the nullifier. */
    record MarkAsVerified(
            ByteString signature,
            ByteString proofData,
            String nullifierHash,
            @OmittedIfNull @Nullable Address expectedUser)
            implements AdapterExecute {}

    /**
     * Verifies a user who signs nothing.
     *
     * @param verificationType a {@link VerificationKind#number}
     * @param expirationTimestamp in seconds, or 0 for never
     */
    record AddVerification(
            Address user,
            int verificationType,
            long expirationTimestamp,
            ByteString proofData,
            String schema,
            String issuerVerificationId,
            long version)
            implements AdapterExecute {
        public AddVerification {
            if (LongStream.of(expirationTimestamp, version).anyMatch(number -> number < 0 || number > MAX_UINT32)) {
                throw new BadValueException("an expiry and a version are from 0 to " + MAX_UINT32);
            }
        }
    }

    record Revoke(ByteString verificationId) implements AdapterExecute {}
}
