package org.caucus.engine.compliance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caucus.engine.Person.ALICE;
import static org.caucus.engine.Person.BOB;
import static org.caucus.engine.Person.CAROL;
import static org.caucus.engine.Person.DAVE;
import static org.caucus.engine.Person.OPERATOR;

import com.google.protobuf.ByteString;
import java.time.Duration;
import java.util.List;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.proto.compliance.CallAddVerification;
import org.caucus.cosmos.proto.compliance.MergedVerificationDetails;
import org.caucus.cosmos.proto.compliance.QueryVerificationHolderRequest;
import org.caucus.cosmos.proto.compliance.VerificationDetails;
import org.caucus.protocol.compliance.ComplianceEndpoints;
import org.caucus.protocol.compliance.VerificationIds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VerificationsTest extends ComplianceScenario {

    private static final int KYC = 1;

    @ParameterizedTest
    @CsvSource({
        "1,VT_KYC",
        "2,VT_KYB",
        "3,VT_KYW",
        "4,VT_HUMANITY",
        "5,VT_AML",
        "6,VT_ADDRESS",
        "7,VT_CUSTOM",
        "8,VT_CREDIT_SCORE",
        "9,VT_BIOMETRIC"
    })
    void everyTypeIsStoredUnderItsIdWithItsHolder(int type, String name) {
        ByteString id = idOf(issue(issuer, BOB, type, 0));

        assertThat(verification(id).getType().name()).isEqualTo(name);
        assertThat(verification(id).getIssuanceTimestamp()).isEqualTo(now());
        assertThat(VerificationIds.of(BOB.address(), verification(id))).isEqualTo(id);
        assertThat(chain.query(
                                ComplianceEndpoints.HOLDER,
                                QueryVerificationHolderRequest.newBuilder()
                                        .setVerificationId(Bytes.base64(id))
                                        .build())
                        .getAddress())
                .isEqualTo(BOB.toString());
        assertThat(bobHas(type, 0)).isTrue();
        assertThat(bobHas(type % 9 + 1, 0)).isFalse();
        assertThat(record(BOB, false).getIsVerified()).isFalse();
    }

    @Test
    void sizesAreCountedInBytesAndCheckedBeforeTheIssuer() {
        Address wallet = walletIssuer();
        CallAddVerification largest = kycOfBob(wallet)
                .setOriginChain("é".repeat(48))
                .setIssuerVerificationId("i".repeat(256))
                .setProofData(Bytes.utf8("p".repeat(4_096)))
                .setSchema("s".repeat(1_028))
                .build();
        through(wallet, largest).succeeds();
        setStatus(OPERATOR, wallet, false).succeeds();

        assertThat(List.of(
                        largest.toBuilder().setOriginChain("é".repeat(49)),
                        largest.toBuilder().setIssuerVerificationId("i".repeat(257)),
                        largest.toBuilder().setProofData(Bytes.utf8("p".repeat(4_097))),
                        largest.toBuilder().setSchema("s".repeat(1_029))))
                .allSatisfy(call ->
                        assertThat(outcome(through(wallet, call.build()))).isEqualTo("compliance 6"));
        assertThat(outcome(through(
                        wallet, largest.toBuilder().setVerificationType(0).build())))
                .isEqualTo("compliance 11");
    }

    @Test
    void typeTimesDataAndNoveltyAreChecked() {
        Address wallet = walletIssuer();
        through(wallet, kycOfBob(wallet).build()).succeeds();
        through(wallet, kycOfBob(wallet).setExpirationTimestamp(101).build()).succeeds();
        through(wallet, kycOfBob(wallet).setExpirationTimestamp(-1).build()).succeeds();

        assertThat(List.of(
                        kycOfBob(wallet),
                        kycOfBob(wallet).setVerificationType(0),
                        kycOfBob(wallet).setVerificationType(10),
                        kycOfBob(wallet).setIssuanceTimestamp(0),
                        kycOfBob(wallet).setExpirationTimestamp(100),
                        kycOfBob(wallet).clearProofData()))
                .allSatisfy(call ->
                        assertThat(outcome(through(wallet, call.build()))).isEqualTo("compliance 6"));
        assertThat(heldBy(BOB, false)).hasSize(3);
    }

    @Test
    void onlyAContractIssuesAndOnlyInItsOwnName() {
        create(DAVE, DAVE).succeeds();
        setStatus(OPERATOR, DAVE, true).succeeds();

        assertThat(chain.sandbox()
                        .broadcast(
                                chain.call(DAVE, kycOfBob(DAVE).build()).draft().sign(DAVE))
                        .log())
                .contains("unable to resolve type URL");
        through(walletIssuer(), kycOfBob(issuer).build()).fails("contract doesn't have permission");
    }

    @Test
    void expiredOneDependsOnUntilAndIsStillShown() {
        long expiry = now() + 1_000;
        ByteString id = idOf(issue(issuer, BOB, KYC, expiry));
        chain.pass(Duration.ofDays(1));

        assertThat(bobHas(KYC, expiry)).isTrue();
        assertThat(bobHas(KYC, expiry + 1)).isFalse();
        assertThat(bobHas(KYC, 0)).isFalse();
        assertThat(bobsData()).hasSize(1);
        assertThat(verification(id).getExpirationTimestamp()).isEqualTo(expiry);
        assertListed();
    }

    @Test
    void listOfIssuersNarrowsTheQuestion() {
        Address other = newIssuer();
        issue(issuer, BOB, KYC, 4_294_967_295L).succeeds();

        assertThat(bobHas(KYC, 0, other)).isFalse();
        assertThat(bobHas(KYC, 0, other, issuer)).isTrue();
    }

    @Test
    void revokedOneStillCountsButHasNoData() {
        ByteString id = idOf(issue(issuer, BOB, KYC, 0));
        assertThat(revoke(OPERATOR, id).events()).isEmpty();
        revoke(ALICE, id).succeeds();

        assertThat(bobHas(KYC, 0)).isTrue();
        assertThat(bobsData()).isEmpty();
        assertThat(verification(id).getIsRevoked()).isTrue();
        assertListed();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void unverifiedOrUpdatedIssuerHidesOnlyTheDataUntilItIsVerifiedAgain(boolean byUpdate) {
        ByteString id = idOf(issue(issuer, BOB, KYC, 0));
        VerificationDetails before = verification(id);
        (byUpdate ? update(ALICE, issuer, details("New", ALICE)) : setStatus(OPERATOR, issuer, false)).succeeds();

        assertThat(bobHas(KYC, 0)).isTrue();
        assertThat(bobsData()).isEmpty();
        assertThat(verification(id)).isEqualTo(before);
        assertListed();
        setStatus(OPERATOR, issuer, true).succeeds();
        assertThat(bobsData()).hasSize(1);
    }

    @Test
    void removedIssuersVerificationIsOnlyListedUntilAnyoneCreatesItAgain() {
        ByteString id = idOf(issue(issuer, BOB, KYC, 0));
        remove(ALICE, issuer).succeeds();

        assertThat(bobHas(KYC, 0)).isFalse();
        assertThat(bobsData()).isEmpty();
        assertThat(verification(id)).isEqualTo(VerificationDetails.getDefaultInstance());
        assertListed();
        assertThat(heldBy(BOB, true)).isEmpty();
        assertThat(record(BOB, true).getVerificationsList()).isEmpty();
        assertThat(outcome(revoke(OPERATOR, id))).isEqualTo("compliance 6");

        create(CAROL, issuer).succeeds();
        assertThat(bobHas(KYC, 0)).isTrue();
        assertThat(bobsData()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void rewrittenRecordDropsARemovedIssuersEntriesForGood(boolean byVerification) {
        ByteString id = idOf(issue(issuer, BOB, KYC, 0));
        remove(ALICE, issuer).succeeds();
        create(BOB, BOB).succeeds();
        setStatus(OPERATOR, BOB, false).succeeds();
        assertListed();

        (byVerification ? issue(newIssuer(), BOB, 5, 0) : setStatus(OPERATOR, BOB, true)).succeeds();
        create(ALICE, issuer).succeeds();

        assertThat(bobHas(KYC, 0)).isFalse();
        assertThat(heldBy(BOB, false))
                .extracting(MergedVerificationDetails::getVerificationId)
                .doesNotContain(id);
        assertThat(allVerifications())
                .extracting(MergedVerificationDetails::getVerificationId)
                .contains(id);
    }

    private void assertListed() {
        assertThat(heldBy(BOB, false)).hasSize(1).isEqualTo(allVerifications());
        assertThat(record(BOB, false).getVerificationsList()).hasSize(1);
    }
}
