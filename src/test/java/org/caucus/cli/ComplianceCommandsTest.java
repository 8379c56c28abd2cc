package org.caucus.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.HexAddress;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ComplianceCommandsTest extends Shell {

    private static final String HEX = "0x971CD375a8799ca7F2366104e117C5497243C478";
    private static final Address BECH32 = Address.of("caucus", HexAddress.parse(HEX));

    private String chair;

    @BeforeEach
    void appointTheChair() {
        chair = fundedKey("chair");
        caucus("role grant compliance-operator chair").done();
    }

    @Test
    void operatorIsAddedByHexAtTheGivenFeeAndRemoved() {
        JsonNode added = caucus("tx compliance add-operator %s --from chair --fees 20000ucau -y --json", HEX)
                .json();

        assertThat(added.at("/fee/amount").asText()).isEqualTo("20000");
        assertThat(caucus("balance chair --json").json().at("/0/amount").asText())
                .isEqualTo("999980000");
        assertThat(caucus("query compliance get-operator %s", HEX.substring(2)).done())
                .isEqualTo("details:\n  operator: " + BECH32 + "\n  operator_type: OT_REGULAR\n");
        assertThat(caucus("identity operators").done()).contains("Initial operator", BECH32.toString());
        caucus("tx compliance remove-operator %s --from chair -y", BECH32).done();
        assertThat(caucus("query compliance get-operator %s", HEX).done())
                .isEqualTo("details:\n  operator: \"\"\n  operator_type: OT_UNSPECIFIED\n");
        assertThat(caucus("tx list --json").json()).hasSize(2);
    }

    @Test
    void feeBelowThePriceIsWarnedOfAndRefusedAtNoCost() {
        Run run = caucus("tx compliance add-operator %s --from chair --fees 1ucau -y", HEX);

        assertThat(run.refused()).contains("The fee is too low");
        assertThat(run.out()).contains("the node may refuse this fee");
        assertThat(caucus("balance chair --json").json().at("/0/amount").asText())
                .isEqualTo("1000000000");
    }

    @Test
    void issuerIsPrintedAsSwisstroniksYaml() {
        caucus("tx compliance create-issuer %s Example [Checks ids] [] [] [Example AG] --from chair -y", HEX)
                .done();

        assertThat(caucus("query compliance get-issuers-details").done()).isEqualTo("""
                issuers:
                - creator: %s
                  description: Checks ids
                  issuerAddress: %s
                  legalEntity: Example AG
                  logo: ""
                  name: Example
                  url: ""
                pagination:
                  next_key: null
                  total: "0"
                """.formatted(chair, BECH32));
        assertThat(caucus("query compliance get-issuers-details --json")
                        .json()
                        .at("/issuers/0/legal_entity")
                        .asText())
                .isEqualTo("Example AG");
        caucus("tx compliance set-issuer-status %s true --from chair -y", HEX).done();
        assertThat(caucus("query compliance get-address-details %s", HEX).done())
                .isEqualTo("data:\n  is_revoked: false\n  is_verified: true\n  verifications: []\n");

        assertThat(caucus(
                                "tx compliance update-issuer-details %s true [a: b] https://e.ch 007 %s --from chair -y",
                                HEX, "x\ny")
                        .done())
                .contains("RISK (lost_verification)");
        assertThat(caucus("query compliance get-issuer-details %s", HEX).done()).isEqualTo("""
                details:
                  creator: %s
                  description: 'a: b'
                  legalEntity: "x\\ny"
                  logo: "007"
                  name: "true"
                  url: https://e.ch
                """.formatted(chair));
        caucus("tx compliance remove-issuer %s --from chair -y", HEX).done();
        assertThat(caucus("query compliance get-issuers-details").done()).startsWith("issuers: []\n");
    }

    @Test
    void listsArePagedByTheCosmosFlags() {
        List<String> issuers =
                Stream.of("01", "02", "03").map(digits -> digits.repeat(20)).toList();
        issuers.forEach(
                hex -> caucus("tx compliance create-issuer %s %s [] [] [] [] --from chair -y", hex, hex.substring(0, 2))
                        .done());
        JsonNode first = page("--limit 2 --count-total");

        assertThat(first.findValuesAsText("name")).containsExactly("01", "02");
        assertThat(first.at("/pagination/total").asText()).isEqualTo("3");
        assertThat(page("--page-key " + first.at("/pagination/next_key").asText())
                        .findValuesAsText("name"))
                .containsExactly("03");
        assertThat(page("--limit 2 --page 2").findValuesAsText("name")).containsExactly("03");
        assertThat(page("--offset 1 --reverse").findValuesAsText("name")).containsExactly("02", "01");
        assertThat(caucus("query compliance get-addresses-details --page 2 --offset 1")
                        .refused())
                .contains("only one of");
    }

    @Test
    void verificationIsIssuedShownAndRevoked() {
        String issuer = setUp();
        String id = caucus(
                        "identity issue %s %s --type kyc --expires 2100-01-01 --evidence x --from chair -y --json",
                        issuer, HEX)
                .json()
                .path("verification_id")
                .asText();

        assertThat(caucus("query compliance get-verification-holder %s", id).done())
                .isEqualTo("address: " + BECH32 + "\n");
        assertThat(caucus("query compliance get-verification-details %s", id).done())
                .startsWith("details:\n  expiration_timestamp: 4102531199\n  is_revoked: false\n  issuance_timestamp: ")
                .endsWith("  original_data: eA==\n  schema: \"\"\n  type: VT_KYC\n  version: 1\n");
        assertThat(caucus("query compliance get-verifications-details").done())
                .contains("  verification_id: " + id + "\n  verificationType: VT_KYC\n");
        assertThat(caucus("identity show %s", BECH32).done()).contains(HEX, "KYC verification: valid");
        caucus("tx compliance revoke-verification %s --from chair -y", id).done();
        assertThat(caucus("identity show %s --json", HEX)
                        .json()
                        .at("/verifications/0/status")
                        .asText())
                .isEqualTo("revoked");
    }

    @Test
    void keySignsAndTheOwnerSubmits() {
        String issuer = setUp();
        fundedKey("user");
        JsonNode signed =
                caucus("identity prove %s --from user -y --json", issuer).json();
        String user = signed.path("user").asText();

        assertThat(caucus("identity request %s", issuer)
                        .json()
                        .at("/message/contents")
                        .asText())
                .isEqualTo("Acme Verification");
        caucus(
                        "identity submit %s %s %s --evidence orb --from chair -y",
                        issuer, user, signed.path("signature").asText())
                .done();
        assertThat(caucus("identity show %s", user).done()).contains("Humanity verification: valid");
    }

    @Test
    void policyStopsAScriptUntilTheRecipientIsVerified() {
        String issuer = setUp();
        caucus("account create Treasury --member chair:1 --threshold 1 --from chair -y")
                .done();
        caucus("faucet Treasury").done();
        assertThat(caucus("policy set Treasury --type kyc,kyb --issuer %s", issuer)
                        .done())
                .contains("valid KYC or KYB verification", "not a rule of the chain");
        String propose = "propose Treasury --title Pay --send " + BECH32 + " 1CAU --from chair -y";

        assertThat(caucus(propose).refused()).contains("--accept-risk unverified_recipient");
        assertThat(caucus(propose + " --dry-run --json")
                        .json()
                        .at("/marks/0/status")
                        .asText())
                .isEqualTo("unverified");
        caucus("identity issue %s %s --type kyb --evidence x --from chair -y", issuer, HEX)
                .done();
        assertThat(caucus(propose).done()).contains("Recipient " + BECH32 + ": valid.");
        assertThat(caucus("proposal show Treasury 1 --json")
                        .json()
                        .at("/marks/0/status")
                        .asText())
                .isEqualTo("valid");
        assertThat(caucus("policy clear Treasury --json").json().path("policy").isNull())
                .isTrue();
    }

    @Test
    void badArgumentsNameTheirPlace() {
        assertThat(caucus("query compliance get-operator %s", HEX.replace("CD", "cD"))
                        .refused())
                .contains("ADDRESS", "wrong checksum");
        assertThat(caucus("query compliance get-verification-details !").refused())
                .contains("ID: This is not base64");
        assertThat(caucus("tx compliance set-issuer-status %s maybe --from chair", HEX)
                        .misused())
                .contains("true|false");
        assertThat(caucus("tx compliance add-operator %s --from chair --fees lots -y", HEX)
                        .refused())
                .contains("--fees");
        assertThat(caucus("tx compliance remove-operator chair --from chair -y").refused())
                .contains("cannot remove itself");
        assertThat(caucus("identity prove chair --from chair -y").refused()).contains("is not an adapter");
    }

    private String setUp() {
        return caucus("identity setup Acme --from chair -y --json")
                .json()
                .path("issuer")
                .asText();
    }

    private JsonNode page(String flags) {
        return caucus("query compliance get-issuers-details --json " + flags).json();
    }
}
