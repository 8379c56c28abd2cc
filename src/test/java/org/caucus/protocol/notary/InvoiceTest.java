package org.caucus.protocol.notary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.caucus.protocol.Literals.json;

import com.google.protobuf.ByteString;
import java.math.BigDecimal;
import java.util.Optional;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Decimal;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.proto.notary.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InvoiceTest {

    @Test
    void idIsTheHashOfTheExactBytes() {
        String hash = "cc6dfdc38e5a1f8c83db6dc47f077d29999396c389ab137e9498685ebc0c32c8";
        ByteString data = invoice("'USD'", "1000.50");

        assertThat(AssetId.of(data))
                .hasToString("did:dchain:notary:" + hash)
                .isEqualTo(AssetId.parse(hash))
                .isEqualTo(AssetId.parse("did:dchain:notary:" + hash));
        assertThat(AssetId.of(data.concat(Bytes.utf8("\n")))).isNotEqualTo(AssetId.of(data));
    }

    @ParameterizedTest
    @CsvSource(
            quoteCharacter = '"',
            value = {"'USD',1000.50,2126062500", "2,1000.50,2126062500", "'EUR',1,2500000", "3,0.01,21750"})
    void feeAtGenesisRates(String currency, String value, long fee) {
        assertThat(FeeSchedule.GENESIS.feeFor(Invoice.read(invoice(currency, value))))
                .isEqualTo(fee);
    }

    @Test
    void feeIsRoundedUpAndOnlyOnce() {
        FeeSchedule fees = FeeSchedule.GENESIS.withEurPrice(Decimal.parse("100"));

        assertThat(fees.feeFor(Invoice.read(invoice("'USD'", "0.01")))).isEqualTo(1);
        assertThat(fees.feeFor(Invoice.read(invoice("'USD'", "20")))).isEqualTo(17);
        assertThat(fees.feeFor(Invoice.read(invoice("'USD'", "20.01")))).isEqualTo(18);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "0.00", "-1", "1.005", "1e3", "1,5", ".5", "", " 1"})
    void valueIsAboveZeroWithAtMostTwoDecimals(String value) {
        assertThatThrownBy(() -> Invoice.read(invoice("1", value)))
                .isInstanceOf(BadValueException.class)
                .hasMessageContaining("value must be");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {'odp_hash':'','currency_value':{'currency':1,'value':'1'}} | odp_hash is empty
            {'currency_value':{'currency':1,'value':'1'}} | missing field `odp_hash`
            {'odp_hash':'0','odp_hash':'1','currency_value':{'currency':1,'value':'1'}} | not an invoice
            {'odp_hash':'0','currency_value':{'currency':1,'value':1}} | currency_value.value
            {'odp_hash':'0','currency_value':{'currency':[],'value':'1'}} | a name or a number
            {'odp_hash':'0','currency_value':{'currency':1,'value':'1'},'owner':'me'} | owner:
            {'odp_hash':'0','currency_value':{'currency':1,'value':'1'},'discount_rate':'x'} | discount_rate:
            {'odp_hash':'0','currency_value':{'currency':1,'value':'1'},'expiration':-1} | expiration
            [] | not an invoice
            """)
    void malformedInvoiceIsRefusedWithItsPlace(String text, String words) {
        assertThatThrownBy(() -> Invoice.read(json(text)))
                .isInstanceOf(BadValueException.class)
                .hasMessageContaining(words);
    }

    /** The two texts are what serde writes for the types of dchain-sdk-proto 0.11.0. */
    @Test
    void jsonOfTheBindingsIsRead() {
        Invoice invoice = Invoice.read(
                json(
                        "{'odp_hash':'00','currency_value':{'currency':2,'value':'20.95'},'expiration':0,'discount_rate':'','owner':'','operator_proxy':'','invoice_hash':''}"));
        InvoiceUpdate update = InvoiceUpdate.read(
                json("{'owner':'','operator_proxy':'','status':3,'issuance_id':'','collateral_ref':''}"));

        assertThat(invoice)
                .isEqualTo(new Invoice(
                        "00",
                        "USD",
                        new BigDecimal("20.95"),
                        Uint64.ZERO,
                        Optional.empty(),
                        Optional.empty(),
                        Optional.empty(),
                        ""));
        assertThat(update)
                .isEqualTo(new InvoiceUpdate(
                        Status.MATURED, Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty()));
        assertThat(update.toJson()).isEqualTo(json("{'status':3}"));
    }

    private static ByteString invoice(String currency, String value) {
        return json("{'odp_hash':'00','currency_value':{'currency':%s,'value':'%s'}}", currency, value);
    }
}
