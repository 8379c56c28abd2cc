package org.caucus.engine.compliance;

import static org.caucus.engine.Person.ALICE;
import static org.caucus.engine.Person.BOB;
import static org.caucus.engine.Person.CAROL;
import static org.caucus.engine.Person.OPERATOR;

import com.google.protobuf.ByteString;
import com.google.protobuf.Message;
import java.util.List;
import java.util.stream.Stream;
import org.caucus.chain.Outcome;
import org.caucus.chain.SandboxControls;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Anys;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.proto.compliance.AddressDetails;
import org.caucus.cosmos.proto.compliance.CallAddVerification;
import org.caucus.cosmos.proto.compliance.IssuerDetails;
import org.caucus.cosmos.proto.compliance.MergedVerificationDetails;
import org.caucus.cosmos.proto.compliance.MsgAddOperator;
import org.caucus.cosmos.proto.compliance.MsgCreateIssuer;
import org.caucus.cosmos.proto.compliance.MsgRemoveIssuer;
import org.caucus.cosmos.proto.compliance.MsgRemoveOperator;
import org.caucus.cosmos.proto.compliance.MsgRevokeVerification;
import org.caucus.cosmos.proto.compliance.MsgSetVerificationStatus;
import org.caucus.cosmos.proto.compliance.MsgUpdateIssuerDetails;
import org.caucus.cosmos.proto.compliance.QueryAddressDetailsRequest;
import org.caucus.cosmos.proto.compliance.QueryAllVerificationDetailsByAddressRequest;
import org.caucus.cosmos.proto.compliance.QueryHasVerificationRequest;
import org.caucus.cosmos.proto.compliance.QueryIssuerDetailsRequest;
import org.caucus.cosmos.proto.compliance.QueryVerificationDataRequest;
import org.caucus.cosmos.proto.compliance.QueryVerificationDetailsRequest;
import org.caucus.cosmos.proto.compliance.QueryVerificationsDetailsRequest;
import org.caucus.cosmos.proto.compliance.VerificationDetails;
import org.caucus.engine.Call;
import org.caucus.engine.Person;
import org.caucus.engine.TestChain;
import org.caucus.protocol.compliance.ComplianceEndpoints;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;

/** A chain whose first operator is OPERATOR, with a verified issuer that ALICE has created and owns. BOB is its user. */
abstract class ComplianceScenario {

    @AutoClose
    final TestChain chain = new TestChain();

    Address issuer;

    @BeforeEach
    void setUpAnIssuer() {
        chain.sandbox().grantRole(SandboxControls.Role.COMPLIANCE_OPERATOR, OPERATOR.address());
        issuer = newIssuer();
    }

    Address newIssuer() {
        Address adapter = chain.instantiate(ALICE, "compliance_adapter", "{'owner':'%s'}", ALICE)
                .created();
        create(ALICE, adapter).succeeds();
        setStatus(OPERATOR, adapter, true).succeeds();
        return adapter;
    }

    Call addOperator(Person signer, Object operator) {
        return chain.call(
                signer,
                MsgAddOperator.newBuilder()
                        .setSigner(signer.toString())
                        .setOperator(operator.toString())
                        .build());
    }

    Call removeOperator(Person signer, Object operator) {
        return chain.call(
                signer,
                MsgRemoveOperator.newBuilder()
                        .setSigner(signer.toString())
                        .setOperator(operator.toString())
                        .build());
    }

    Call create(Person signer, Object address) {
        return create(signer, address, details("Acme", ""));
    }

    Call create(Person signer, Object address, IssuerDetails details) {
        return chain.call(
                signer,
                MsgCreateIssuer.newBuilder()
                        .setSigner(signer.toString())
                        .setIssuer(address.toString())
                        .setDetails(details)
                        .build());
    }

    Call update(Person signer, Object address, IssuerDetails details) {
        return chain.call(
                signer,
                MsgUpdateIssuerDetails.newBuilder()
                        .setSigner(signer.toString())
                        .setIssuer(address.toString())
                        .setDetails(details)
                        .build());
    }

    Call remove(Person signer, Object address) {
        return chain.call(
                signer,
                MsgRemoveIssuer.newBuilder()
                        .setSigner(signer.toString())
                        .setIssuer(address.toString())
                        .build());
    }

    Call setStatus(Person signer, Object address, boolean verified) {
        return chain.call(
                signer,
                MsgSetVerificationStatus.newBuilder()
                        .setSigner(signer.toString())
                        .setIssuerAddress(address.toString())
                        .setIsVerified(verified)
                        .build());
    }

    Call revoke(Person signer, ByteString id) {
        return chain.call(
                signer,
                MsgRevokeVerification.newBuilder()
                        .setSigner(signer.toString())
                        .setVerificationId(id)
                        .build());
    }

    Call issue(Address adapter, Object user, int type, long expiry) {
        return chain.execute(
                ALICE,
                adapter,
                "{'add_verification':{'user':'%s','verification_type':%s,'expiration_timestamp':%s,'proof_data':'AQ==','schema':'s','issuer_verification_id':'n1','version':1}}",
                user,
                type,
                expiry);
    }

    /** Succeeds, and gives the id that the adapter reports. */
    static ByteString idOf(Call issuing) {
        return issuing.succeeds().events().stream()
                .flatMap(event -> event.value("verification_id").stream())
                .map(Bytes::fromBase64)
                .findFirst()
                .orElseThrow();
    }

    /** A Wallet of ALICE's, which is a verified issuer, and so calls the precompile with whatever she likes. */
    Address walletIssuer() {
        Address wallet = chain.instantiate(ALICE, "wallet", "{'admins':['%s'],'mutable':false}", ALICE)
                .created();
        create(CAROL, wallet).succeeds();
        setStatus(OPERATOR, wallet, true).succeeds();
        return wallet;
    }

    Call through(Address wallet, Message message) {
        return chain.execute(
                ALICE,
                wallet,
                "{'execute':{'msgs':[{'stargate':{'type_url':'%s','value':'%s'}}]}}",
                Anys.typeUrl(message),
                Bytes.base64(message.toByteString()));
    }

    static CallAddVerification.Builder kycOfBob(Object caller) {
        return CallAddVerification.newBuilder()
                .setIssuer(caller.toString())
                .setUser(BOB.toString())
                .setVerificationType(1)
                .setIssuanceTimestamp(100)
                .setProofData(Bytes.utf8("x"));
    }

    static IssuerDetails details(String name, Object creator) {
        return IssuerDetails.newBuilder()
                .setName(name)
                .setCreator(creator.toString())
                .build();
    }

    /** "ok", or the error's codespace and code. */
    static String outcome(Call call) {
        Outcome outcome = call.send().outcome();
        return outcome.isOk() ? "ok" : outcome.codespace() + " " + outcome.code();
    }

    long now() {
        return chain.sandbox().status().latest().time().getEpochSecond();
    }

    IssuerDetails issuerDetails(Object address) {
        return chain.query(
                        ComplianceEndpoints.ISSUER,
                        QueryIssuerDetailsRequest.newBuilder()
                                .setIssuerAddress(address.toString())
                                .build())
                .getDetails();
    }

    AddressDetails record(Object address, boolean onlyExisting) {
        return chain.query(
                        ComplianceEndpoints.ADDRESS,
                        QueryAddressDetailsRequest.newBuilder()
                                .setAddress(address.toString())
                                .setOnlyWithExistingIssuer(onlyExisting)
                                .build())
                .getData();
    }

    VerificationDetails verification(ByteString id) {
        return chain.query(
                        ComplianceEndpoints.VERIFICATION,
                        QueryVerificationDetailsRequest.newBuilder()
                                .setVerificationID(Bytes.base64(id))
                                .build())
                .getDetails();
    }

    List<MergedVerificationDetails> heldBy(Object user, boolean onlyExisting) {
        return chain.query(
                        ComplianceEndpoints.VERIFICATIONS_OF,
                        QueryAllVerificationDetailsByAddressRequest.newBuilder()
                                .setAddress(user.toString())
                                .setOnlyWithExistingIssuer(onlyExisting)
                                .build())
                .getDetailsList();
    }

    List<MergedVerificationDetails> allVerifications() {
        return chain.query(ComplianceEndpoints.VERIFICATIONS, QueryVerificationsDetailsRequest.getDefaultInstance())
                .getVerificationsList();
    }

    boolean bobHas(int type, long until, Address... issuers) {
        return chain.query(
                        ComplianceEndpoints.HAS_VERIFICATION,
                        QueryHasVerificationRequest.newBuilder()
                                .setUser(BOB.toString())
                                .setVerificationType(type)
                                .setUntil((int) until)
                                .addAllIssuers(Stream.of(issuers)
                                        .map(Address::toString)
                                        .toList())
                                .build())
                .getHasVerification();
    }

    List<MergedVerificationDetails> bobsData() {
        return chain.query(
                        ComplianceEndpoints.VERIFICATION_DATA,
                        QueryVerificationDataRequest.newBuilder()
                                .setUser(BOB.toString())
                                .setIssuer(issuer.toString())
                                .build())
                .getVerificationsList();
    }
}
