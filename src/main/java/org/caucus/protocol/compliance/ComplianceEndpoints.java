package org.caucus.protocol.compliance;

import org.caucus.cosmos.Endpoint;
import org.caucus.cosmos.proto.compliance.QueryAddressDetailsRequest;
import org.caucus.cosmos.proto.compliance.QueryAddressDetailsResponse;
import org.caucus.cosmos.proto.compliance.QueryAddressesDetailsRequest;
import org.caucus.cosmos.proto.compliance.QueryAddressesDetailsResponse;
import org.caucus.cosmos.proto.compliance.QueryAllVerificationDetailsByAddressRequest;
import org.caucus.cosmos.proto.compliance.QueryAllVerificationDetailsByAddressResponse;
import org.caucus.cosmos.proto.compliance.QueryHasVerificationRequest;
import org.caucus.cosmos.proto.compliance.QueryHasVerificationResponse;
import org.caucus.cosmos.proto.compliance.QueryIssuerDetailsRequest;
import org.caucus.cosmos.proto.compliance.QueryIssuerDetailsResponse;
import org.caucus.cosmos.proto.compliance.QueryIssuersDetailsRequest;
import org.caucus.cosmos.proto.compliance.QueryIssuersDetailsResponse;
import org.caucus.cosmos.proto.compliance.QueryOperatorDetailsRequest;
import org.caucus.cosmos.proto.compliance.QueryOperatorDetailsResponse;
import org.caucus.cosmos.proto.compliance.QueryOperatorsRequest;
import org.caucus.cosmos.proto.compliance.QueryOperatorsResponse;
import org.caucus.cosmos.proto.compliance.QueryVerificationDataRequest;
import org.caucus.cosmos.proto.compliance.QueryVerificationDataResponse;
import org.caucus.cosmos.proto.compliance.QueryVerificationDetailsRequest;
import org.caucus.cosmos.proto.compliance.QueryVerificationDetailsResponse;
import org.caucus.cosmos.proto.compliance.QueryVerificationHolderRequest;
import org.caucus.cosmos.proto.compliance.QueryVerificationHolderResponse;
import org.caucus.cosmos.proto.compliance.QueryVerificationsDetailsRequest;
import org.caucus.cosmos.proto.compliance.QueryVerificationsDetailsResponse;

/** The gRPC queries of Swisstronik's compliance module, and the two by which the sandbox's contracts read it. */
public final class ComplianceEndpoints {
    private static final String MODULE = "/swisstronik.compliance.Query/";
    private static final String PRECOMPILE = "/caucus.compliance.Query/";

    public static final Endpoint<QueryOperatorDetailsRequest, QueryOperatorDetailsResponse> OPERATOR = new Endpoint<>(
            MODULE + "OperatorDetails", QueryOperatorDetailsRequest.parser(), QueryOperatorDetailsResponse.parser());

    /** Only the sandbox answers this. */
    public static final Endpoint<QueryOperatorsRequest, QueryOperatorsResponse> OPERATORS =
            new Endpoint<>(MODULE + "Operators", QueryOperatorsRequest.parser(), QueryOperatorsResponse.parser());

    public static final Endpoint<QueryIssuerDetailsRequest, QueryIssuerDetailsResponse> ISSUER = new Endpoint<>(
            MODULE + "IssuerDetails", QueryIssuerDetailsRequest.parser(), QueryIssuerDetailsResponse.parser());

    public static final Endpoint<QueryIssuersDetailsRequest, QueryIssuersDetailsResponse> ISSUERS = new Endpoint<>(
            MODULE + "IssuersDetails", QueryIssuersDetailsRequest.parser(), QueryIssuersDetailsResponse.parser());

    public static final Endpoint<QueryAddressDetailsRequest, QueryAddressDetailsResponse> ADDRESS = new Endpoint<>(
            MODULE + "AddressDetails", QueryAddressDetailsRequest.parser(), QueryAddressDetailsResponse.parser());

    public static final Endpoint<QueryAddressesDetailsRequest, QueryAddressesDetailsResponse> ADDRESSES =
            new Endpoint<>(
                    MODULE + "AddressesDetails",
                    QueryAddressesDetailsRequest.parser(),
                    QueryAddressesDetailsResponse.parser());

    public static final Endpoint<QueryVerificationDetailsRequest, QueryVerificationDetailsResponse> VERIFICATION =
            new Endpoint<>(
                    MODULE + "VerificationDetails",
                    QueryVerificationDetailsRequest.parser(),
                    QueryVerificationDetailsResponse.parser());

    public static final Endpoint<QueryVerificationsDetailsRequest, QueryVerificationsDetailsResponse> VERIFICATIONS =
            new Endpoint<>(
                    MODULE + "VerificationsDetails",
                    QueryVerificationsDetailsRequest.parser(),
                    QueryVerificationsDetailsResponse.parser());

    public static final Endpoint<
                    QueryAllVerificationDetailsByAddressRequest, QueryAllVerificationDetailsByAddressResponse>
            VERIFICATIONS_OF = new Endpoint<>(
                    MODULE + "AllVerificationDetailsByAddress",
                    QueryAllVerificationDetailsByAddressRequest.parser(),
                    QueryAllVerificationDetailsByAddressResponse.parser());

    public static final Endpoint<QueryVerificationHolderRequest, QueryVerificationHolderResponse> HOLDER =
            new Endpoint<>(
                    MODULE + "VerificationHolder",
                    QueryVerificationHolderRequest.parser(),
                    QueryVerificationHolderResponse.parser());

    public static final Endpoint<QueryHasVerificationRequest, QueryHasVerificationResponse> HAS_VERIFICATION =
            new Endpoint<>(
                    PRECOMPILE + "HasVerification",
                    QueryHasVerificationRequest.parser(),
                    QueryHasVerificationResponse.parser());

    public static final Endpoint<QueryVerificationDataRequest, QueryVerificationDataResponse> VERIFICATION_DATA =
            new Endpoint<>(
                    PRECOMPILE + "VerificationData",
                    QueryVerificationDataRequest.parser(),
                    QueryVerificationDataResponse.parser());

    private ComplianceEndpoints() {}
}
