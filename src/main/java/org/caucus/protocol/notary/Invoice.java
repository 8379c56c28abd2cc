package org.caucus.protocol.notary;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.ByteString;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Decimal;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.proto.notary.AssetInvoice;
import org.caucus.cosmos.proto.notary.CurrencyValue;
import org.caucus.cosmos.proto.notary.Status;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.json.OmittedIfNull;
import org.jspecify.annotations.Nullable;

/**
 * What the notary reads in an invoice's JSON. Other fields are passed over, but count towards the asset id.
 *
 * @param odpHash an opaque hash of the underlying document
 * @param currency its code, which may be one that the chain has no rate for
 * @param expiration the due date in Unix seconds, or zero
 * @param invoiceHash opaque too, and perhaps empty
 */
public record Invoice(
        String odpHash,
        String currency,
        BigDecimal value,
        Uint64 expiration,
        Optional<Decimal> discountRate,
        Optional<Address> owner,
        Optional<Address> operatorProxy,
        String invoiceHash) {

    private static final Pattern VALUE = Pattern.compile("[0-9]{1,20}(\\.[0-9]{1,2})?");

    /** The JSON. D-Chain's bindings write an empty string for what is not set. */
    public record Data(
            String odpHash,
            Amount currencyValue,
            @OmittedIfNull @Nullable Uint64 expiration,
            @OmittedIfNull @Nullable String discountRate,
            @OmittedIfNull @Nullable String owner,
            @OmittedIfNull @Nullable String operatorProxy,
            @OmittedIfNull @Nullable String invoiceHash) {}

    /** The currency is a code or a number. */
    public record Amount(JsonNode currency, String value) {}

    public Invoice {
        if (odpHash.isEmpty()) {
            throw new BadValueException("The invoice's odp_hash is empty.");
        }
        if (value.signum() <= 0) {
            throw new BadValueException("The invoice's value must be above zero.");
        }
    }

    public static Invoice read(ByteString json) {
        Data data = Fields.read(Json.LENIENT, AssetType.requireSize(json), Data.class, "an invoice");
        if (!VALUE.matcher(data.currencyValue().value()).matches()) {
            throw new BadValueException(
                    "The invoice's value must be a number with at most two decimals, such as \"1000.50\".");
        }
        return new Invoice(
                data.odpHash(),
                Fields.nameOf("currency", data.currencyValue().currency(), Currencies.CODES),
                new BigDecimal(data.currencyValue().value()),
                Objects.requireNonNullElse(data.expiration(), Uint64.ZERO),
                Fields.ifSet("discount_rate", data.discountRate(), Decimal::parse),
                Fields.ifSet("owner", data.owner(), Address::inMessage),
                Fields.ifSet("operator_proxy", data.operatorProxy(), Address::inMessage),
                Objects.requireNonNullElse(data.invoiceHash(), ""));
    }

    /** As the chain stores it. */
    public AssetInvoice notarised(Address holder, Address sender) {
        if (owner.isPresent() && !owner.get().equals(holder)) {
            throw new BadValueException("The invoice names " + owner.get() + " as its owner, not " + holder + ".");
        }
        return AssetInvoice.newBuilder()
                .setOwner(holder.toString())
                .setStatus(Status.NOTARISED)
                .setOdpHash(odpHash)
                .setCurrencyValue(CurrencyValue.newBuilder()
                        .setCurrency(Currencies.parse(currency))
                        .setValue(value.toPlainString()))
                .setExpiration(expiration.bits())
                .setNotariseProxy(sender.toString())
                .setOperatorProxy(operatorProxy
                        .map(operator -> operator.requirePrefix(holder.prefix()).toString())
                        .orElse(""))
                .setInvoiceHash(invoiceHash)
                .build();
    }
}
