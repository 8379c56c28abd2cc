package org.caucus.wallet.identity;

import com.google.protobuf.ByteString;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.HexAddress;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.proto.base.PageRequest;
import org.caucus.cosmos.proto.compliance.IssuerDetails;
import org.caucus.cosmos.proto.compliance.MergedVerificationDetails;
import org.caucus.cosmos.proto.compliance.QueryAddressDetailsRequest;
import org.caucus.cosmos.proto.compliance.QueryAllVerificationDetailsByAddressRequest;
import org.caucus.cosmos.proto.compliance.QueryAllVerificationDetailsByAddressResponse;
import org.caucus.cosmos.proto.compliance.QueryIssuerDetailsRequest;
import org.caucus.cosmos.proto.compliance.QueryIssuerDetailsResponse;
import org.caucus.cosmos.proto.compliance.QueryIssuersDetailsRequest;
import org.caucus.cosmos.proto.compliance.QueryIssuersDetailsResponse;
import org.caucus.cosmos.proto.compliance.QueryOperatorDetailsRequest;
import org.caucus.cosmos.proto.compliance.QueryOperatorsRequest;
import org.caucus.cosmos.proto.compliance.QueryOperatorsResponse;
import org.caucus.cosmos.proto.compliance.QueryVerificationHolderRequest;
import org.caucus.protocol.compliance.AdapterConfig;
import org.caucus.protocol.compliance.AdapterQuery;
import org.caucus.protocol.compliance.ComplianceEndpoints;
import org.caucus.wallet.network.ContractKind;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.network.Question;

/** Reads the compliance module. Where the chain lacks it, all but {@link #isServed} refuse. */
public record Register(Node node) {

    private static final String MODULE = "compliance";

    /** Without asking the chain. Every sandbox has the module. */
    public static boolean isExpectedOn(Network network) {
        return network.playMoney() || network.modules().contains(MODULE);
    }

    public static String lackingOn(Network network) {
        return network.name() + " has no compliance module.";
    }

    public boolean isServed() {
        return node.askIfServed(issuersPage(PageRequest.newBuilder().setLimit(1).build()))
                .isPresent();
    }

    public Dossier dossier(Address address) {
        List<Verification> held = new ArrayList<>(verifications(address));
        Collections.reverse(held);
        return new Dossier(
                address,
                address.isOfKey() ? HexAddress.checksummed(address.bytes()) : null,
                operator(address).orElse(null),
                issuer(address).orElse(null),
                held);
    }

    public Optional<Operator> operator(Address address) {
        QueryOperatorDetailsRequest request = QueryOperatorDetailsRequest.newBuilder()
                .setOperatorAddress(address.toString())
                .build();
        return Operator.of(
                node.ask(Question.of(ComplianceEndpoints.OPERATOR, request)).getDetails());
    }

    /** Nothing where they cannot be listed, as on the real chain. */
    public Optional<List<Operator>> operators() {
        return node.askIfServed(
                        operatorsPage(PageRequest.newBuilder().setLimit(1).build()))
                .map(served -> node.pages(Register::operatorsPage, QueryOperatorsResponse::getPagination).stream()
                        .flatMap(page -> page.getOperatorsList().stream())
                        .flatMap(details -> Operator.of(details).stream())
                        .toList());
    }

    public Optional<Issuer> issuer(Address address) {
        return issuers(List.of(address)).stream().findFirst();
    }

    /** The verified ones first, and then by name. */
    public List<Issuer> issuers() {
        List<Address> all = node.pages(Register::issuersPage, QueryIssuersDetailsResponse::getPagination).stream()
                .flatMap(page -> page.getIssuersList().stream())
                .map(row -> Address.parse(row.getIssuerAddress()))
                .toList();
        return issuers(all).stream()
                .sorted(Comparator.comparing((Issuer issuer) -> !issuer.verified())
                        .thenComparing(Issuer::name, String.CASE_INSENSITIVE_ORDER))
                .toList();
    }

    /** The oldest first. */
    public List<Verification> verifications(Address holder) {
        return verifications(List.of(holder)).get(0);
    }

    /** Those of each holder in turn, in a few requests however many they are. */
    public List<List<Verification>> verifications(List<Address> holders) {
        Instant now = node.latest().time();
        List<List<MergedVerificationDetails>> rows =
                node.askAll(holders.stream().map(Register::heldBy).toList());
        List<Address> sources = rows.stream()
                .flatMap(List::stream)
                .map(row -> Address.parse(row.getIssuerAddress()))
                .distinct()
                .toList();
        Map<String, Issuer> issuers = issuers(sources).stream()
                .collect(Collectors.toMap(issuer -> issuer.address().toString(), issuer -> issuer));
        return IntStream.range(0, holders.size())
                .mapToObj(index -> rows.get(index).stream()
                        .map(row -> Verification.of(
                                holders.get(index), row, Optional.ofNullable(issuers.get(row.getIssuerAddress())), now))
                        .toList())
                .toList();
    }

    public Optional<Verification> verification(ByteString id) {
        QueryVerificationHolderRequest request = QueryVerificationHolderRequest.newBuilder()
                .setVerificationId(Bytes.base64(id))
                .build();
        return Optional.of(node.ask(Question.of(ComplianceEndpoints.HOLDER, request))
                        .getAddress())
                .filter(holder -> !holder.isEmpty())
                .flatMap(holder -> verifications(Address.parse(holder)).stream()
                        .filter(held -> held.id().equals(id))
                        .findFirst());
    }

    /** Nothing unless the issuer is an adapter, and so can be told what to issue. Any contract can call itself one, so its code decides. */
    public Optional<AdapterConfig> adapter(Address issuer) {
        boolean genuine = !issuer.isOfKey()
                && ContractKind.ADAPTER.isAt(node, issuer)
                && isAdapterCode(new Uint64(node.contractInfo(issuer).getCodeId()));
        return genuine ? Optional.of(node.smart(issuer, new AdapterQuery.Config())) : Optional.empty();
    }

    public boolean isAdapterCode(Uint64 codeId) {
        return Bytes.hex(node.checksum(codeId)).equals(AdapterConfig.CHECKSUM);
    }

    /** Those that exist. Whether one is verified is not among its details, but in its address's record. */
    private List<Issuer> issuers(List<Address> addresses) {
        List<IssuerDetails> details =
                node.askAll(addresses.stream().map(Register::detailsOf).toList());
        List<Boolean> verified =
                node.askAll(addresses.stream().map(Register::isVerified).toList());
        return IntStream.range(0, addresses.size())
                .mapToObj(index -> Issuer.of(addresses.get(index), details.get(index), verified.get(index)))
                .filter(issuer -> !issuer.name().isEmpty())
                .toList();
    }

    private static Question<IssuerDetails> detailsOf(Address issuer) {
        return Question.of(
                        ComplianceEndpoints.ISSUER,
                        QueryIssuerDetailsRequest.newBuilder()
                                .setIssuerAddress(issuer.toString())
                                .build())
                .map(QueryIssuerDetailsResponse::getDetails);
    }

    private static Question<Boolean> isVerified(Address issuer) {
        return Question.of(
                        ComplianceEndpoints.ADDRESS,
                        QueryAddressDetailsRequest.newBuilder()
                                .setAddress(issuer.toString())
                                .build())
                .map(answer -> answer.getData().getIsVerified());
    }

    private static Question<List<MergedVerificationDetails>> heldBy(Address holder) {
        return Question.of(
                        ComplianceEndpoints.VERIFICATIONS_OF,
                        QueryAllVerificationDetailsByAddressRequest.newBuilder()
                                .setAddress(holder.toString())
                                .build())
                .map(QueryAllVerificationDetailsByAddressResponse::getDetailsList);
    }

    private static Question<QueryIssuersDetailsResponse> issuersPage(PageRequest page) {
        return Question.of(
                ComplianceEndpoints.ISSUERS,
                QueryIssuersDetailsRequest.newBuilder().setPagination(page).build());
    }

    private static Question<QueryOperatorsResponse> operatorsPage(PageRequest page) {
        return Question.of(
                ComplianceEndpoints.OPERATORS,
                QueryOperatorsRequest.newBuilder().setPagination(page).build());
    }
}
