package org.caucus.cli;

import com.google.protobuf.Message;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Endpoint;
import org.caucus.cosmos.proto.compliance.QueryAddressDetailsRequest;
import org.caucus.cosmos.proto.compliance.QueryAddressesDetailsRequest;
import org.caucus.cosmos.proto.compliance.QueryIssuerDetailsRequest;
import org.caucus.cosmos.proto.compliance.QueryIssuersDetailsRequest;
import org.caucus.cosmos.proto.compliance.QueryOperatorDetailsRequest;
import org.caucus.cosmos.proto.compliance.QueryVerificationDetailsRequest;
import org.caucus.cosmos.proto.compliance.QueryVerificationHolderRequest;
import org.caucus.cosmos.proto.compliance.QueryVerificationsDetailsRequest;
import org.caucus.protocol.compliance.ComplianceEndpoints;
import org.caucus.wallet.problem.Refusal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code query compliance …}, with the arguments and the output of Swisstronik's command line. */
@Command(name = "compliance", description = "Read operators, issuers and verifications, as swisstronikcli does.")
record ComplianceQueries(Invocation invocation) {

    @Command(name = "query", description = "Print a module's own answer as YAML.")
    record Parent() {}

    @Command(name = "get-operator", description = "Show whether an address is an operator.")
    void operator(@Parameters(paramLabel = "ADDRESS") String address) {
        print(
                ComplianceEndpoints.OPERATOR,
                QueryOperatorDetailsRequest.newBuilder()
                        .setOperatorAddress(bech32(address))
                        .build());
    }

    @Command(
            name = "get-issuer-details",
            description = "Show an issuer's details. Whether it is verified is in get-address-details.")
    void issuer(@Parameters(paramLabel = "ADDRESS") String address) {
        print(
                ComplianceEndpoints.ISSUER,
                QueryIssuerDetailsRequest.newBuilder()
                        .setIssuerAddress(bech32(address))
                        .build());
    }

    @Command(name = "get-issuers-details", description = "List the issuers.")
    void issuers(@Mixin PageOptions page) {
        print(
                ComplianceEndpoints.ISSUERS,
                QueryIssuersDetailsRequest.newBuilder()
                        .setPagination(page.request())
                        .build());
    }

    @Command(name = "get-address-details", description = "Show an address's record.")
    void address(@Parameters(paramLabel = "ADDRESS") String address) {
        print(
                ComplianceEndpoints.ADDRESS,
                QueryAddressDetailsRequest.newBuilder()
                        .setAddress(bech32(address))
                        .build());
    }

    @Command(name = "get-addresses-details", description = "List the records of all addresses.")
    void addresses(@Mixin PageOptions page) {
        print(
                ComplianceEndpoints.ADDRESSES,
                QueryAddressesDetailsRequest.newBuilder()
                        .setPagination(page.request())
                        .build());
    }

    @Command(name = "get-verification-details", description = "Show a verification.")
    void verification(@Parameters(paramLabel = "ID", description = "In base64.") String id) {
        print(
                ComplianceEndpoints.VERIFICATION,
                QueryVerificationDetailsRequest.newBuilder()
                        .setVerificationID(base64(id))
                        .build());
    }

    @Command(name = "get-verifications-details", description = "List all verifications.")
    void verifications(@Mixin PageOptions page) {
        print(
                ComplianceEndpoints.VERIFICATIONS,
                QueryVerificationsDetailsRequest.newBuilder()
                        .setPagination(page.request())
                        .build());
    }

    @Command(name = "get-verification-holder", description = "Show whose a verification is.")
    void holder(@Parameters(paramLabel = "ID", description = "In base64.") String id) {
        print(
                ComplianceEndpoints.HOLDER,
                QueryVerificationHolderRequest.newBuilder()
                        .setVerificationId(base64(id))
                        .build());
    }

    private String bech32(String typed) {
        return Refusal.about("ADDRESS", () -> invocation.session().compliance().address(typed))
                .toString();
    }

    private static String base64(String typed) {
        return Bytes.base64(Refusal.about("ID", () -> Bytes.fromBase64(typed.strip())));
    }

    private <Q extends Message> void print(Endpoint<Q, ?> endpoint, Q request) {
        ModuleAnswer answer = new ModuleAnswer(invocation.session().compliance().ask(endpoint, request));
        invocation.print().result(answer.json(), answer.yaml());
    }
}
