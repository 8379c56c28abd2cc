package org.caucus.engine.compliance;

import com.google.protobuf.ByteString;
import java.util.List;
import org.caucus.chain.ErrorCode;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.proto.compliance.CallAddVerification;
import org.caucus.cosmos.proto.compliance.CallAddVerificationResponse;
import org.caucus.cosmos.proto.compliance.CallRevokeVerification;
import org.caucus.cosmos.proto.compliance.CallRevokeVerificationResponse;
import org.caucus.cosmos.proto.compliance.QueryHasVerificationRequest;
import org.caucus.cosmos.proto.compliance.QueryHasVerificationResponse;
import org.caucus.cosmos.proto.compliance.QueryVerificationDataRequest;
import org.caucus.cosmos.proto.compliance.QueryVerificationDataResponse;
import org.caucus.cosmos.proto.compliance.VerificationDetails;
import org.caucus.engine.core.Context;
import org.caucus.engine.core.Failure;
import org.caucus.engine.core.Router;
import org.caucus.protocol.compliance.AdapterExecute;
import org.caucus.protocol.compliance.ComplianceEndpoints;
import org.caucus.protocol.compliance.VerificationIds;
import org.caucus.protocol.compliance.VerificationKind;

/** The four functions by which contracts issue, revoke and read verifications. The caller is the issuer. */
final class Precompile {

    private static final int MAX_ORIGIN_CHAIN = 96;
    private static final int MAX_ISSUER_ID = 256;
    private static final int MAX_PROOF_DATA = 4_096;
    private static final int MAX_SCHEMA = 1_028;

    private Precompile() {}

    static void register(Router router) {
        router.onContractCall(CallAddVerification.parser(), CallAddVerification::getIssuer, Precompile::add);
        router.onContractCall(CallRevokeVerification.parser(), CallRevokeVerification::getIssuer, Precompile::revoke);
        router.onQuery(ComplianceEndpoints.HAS_VERIFICATION, Precompile::has);
        router.onQuery(ComplianceEndpoints.VERIFICATION_DATA, Precompile::data);
    }

    static VerificationDetails revocable(Ledger ledger, ByteString id) {
        return ledger.currentVerification(id)
                .orElseThrow(() -> invalid("there is no such verification, or its issuer was removed"));
    }

    private static CallAddVerificationResponse add(Context context, CallAddVerification call) {
        Ledger ledger = new Ledger(context);
        Address issuer = context.chain().address("issuer", call.getIssuer());
        Address user = context.chain().address("user", call.getUser());
        requireAtMost(MAX_ORIGIN_CHAIN, call.getOriginChainBytes(), "the origin chain");
        requireAtMost(MAX_ISSUER_ID, call.getIssuerVerificationIdBytes(), "the issuer's own id");
        requireAtMost(MAX_PROOF_DATA, call.getProofData(), "the proof data");
        requireAtMost(MAX_SCHEMA, call.getSchemaBytes(), "the schema");
        if (!ledger.record(issuer).getIsVerified()) {
            throw new Failure(ErrorCode.INVALID_ISSUER, "no operator has verified the issuer " + issuer);
        }
        VerificationDetails details = checked(issuer, call);
        ByteString id = VerificationIds.of(user, details);
        if (ledger.verification(id).isPresent()) {
            throw invalid("this very verification exists already");
        }
        ledger.addVerification(user, id, details);
        return CallAddVerificationResponse.newBuilder().setVerificationId(id).build();
    }

    /** Neither time is compared with the block's. */
    private static VerificationDetails checked(Address issuer, CallAddVerification call) {
        if (VerificationKind.numbered(call.getVerificationType()).isEmpty()) {
            throw invalid("a verification's type is from 1 to 9");
        }
        if (call.getIssuanceTimestamp() == 0) {
            throw invalid("the time of issuance is missing");
        }
        if (call.getExpirationTimestamp() != 0
                && Integer.compareUnsigned(call.getExpirationTimestamp(), call.getIssuanceTimestamp()) <= 0) {
            throw invalid("a verification must expire after it is issued");
        }
        if (call.getProofData().isEmpty()) {
            throw invalid("the proof data is empty");
        }
        return VerificationDetails.newBuilder()
                .setTypeValue(call.getVerificationType())
                .setIssuerAddress(issuer.toString())
                .setOriginChain(call.getOriginChain())
                .setIssuanceTimestamp(call.getIssuanceTimestamp())
                .setExpirationTimestamp(call.getExpirationTimestamp())
                .setOriginalData(call.getProofData())
                .setSchema(call.getSchema())
                .setIssuerVerificationId(call.getIssuerVerificationId())
                .setVersion(call.getVersion())
                .build();
    }

    private static CallRevokeVerificationResponse revoke(Context context, CallRevokeVerification call) {
        Ledger ledger = new Ledger(context);
        VerificationDetails details = revocable(ledger, call.getVerificationId());
        if (!context.chain().address("issuer", call.getIssuer()).toString().equals(details.getIssuerAddress())) {
            throw new Failure(ErrorCode.INVALID_ISSUER, "the verification is another issuer's");
        }
        if (details.getIsRevoked()) {
            throw invalid("the verification is revoked already");
        }
        ledger.revoke(call.getVerificationId());
        return CallRevokeVerificationResponse.getDefaultInstance();
    }

    /** As on the real chain, it takes no notice of revocation, nor of whether the issuer is still verified. */
    private static QueryHasVerificationResponse has(Context context, QueryHasVerificationRequest request) {
        Ledger ledger = new Ledger(context);
        List<String> issuers = request.getIssuersList().stream()
                .map(issuer -> context.chain().address("issuer", issuer).toString())
                .toList();
        long until = request.getUntil() == 0 ? AdapterExecute.MAX_UINT32 : Integer.toUnsignedLong(request.getUntil());
        boolean found = ledger.verificationsIn(
                        ledger.currentRecord(context.chain().address("user", request.getUser())))
                .filter(held -> held.getVerificationTypeValue() == request.getVerificationType())
                .filter(held -> issuers.isEmpty() || issuers.contains(held.getIssuerAddress()))
                .mapToLong(held -> Integer.toUnsignedLong(held.getExpirationTimestamp()))
                .anyMatch(expiry -> expiry == 0 || expiry >= until);
        return QueryHasVerificationResponse.newBuilder()
                .setHasVerification(found)
                .build();
    }

    private static QueryVerificationDataResponse data(Context context, QueryVerificationDataRequest request) {
        Ledger ledger = new Ledger(context);
        Address user = context.chain().address("user", request.getUser());
        Address issuer = context.chain().address("issuer", request.getIssuer());
        QueryVerificationDataResponse.Builder answer = QueryVerificationDataResponse.newBuilder();
        if (ledger.record(issuer).getIsVerified()) {
            ledger.verificationsIn(ledger.record(user))
                    .filter(held -> held.getIssuerAddress().equals(issuer.toString()) && !held.getIsRevoked())
                    .forEach(answer::addVerifications);
        }
        return answer.build();
    }

    private static void requireAtMost(int limit, ByteString value, String what) {
        if (value.size() > limit) {
            throw invalid(what + " is longer than " + limit + " bytes");
        }
    }

    private static Failure invalid(String why) {
        return new Failure(ErrorCode.INVALID_PARAM, why);
    }
}
