package org.caucus.engine.compliance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.caucus.engine.Person.ALICE;
import static org.caucus.engine.Person.BOB;
import static org.caucus.engine.Person.OPERATOR;

import java.util.List;
import java.util.stream.IntStream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.proto.base.PageRequest;
import org.caucus.cosmos.proto.compliance.MergedAddressDetails;
import org.caucus.cosmos.proto.compliance.MergedIssuerDetails;
import org.caucus.cosmos.proto.compliance.OperatorDetails;
import org.caucus.cosmos.proto.compliance.QueryAddressesDetailsRequest;
import org.caucus.cosmos.proto.compliance.QueryIssuersDetailsRequest;
import org.caucus.cosmos.proto.compliance.QueryIssuersDetailsResponse;
import org.caucus.cosmos.proto.compliance.QueryOperatorDetailsRequest;
import org.caucus.cosmos.proto.compliance.QueryOperatorsRequest;
import org.caucus.cosmos.proto.compliance.QueryVerificationHolderRequest;
import org.caucus.cosmos.proto.compliance.VerificationDetails;
import org.caucus.protocol.compliance.ComplianceEndpoints;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ListsTest extends ComplianceScenario {

    /** In the order of their bytes, which is not that of their text. */
    private final List<String> sorted = IntStream.of(0x00, 0x08, 0x10, 0x18, 0x20)
            .mapToObj(first -> Address.of(
                            "caucus", Bytes.fromHex("%02x".formatted(first).repeat(20)))
                    .toString())
            .toList();

    @BeforeEach
    void createFiveIssuers() {
        remove(ALICE, issuer).succeeds();
        sorted.stream().sorted().forEach(address -> create(BOB, address).succeeds());
    }

    @Test
    void limitOfZeroListsAllByTheirBytesAndCounts() {
        QueryIssuersDetailsResponse all = page(PageRequest.newBuilder());

        assertThat(names(all))
                .isEqualTo(sorted)
                .isNotEqualTo(sorted.stream().sorted().toList());
        assertThat(all.getPagination().getTotal()).isEqualTo(5);
        assertThat(page(PageRequest.newBuilder().setLimit(100)).getPagination().getTotal())
                .isZero();
    }

    @Test
    void keyIsInclusiveAndTurnsCountingOff() {
        QueryIssuersDetailsResponse first =
                page(PageRequest.newBuilder().setLimit(2).setCountTotal(true));
        QueryIssuersDetailsResponse second = page(PageRequest.newBuilder()
                .setLimit(2)
                .setCountTotal(true)
                .setKey(first.getPagination().getNextKey()));

        assertThat(first.getPagination().getTotal()).isEqualTo(5);
        assertThat(first.getPagination().getNextKey())
                .isEqualTo(Address.parse(sorted.get(2)).bytes());
        assertThat(names(second)).isEqualTo(sorted.subList(2, 4));
        assertThat(second.getPagination().getTotal()).isZero();
    }

    @Test
    void offsetCountsFromEitherEndButNeverFromAKey() {
        assertThat(names(page(PageRequest.newBuilder().setOffset(3)))).isEqualTo(sorted.subList(3, 5));
        assertThat(names(page(PageRequest.newBuilder().setOffset(3).setReverse(true))))
                .containsExactly(sorted.get(1), sorted.get(0));
        assertThat(chain.attempt(
                                ComplianceEndpoints.ISSUERS,
                                QueryIssuersDetailsRequest.newBuilder()
                                        .setPagination(PageRequest.newBuilder()
                                                .setOffset(1)
                                                .setKey(Bytes.utf8("k")))
                                        .build())
                        .outcome()
                        .log())
                .contains("either offset or key");
    }

    @Test
    void operatorsAndAddressesAreListedToo() {
        addOperator(OPERATOR, sorted.get(0)).succeeds();
        setStatus(OPERATOR, sorted.get(1), true).succeeds();

        assertThat(chain.query(ComplianceEndpoints.OPERATORS, QueryOperatorsRequest.getDefaultInstance())
                        .getOperatorsList())
                .extracting(OperatorDetails::getOperator, OperatorDetails::getOperatorTypeValue)
                .containsExactly(tuple(sorted.get(0), 2), tuple(OPERATOR.toString(), 1));
        assertThat(chain.query(ComplianceEndpoints.ADDRESSES, QueryAddressesDetailsRequest.getDefaultInstance())
                        .getAddressesList())
                .extracting(MergedAddressDetails::getAddress, MergedAddressDetails::getIsVerified)
                .containsExactly(tuple(sorted.get(1), true));
    }

    @Test
    void unknownKeyIsNoErrorButAMalformedOneIs() {
        assertThat(chain.query(
                                ComplianceEndpoints.OPERATOR,
                                QueryOperatorDetailsRequest.newBuilder()
                                        .setOperatorAddress(BOB.toString())
                                        .build())
                        .getDetails())
                .isEqualTo(OperatorDetails.getDefaultInstance());
        assertThat(chain.query(
                                ComplianceEndpoints.HOLDER,
                                QueryVerificationHolderRequest.newBuilder()
                                        .setVerificationId("AAAA")
                                        .build())
                        .getAddress())
                .isEmpty();
        assertThat(verification(Bytes.utf8("unknown"))).isEqualTo(VerificationDetails.getDefaultInstance());
        assertThat(chain.attempt(
                                ComplianceEndpoints.HOLDER,
                                QueryVerificationHolderRequest.newBuilder()
                                        .setVerificationId("!")
                                        .build())
                        .outcome()
                        .log())
                .contains("not base64");
    }

    private QueryIssuersDetailsResponse page(PageRequest.Builder page) {
        return chain.query(
                ComplianceEndpoints.ISSUERS,
                QueryIssuersDetailsRequest.newBuilder().setPagination(page).build());
    }

    private static List<String> names(QueryIssuersDetailsResponse page) {
        return page.getIssuersList().stream()
                .map(MergedIssuerDetails::getIssuerAddress)
                .toList();
    }
}
