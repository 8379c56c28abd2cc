package org.caucus.engine.compliance;

import com.google.protobuf.ByteString;
import com.google.protobuf.Message;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.caucus.chain.ErrorCode;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.proto.base.PageRequest;
import org.caucus.cosmos.proto.compliance.AddressDetails;
import org.caucus.cosmos.proto.compliance.IssuerDetails;
import org.caucus.cosmos.proto.compliance.MergedAddressDetails;
import org.caucus.cosmos.proto.compliance.MergedIssuerDetails;
import org.caucus.cosmos.proto.compliance.MergedVerificationDetails;
import org.caucus.cosmos.proto.compliance.OperatorDetails;
import org.caucus.cosmos.proto.compliance.OperatorType;
import org.caucus.cosmos.proto.compliance.Verification;
import org.caucus.cosmos.proto.compliance.VerificationDetails;
import org.caucus.engine.core.Context;
import org.caucus.engine.core.Failure;
import org.caucus.engine.core.Records;
import org.caucus.engine.store.KvStore;

/** What the module stores, each by the raw bytes of its address or id, which is the order of every list. */
record Ledger(Context context) {

    private static final Records<OperatorDetails> OPERATORS =
            new Records<>(ComplianceModule.NAME, "operator", OperatorDetails.parser());
    private static final Records<IssuerDetails> ISSUERS =
            new Records<>(ComplianceModule.NAME, "issuer", IssuerDetails.parser());
    private static final Records<AddressDetails> ADDRESSES =
            new Records<>(ComplianceModule.NAME, "address", AddressDetails.parser());
    private static final Records<VerificationDetails> VERIFICATIONS =
            new Records<>(ComplianceModule.NAME, "verification", VerificationDetails.parser());

    OperatorDetails operator(Address address) {
        return OPERATORS.find(context, address.bytes()).orElse(OperatorDetails.getDefaultInstance());
    }

    boolean isOperator(Address address) {
        return operator(address).getOperatorType() != OperatorType.OT_UNSPECIFIED;
    }

    void appoint(Address address, OperatorType type) {
        OPERATORS.save(
                context,
                address.bytes(),
                OperatorDetails.newBuilder()
                        .setOperator(address.toString())
                        .setOperatorType(type)
                        .build());
    }

    void dismiss(Address address) {
        OPERATORS.delete(context, address.bytes());
    }

    Optional<IssuerDetails> issuer(Address address) {
        return ISSUERS.find(context, address.bytes());
    }

    /** Of an address that the module has stored itself. */
    boolean issuerExists(String address) {
        return issuer(Address.parse(address)).isPresent();
    }

    void saveIssuer(Address address, IssuerDetails details) {
        ISSUERS.save(context, address.bytes(), details);
    }

    /** The verifications that it issued stay, and count again if anyone creates it anew. */
    void removeIssuer(Address address) {
        ISSUERS.delete(context, address.bytes());
        ADDRESSES.delete(context, address.bytes());
    }

    AddressDetails record(Address address) {
        return ADDRESSES.find(context, address.bytes()).orElse(AddressDetails.getDefaultInstance());
    }

    /** The record without the entries of issuers that do not exist. Whatever rewrites it starts from this, and so drops them for good. */
    AddressDetails currentRecord(Address address) {
        AddressDetails whole = record(address);
        List<Verification> current = whole.getVerificationsList().stream()
                .filter(entry -> issuerExists(entry.getIssuerAddress()))
                .toList();
        return whole.toBuilder()
                .clearVerifications()
                .addAllVerifications(current)
                .build();
    }

    void setVerified(Address issuer, boolean verified) {
        if (record(issuer).getIsVerified() != verified) {
            ADDRESSES.save(
                    context,
                    issuer.bytes(),
                    currentRecord(issuer).toBuilder().setIsVerified(verified).build());
        }
    }

    Optional<VerificationDetails> verification(ByteString id) {
        return VERIFICATIONS.find(context, id);
    }

    /** Nothing once its issuer is removed. */
    Optional<VerificationDetails> currentVerification(ByteString id) {
        return verification(id).filter(details -> issuerExists(details.getIssuerAddress()));
    }

    Stream<MergedVerificationDetails> verificationsIn(AddressDetails record) {
        return record.getVerificationsList().stream()
                .map(Verification::getVerificationId)
                .map(id -> Rows.of(id, verification(id).orElseThrow()));
    }

    Optional<Address> holder(ByteString id) {
        return holders().get(id).map(this::address);
    }

    void addVerification(Address user, ByteString id, VerificationDetails details) {
        VERIFICATIONS.save(context, id, details);
        holders().set(id, user.bytes());
        Verification.Builder entry = Verification.newBuilder()
                .setType(details.getType())
                .setVerificationId(id)
                .setIssuerAddress(details.getIssuerAddress());
        ADDRESSES.save(
                context,
                user.bytes(),
                currentRecord(user).toBuilder().addVerifications(entry).build());
    }

    void revoke(ByteString id) {
        VERIFICATIONS.save(
                context,
                id,
                verification(id).orElseThrow().toBuilder().setIsRevoked(true).build());
    }

    Records.Page<OperatorDetails> operators(PageRequest request) {
        return page(OPERATORS, request, (key, details) -> details);
    }

    Records.Page<MergedIssuerDetails> issuers(PageRequest request) {
        return page(ISSUERS, request, (key, details) -> Rows.of(address(key), details));
    }

    Records.Page<MergedAddressDetails> addresses(PageRequest request) {
        return page(ADDRESSES, request, (key, details) -> Rows.of(address(key), details));
    }

    Records.Page<MergedVerificationDetails> verifications(PageRequest request) {
        return page(VERIFICATIONS, request, Rows::of);
    }

    private <M extends Message, R> Records.Page<R> page(
            Records<M> records, PageRequest request, BiFunction<ByteString, M, R> row) {
        if (!request.getKey().isEmpty() && request.getOffset() != 0) {
            throw new Failure(ErrorCode.INVALID_REQUEST, "either offset or key is expected, got both");
        }
        return records.rows(context, request, row);
    }

    private Address address(ByteString bytes) {
        return Address.of(context.chain().prefix(), bytes);
    }

    private KvStore holders() {
        return context.store(ComplianceModule.NAME).prefixed(Bytes.utf8("holder/"));
    }
}
