package org.caucus.wallet.compliance;

import com.google.protobuf.ByteString;
import java.util.Optional;
import java.util.function.Function;
import org.caucus.chain.TxResult;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.jspecify.annotations.Nullable;

/**
 * What came of an errand, as far as the chain's events tell.
 *
 * @param issuer the one that was made, changed or removed
 * @param user who was given a verification
 */
public record Filed(
        Errand errand,
        @Nullable Address issuer,
        @Nullable Address user,
        @Nullable ByteString verificationId,
        boolean verified) {

    static Filed of(Errand errand, TxResult result) {
        Function<String, Optional<String>> reported = key -> result.events().stream()
                .flatMap(event -> event.value(key).stream())
                .findFirst();
        return new Filed(
                errand,
                reported.apply("issuer").map(Address::parse).orElse(null),
                reported.apply("user").map(Address::parse).orElse(null),
                reported.apply("verification_id").map(Bytes::fromBase64).orElse(null),
                reported.apply("verification_status").equals(Optional.of("true")));
    }

    public String summary() {
        return switch (errand) {
            case SET_UP_ISSUER, CREATE_ISSUER ->
                verified
                        ? "The issuer is set up and verified."
                        : "The issuer is registered. An operator must verify it before it can issue.";
            case ISSUE_VERIFICATION, SUBMIT_PROOF -> "The verification is issued.";
            case REVOKE_VERIFICATION -> "The verification is revoked.";
            case VERIFY_ISSUER -> "The issuer is verified.";
            case UNVERIFY_ISSUER -> "The issuer is no longer verified.";
            case UPDATE_ISSUER -> "The issuer is changed. An operator must verify it again.";
            case REMOVE_ISSUER -> "The issuer is removed.";
            case ADD_OPERATOR -> "The operator is added.";
            case REMOVE_OPERATOR -> "The operator is removed.";
        };
    }
}
