package org.caucus.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.ByteString;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.caucus.cosmos.Bytes;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class NotaryCommandsTest extends Shell {

    private static final String PRIVATE = "1971-03-14";

    private String supplier;
    private Path invoice;
    private String assetId;

    @BeforeEach
    void makeAnInvoice() {
        fundedKey("chair");
        supplier = fundedKey("supplier");
        invoice = folder.resolve("invoice.json");
        assetId = caucus(
                        "notary invoice %s --amount 120 --currency eur --number 2027-17 --due 2027-01-31 --owner supplier --json",
                        invoice)
                .json()
                .path("asset_id")
                .asText();
    }

    @Test
    void invoiceIsNotarisedBehindBothRoutesAndItsSecondPaymentNeedsAcknowledging() throws IOException {
        caucus("notary route set 1 --sample-issuer --require country=DE --revocable --expiring --from chair -y")
                .done();
        assertThat(caucus(
                                "notary info register --type invoice --caller-route 1 --asset-route chair/1 --bind-sender --from chair -y --json")
                        .json()
                        .path("notary_info_id")
                        .asInt())
                .isEqualTo(1);
        Path credential = credential("--info 1 --subject supplier --asset " + assetId);
        assertThat(caucus("notary fee %s --info 1 --json", invoice)
                        .json()
                        .at("/fee/amount")
                        .asText())
                .isEqualTo("300000000");

        String review = caucus(
                        "notary notarise %s --info 1 --credential %s --asset-credential %s --disclose city --from supplier -y",
                        invoice, credential, credential)
                .done();
        assertThat(review)
                .contains("city: \"Bonn\"", "public for good", assetId)
                .doesNotContain(PRIVATE);

        JsonNode asset = caucus("notary check %s --json", invoice).json().path("asset");
        assertThat(assetId).endsWith(Bytes.hex(Bytes.sha256(ByteString.copyFrom(Files.readAllBytes(invoice)))));
        assertThat(asset.path("owner").asText()).isEqualTo(supplier);
        assertThat(asset.at("/invoice/expiration").asLong()).isEqualTo(1_801_353_600L);
        assertThat(asset.at("/notary_info/asset_route/id").asInt()).isEqualTo(1);

        caucus("account create Treasury --member chair:1 --member supplier:1 --threshold 2 --from chair -y")
                .done();
        caucus("faucet Treasury").done();
        String payment = "propose Treasury --title March --send supplier 120CAU --invoice %s --from chair -y";
        assertThat(caucus(payment, invoice).done()).contains("Amount: 120.00 EUR");
        assertThat(caucus(payment, assetId.toUpperCase(Locale.ROOT)).refused()).contains("duplicate_invoice");
        assertThat(caucus("proposal show Treasury 1 --json")
                        .json()
                        .path("description")
                        .asText())
                .isEqualTo("Invoice: " + assetId);
    }

    @Test
    void routesAndNotaryInfosAreManagedByKeyAndByProposal() {
        caucus("account create Treasury --member chair:1 --threshold 1 --from chair -y")
                .done();
        caucus(
                        "notary route set 4 --issuer i=iojj3XQJ8ZX9UtstPLpdcspnCb8dlBIb83SIAbQPb1w --revocable --account Treasury --from chair -y")
                .done();
        caucus("execute Treasury 1 --from chair -y").done();
        caucus("notary route revoke 4 7 9 --account Treasury --from chair -y").done();
        caucus("execute Treasury 2 --from chair -y").done();
        assertThat(caucus("notary route list Treasury").done()).contains("revoked: 7 and 9");
        assertThat(caucus("notary route remove Treasury/4 --from chair -y").refused())
                .contains("Only Treasury");

        caucus("notary info register --type invoice --then execute --from chair -y")
                .done();
        caucus("notary notarise %s --info 1 --from chair -y", invoice).done();
        caucus("notary update %s --status matured --from supplier -y", invoice).done();
        assertThat(caucus("notary check %s", assetId).done()).contains("Matured", "anyone can notarise anything");

        caucus("notary info routes 1 --caller-route Treasury/4 --caller-require age>17 --from chair -y")
                .done();
        caucus("notary info transfer 1 supplier --from chair -y").done();
        assertThat(caucus("notary info list").done()).contains("age is greater than 17", supplier);
        caucus("notary info remove 1 --from supplier -y").done();
        assertThat(caucus("notary info list --json").json()).isEmpty();
    }

    @Test
    void authoritySetsTheRatesByKeyAndByProposal() {
        assertThat(caucus("notary rate set USD 0.9 --from chair -y").refused())
                .contains("can change the notary's rates");
        caucus("role grant notary-authority chair").done();
        assertThat(caucus("notary rate set usd 0.9 --from chair -y").done()).contains("count 1 USD as 0.9 EUR");
        assertThat(caucus("notary rate set EUR 2.5CAU --from chair -y").done()).contains("count 1 EUR as 2.5 CAU");

        caucus("account create Treasury --member chair:1 --threshold 1 --from chair -y")
                .done();
        caucus("role grant notary-authority Treasury").done();
        assertThat(caucus("notary rate set fee 2% --account Treasury --from chair -y")
                        .done())
                .contains("fee to 2% of an invoice's value");
        caucus("execute Treasury 1 --from chair -y").done();

        JsonNode figures = caucus("notary rate list --json").json();
        assertThat(Stream.of("/fee_rate", "/eur_price", "/rates/USD", "/rates/GBP")
                        .map(place -> figures.at(place).asText()))
                .containsExactly("0.02", "2500000", "0.9", "0.87");
    }

    @Test
    void rateThatTheModuleWouldRefuseOrThatIsAmbiguousIsRefused() {
        assertThat(caucus("notary rate set CHF 1 --from chair").refused()).contains("FIGURE", "fee, EUR, USD and GBP");
        assertThat(caucus("notary rate set fee 0.01 --from chair").refused()).contains("VALUE", "with its sign");
        assertThat(caucus("notary rate set fee 101% --from chair").refused()).contains("at most 100%");
        assertThat(caucus("notary rate set GBP 0 --from chair").refused()).contains("above zero");
        assertThat(caucus("notary rate set EUR 250 --from chair").refused()).contains("a number and its token");
    }

    @Test
    void presentationHoldsOnlyWhatWasChosen() throws IOException {
        Path whole = credential("");
        Path shown = folder.resolve("shown.sd-jwt");

        assertThat(caucus("notary credential show %s", whole).done())
                .contains("born")
                .doesNotContain(PRIVATE);
        caucus("notary credential present %s --disclose country --out %s", whole, shown)
                .done();

        assertThat(caucus("notary credential show %s --json", shown).json().findValuesAsText("name"))
                .containsExactly("country");
        assertThat(caucus("notary credential present %s --disclose country --out %s -y", whole, whole)
                        .refused())
                .contains("a file that this command reads");
    }

    @Test
    void exportDoesNotReplaceTheInvoiceThatItNames() throws IOException {
        byte[] exact = Files.readAllBytes(invoice);
        caucus("notary info register --type invoice --from chair -y").done();
        caucus("notary notarise %s --info 1 --from supplier -y", invoice).done();
        caucus("account create Treasury --member chair --member supplier --threshold 2 --from chair -y")
                .done();
        String payment =
                "propose Treasury --title March --send supplier 120CAU --invoice %s --from chair -y --export %s";

        assertThat(caucus(payment, invoice, invoice).refused()).contains("a file that this command reads");
        assertThat(caucus("notary update %s --status matured --from supplier -y --export %s", invoice, invoice)
                        .refused())
                .contains("a file that this command reads");
        assertThat(invoice).hasBinaryContent(exact);

        caucus(payment, assetId, folder.resolve("march.caucus-request")).done();
    }

    @Test
    void wrongInputNamesItsPlace() {
        assertThat(caucus("notary notarise %s --info 1 --max-fee lots --from chair", invoice)
                        .refused())
                .contains("--max-fee");
        assertThat(caucus("notary check did:dchain:notary:12").refused()).contains("ASSET_ID", "64 hexadecimal");
        assertThat(caucus("notary credential show %s", invoice).refused()).contains("is not an SD-JWT credential");
        assertThat(caucus("notary invoice %s --amount 1.005 --currency EUR --number 1", invoice)
                        .refused())
                .contains("--amount");
        assertThat(caucus("notary notarise %s --info 3 --from chair", invoice).refused())
                .contains("no NotaryInfo 3");
        assertThat(caucus("notary route set 1 --from chair").refused()).contains("needs an issuer");
    }

    private Path credential(String options) throws IOException {
        Path claims = file("claims.txt", "country = DE\r\ncity = Bonn\r\nborn = " + PRIVATE, StandardCharsets.UTF_16);
        Path credential = folder.resolve("supplier.sd-jwt");
        assertThat(caucus(
                                "notary credential issue %s --claims %s --index 7 --valid-for 30d " + options,
                                credential,
                                claims)
                        .done())
                .contains("known to everyone");
        return credential;
    }
}
