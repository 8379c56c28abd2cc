package org.caucus.engine.compliance;

import com.google.protobuf.ByteString;
import com.google.protobuf.Message;
import com.google.protobuf.Parser;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.caucus.chain.ErrorCode;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.proto.base.PageRequest;
import org.caucus.cosmos.proto.base.PageResponse;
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
import org.caucus.engine.core.Protobuf;
import org.caucus.engine.core.StorePage;
import org.caucus.engine.store.KvStore;

/** What the module stores, each by the raw bytes of its address or id, which is the order of every list. */
record Ledger(Context context) {

    record Page<R>(List<R> rows, PageResponse pagination) {}

    private record Shelf<M extends Message>(String name, Parser<M> parser) {}

    private static final Shelf<OperatorDetails> OPERATORS = new Shelf<>("operator", OperatorDetails.parser());
    private static final Shelf<IssuerDetails> ISSUERS = new Shelf<>("issuer", IssuerDetails.parser());
    private static final Shelf<AddressDetails> ADDRESSES = new Shelf<>("address", AddressDetails.parser());
    private static final Shelf<VerificationDetails> VERIFICATIONS =
            new Shelf<>("verification", VerificationDetails.parser());
    private static final String HOLDERS = "holder";

    OperatorDetails operator(Address address) {
        return find(OPERATORS, address.bytes()).orElse(OperatorDetails.getDefaultInstance());
    }

    boolean isOperator(Address address) {
        return operator(address).getOperatorType() != OperatorType.OT_UNSPECIFIED;
    }

    void appoint(Address address, OperatorType type) {
        save(
                OPERATORS,
                address.bytes(),
                OperatorDetails.newBuilder()
                        .setOperator(address.toString())
                        .setOperatorType(type)
                        .build());
    }

    void dismiss(Address address) {
        store(OPERATORS.name()).delete(address.bytes());
    }

    Optional<IssuerDetails> issuer(Address address) {
        return find(ISSUERS, address.bytes());
    }

    /** Of an address that the module has stored itself. */
    boolean issuerExists(String address) {
        return issuer(Address.parse(address)).isPresent();
    }

    void saveIssuer(Address address, IssuerDetails details) {
        save(ISSUERS, address.bytes(), details);
    }

    /** The verifications that it issued stay, and count again if anyone creates it anew. */
    void removeIssuer(Address address) {
        store(ISSUERS.name()).delete(address.bytes());
        store(ADDRESSES.name()).delete(address.bytes());
    }

    AddressDetails record(Address address) {
        return find(ADDRESSES, address.bytes()).orElse(AddressDetails.getDefaultInstance());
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
            save(
                    ADDRESSES,
                    issuer.bytes(),
                    currentRecord(issuer).toBuilder().setIsVerified(verified).build());
        }
    }

    Optional<VerificationDetails> verification(ByteString id) {
        return find(VERIFICATIONS, id);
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
        return store(HOLDERS).get(id).map(this::address);
    }

    void addVerification(Address user, ByteString id, VerificationDetails details) {
        save(VERIFICATIONS, id, details);
        store(HOLDERS).set(id, user.bytes());
        Verification.Builder entry = Verification.newBuilder()
                .setType(details.getType())
                .setVerificationId(id)
                .setIssuerAddress(details.getIssuerAddress());
        save(
                ADDRESSES,
                user.bytes(),
                currentRecord(user).toBuilder().addVerifications(entry).build());
    }

    void revoke(ByteString id) {
        save(
                VERIFICATIONS,
                id,
                verification(id).orElseThrow().toBuilder().setIsRevoked(true).build());
    }

    Page<OperatorDetails> operators(PageRequest request) {
        return page(OPERATORS, request, (key, details) -> details);
    }

    Page<MergedIssuerDetails> issuers(PageRequest request) {
        return page(ISSUERS, request, (key, details) -> Rows.of(address(key), details));
    }

    Page<MergedAddressDetails> addresses(PageRequest request) {
        return page(ADDRESSES, request, (key, details) -> Rows.of(address(key), details));
    }

    Page<MergedVerificationDetails> verifications(PageRequest request) {
        return page(VERIFICATIONS, request, Rows::of);
    }

    private <M extends Message, R> Page<R> page(Shelf<M> shelf, PageRequest request, BiFunction<ByteString, M, R> row) {
        if (!request.getKey().isEmpty() && request.getOffset() != 0) {
            throw new Failure(ErrorCode.INVALID_REQUEST, "either offset or key is expected, got both");
        }
        StorePage page = StorePage.of(store(shelf.name()), request);
        return new Page<>(
                page.entries().stream()
                        .map(entry -> row.apply(entry.key(), Protobuf.parse(shelf.parser(), entry.value())))
                        .toList(),
                page.pagination());
    }

    private <M extends Message> Optional<M> find(Shelf<M> shelf, ByteString key) {
        return store(shelf.name()).get(key).map(bytes -> Protobuf.parse(shelf.parser(), bytes));
    }

    private <M extends Message> void save(Shelf<M> shelf, ByteString key, M value) {
        store(shelf.name()).set(key, value.toByteString());
    }

    private Address address(ByteString bytes) {
        return Address.of(context.chain().prefix(), bytes);
    }

    private KvStore store(String name) {
        return context.store(ComplianceModule.NAME).prefixed(Bytes.utf8(name + "/"));
    }
}
