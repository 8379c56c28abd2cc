package org.caucus.wallet.identity;

import com.google.protobuf.ByteString;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.proto.compliance.MergedVerificationDetails;
import org.caucus.protocol.compliance.VerificationKind;
import org.caucus.wallet.words.Durations;
import org.caucus.wallet.words.Fact;
import org.caucus.wallet.words.Phrases;
import org.caucus.wallet.words.SafeText;
import org.jspecify.annotations.Nullable;

/**
 * One check of an address, as it stands now.
 *
 * @param kind absent for a type that is newer than Caucus
 * @param issuerName absent once the issuer is removed
 * @param expires absent if it never does
 * @param reference the issuer's own id for it
 */
public record Verification(
        ByteString id,
        Address holder,
        @Nullable VerificationKind kind,
        Verification.Status status,
        Address issuer,
        @Nullable String issuerName,
        Instant issued,
        @Nullable Instant expires,
        String schema,
        String reference) {

    /** In the order in which they apply. The module's own {@code hasVerification} overlooks the second and the third. */
    public enum Status {
        ISSUER_REMOVED,
        REVOKED,
        ISSUER_NOT_VERIFIED,
        EXPIRED,
        VALID;

        public String words() {
            return Phrases.words(this);
        }
    }

    static Verification of(Address holder, MergedVerificationDetails row, Optional<Issuer> issuer, Instant now) {
        Instant expires = row.getExpirationTimestamp() == 0 ? null : instant(row.getExpirationTimestamp());
        return new Verification(
                row.getVerificationId(),
                holder,
                VerificationKind.numbered(row.getVerificationTypeValue()).orElse(null),
                statusOf(issuer, row.getIsRevoked(), expires != null && expires.isBefore(now)),
                Address.parse(row.getIssuerAddress()),
                issuer.map(Issuer::title).orElse(null),
                instant(row.getIssuanceTimestamp()),
                expires,
                row.getSchema(),
                row.getIssuerVerificationId());
    }

    public boolean isRevocable() {
        return status != Status.REVOKED && status != Status.ISSUER_REMOVED;
    }

    /** "KYC verification". */
    public String title() {
        return kind == null ? "verification of an unknown type" : kind.words() + " verification";
    }

    /** The issuer's address, and the name that it gives itself. */
    public String source() {
        return issuer + (issuerName == null ? "" : " (\"" + issuerName + "\")");
    }

    public List<Fact> facts() {
        return Stream.of(
                        new Fact("Issuer", source()),
                        new Fact("Issued", Durations.moment(issued)),
                        new Fact("Expires", expires == null ? "Never" : Durations.moment(expires)),
                        new Fact("Schema", SafeText.line(schema)),
                        new Fact("Reference", SafeText.line(reference)),
                        new Fact("Id", Bytes.base64(id)))
                .filter(fact -> !fact.value().isEmpty())
                .toList();
    }

    private static Status statusOf(Optional<Issuer> issuer, boolean revoked, boolean expired) {
        if (issuer.isEmpty()) {
            return Status.ISSUER_REMOVED;
        }
        if (revoked) {
            return Status.REVOKED;
        }
        if (!issuer.get().verified()) {
            return Status.ISSUER_NOT_VERIFIED;
        }
        return expired ? Status.EXPIRED : Status.VALID;
    }

    private static Instant instant(int uint32) {
        return Instant.ofEpochSecond(Integer.toUnsignedLong(uint32));
    }
}
