package org.caucus.engine.compliance;

import com.google.protobuf.ByteString;
import java.util.Optional;
import org.caucus.chain.ErrorCode;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.proto.compliance.AddressDetails;
import org.caucus.cosmos.proto.compliance.IssuerDetails;
import org.caucus.cosmos.proto.compliance.MergedAddressDetails;
import org.caucus.cosmos.proto.compliance.MergedIssuerDetails;
import org.caucus.cosmos.proto.compliance.MergedVerificationDetails;
import org.caucus.cosmos.proto.compliance.OperatorDetails;
import org.caucus.cosmos.proto.compliance.QueryAddressDetailsRequest;
import org.caucus.cosmos.proto.compliance.QueryAddressDetailsResponse;
import org.caucus.cosmos.proto.compliance.QueryAddressesDetailsRequest;
import org.caucus.cosmos.proto.compliance.QueryAddressesDetailsResponse;
import org.caucus.cosmos.proto.compliance.QueryAllVerificationDetailsByAddressRequest;
import org.caucus.cosmos.proto.compliance.QueryAllVerificationDetailsByAddressResponse;
import org.caucus.cosmos.proto.compliance.QueryIssuerDetailsRequest;
import org.caucus.cosmos.proto.compliance.QueryIssuerDetailsResponse;
import org.caucus.cosmos.proto.compliance.QueryIssuersDetailsRequest;
import org.caucus.cosmos.proto.compliance.QueryIssuersDetailsResponse;
import org.caucus.cosmos.proto.compliance.QueryOperatorDetailsRequest;
import org.caucus.cosmos.proto.compliance.QueryOperatorDetailsResponse;
import org.caucus.cosmos.proto.compliance.QueryOperatorsRequest;
import org.caucus.cosmos.proto.compliance.QueryOperatorsResponse;
import org.caucus.cosmos.proto.compliance.QueryVerificationDetailsRequest;
import org.caucus.cosmos.proto.compliance.QueryVerificationDetailsResponse;
import org.caucus.cosmos.proto.compliance.QueryVerificationHolderRequest;
import org.caucus.cosmos.proto.compliance.QueryVerificationHolderResponse;
import org.caucus.cosmos.proto.compliance.QueryVerificationsDetailsRequest;
import org.caucus.cosmos.proto.compliance.QueryVerificationsDetailsResponse;
import org.caucus.cosmos.proto.compliance.VerificationDetails;
import org.caucus.engine.core.Context;
import org.caucus.engine.core.Failure;
import org.caucus.engine.core.Records;
import org.caucus.engine.core.Router;
import org.caucus.protocol.compliance.ComplianceEndpoints;

/** The module's gRPC queries. An unknown key is no error: its answer has default values. */
final class ComplianceQueries {

    private ComplianceQueries() {}

    static void register(Router router) {
        router.onQuery(ComplianceEndpoints.OPERATOR, ComplianceQueries::operator);
        router.onQuery(ComplianceEndpoints.OPERATORS, ComplianceQueries::operators);
        router.onQuery(ComplianceEndpoints.ISSUER, ComplianceQueries::issuer);
        router.onQuery(ComplianceEndpoints.ISSUERS, ComplianceQueries::issuers);
        router.onQuery(ComplianceEndpoints.ADDRESS, ComplianceQueries::address);
        router.onQuery(ComplianceEndpoints.ADDRESSES, ComplianceQueries::addresses);
        router.onQuery(ComplianceEndpoints.VERIFICATION, ComplianceQueries::verification);
        router.onQuery(ComplianceEndpoints.VERIFICATIONS, ComplianceQueries::verifications);
        router.onQuery(ComplianceEndpoints.VERIFICATIONS_OF, ComplianceQueries::verificationsOf);
        router.onQuery(ComplianceEndpoints.HOLDER, ComplianceQueries::holder);
    }

    private static QueryOperatorDetailsResponse operator(Context context, QueryOperatorDetailsRequest request) {
        Address operator = context.chain().address("operator", request.getOperatorAddress());
        return QueryOperatorDetailsResponse.newBuilder()
                .setDetails(new Ledger(context).operator(operator))
                .build();
    }

    private static QueryOperatorsResponse operators(Context context, QueryOperatorsRequest request) {
        Records.Page<OperatorDetails> page = new Ledger(context).operators(request.getPagination());
        return QueryOperatorsResponse.newBuilder()
                .addAllOperators(page.items())
                .setPagination(page.pagination())
                .build();
    }

    private static QueryIssuerDetailsResponse issuer(Context context, QueryIssuerDetailsRequest request) {
        Address issuer = context.chain().address("issuer", request.getIssuerAddress());
        return QueryIssuerDetailsResponse.newBuilder()
                .setDetails(new Ledger(context).issuer(issuer).orElse(IssuerDetails.getDefaultInstance()))
                .build();
    }

    private static QueryIssuersDetailsResponse issuers(Context context, QueryIssuersDetailsRequest request) {
        Records.Page<MergedIssuerDetails> page = new Ledger(context).issuers(request.getPagination());
        return QueryIssuersDetailsResponse.newBuilder()
                .addAllIssuers(page.items())
                .setPagination(page.pagination())
                .build();
    }

    private static QueryAddressDetailsResponse address(Context context, QueryAddressDetailsRequest request) {
        return QueryAddressDetailsResponse.newBuilder()
                .setData(record(context, request.getAddress(), request.getOnlyWithExistingIssuer()))
                .build();
    }

    private static QueryAddressesDetailsResponse addresses(Context context, QueryAddressesDetailsRequest request) {
        Records.Page<MergedAddressDetails> page = new Ledger(context).addresses(request.getPagination());
        return QueryAddressesDetailsResponse.newBuilder()
                .addAllAddresses(page.items())
                .setPagination(page.pagination())
                .build();
    }

    private static QueryVerificationDetailsResponse verification(
            Context context, QueryVerificationDetailsRequest request) {
        VerificationDetails details = new Ledger(context)
                .currentVerification(id(request.getVerificationID()))
                .orElse(VerificationDetails.getDefaultInstance());
        return QueryVerificationDetailsResponse.newBuilder().setDetails(details).build();
    }

    private static QueryVerificationsDetailsResponse verifications(
            Context context, QueryVerificationsDetailsRequest request) {
        Records.Page<MergedVerificationDetails> page = new Ledger(context).verifications(request.getPagination());
        return QueryVerificationsDetailsResponse.newBuilder()
                .addAllVerifications(page.items())
                .setPagination(page.pagination())
                .build();
    }

    private static QueryAllVerificationDetailsByAddressResponse verificationsOf(
            Context context, QueryAllVerificationDetailsByAddressRequest request) {
        AddressDetails record = record(context, request.getAddress(), request.getOnlyWithExistingIssuer());
        return QueryAllVerificationDetailsByAddressResponse.newBuilder()
                .addAllDetails(new Ledger(context).verificationsIn(record).toList())
                .build();
    }

    private static QueryVerificationHolderResponse holder(Context context, QueryVerificationHolderRequest request) {
        Optional<Address> holder = new Ledger(context).holder(id(request.getVerificationId()));
        return QueryVerificationHolderResponse.newBuilder()
                .setAddress(holder.map(Address::toString).orElse(""))
                .build();
    }

    private static AddressDetails record(Context context, String text, boolean onlyWithExistingIssuer) {
        Ledger ledger = new Ledger(context);
        Address address = context.chain().address("user", text);
        return onlyWithExistingIssuer ? ledger.currentRecord(address) : ledger.record(address);
    }

    private static ByteString id(String base64) {
        return Failure.as(ErrorCode.COMPLIANCE_BAD_REQUEST, () -> Bytes.fromBase64(base64));
    }
}
