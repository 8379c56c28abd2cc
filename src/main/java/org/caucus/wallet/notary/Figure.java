package org.caucus.wallet.notary;

import com.google.protobuf.Message;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Decimal;
import org.caucus.cosmos.proto.notary.MsgSetCurrencyConversionRate;
import org.caucus.cosmos.proto.notary.MsgSetEurPriceInUdt;
import org.caucus.cosmos.proto.notary.MsgSetNotarisationFeeRate;
import org.caucus.protocol.notary.FeeSchedule;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.words.Fact;

/** One of the figures from which the notary's fee is worked out, and which only its authority can set. */
public enum Figure {
    FEE("Fee", "A share of an invoice's value, such as 1%"),
    EUR("Price of 1 EUR", "An amount of the fee token, with its symbol"),
    USD("Value of 1 USD", "In euros, such as 0.85"),
    GBP("Value of 1 GBP", "In euros, such as 0.87");

    private final String title;
    private final String hint;

    Figure(String title, String hint) {
        this.title = title;
        this.hint = hint;
    }

    /** In any letter case. */
    public static Figure named(String typed) {
        return Stream.of(values())
                .filter(figure -> figure.name().equalsIgnoreCase(typed.strip()))
                .findFirst()
                .orElseThrow(() -> new BadValueException("The figures are fee, EUR, USD and GBP."));
    }

    public static List<Fact> facts(FeeSchedule fees, Network network) {
        return Stream.of(values())
                .map(figure -> new Fact(figure.title, figure.words(fees, network)))
                .toList();
    }

    public String title() {
        return title;
    }

    public String hint() {
        return hint;
    }

    /** Reads a value as people type it, and refuses one that the module would. */
    public Decimal parse(String typed, Network network) {
        Decimal value = switch (this) {
            case FEE -> share(typed);
            case EUR -> price(typed, network);
            case USD, GBP -> Decimal.parse(typed.strip());
        };
        if (this != FEE && value.isZero()) {
            throw new BadValueException("It must be above zero.");
        }
        return value;
    }

    Message setting(Decimal value, Address sender) {
        return switch (this) {
            case FEE ->
                MsgSetNotarisationFeeRate.newBuilder()
                        .setSender(sender.toString())
                        .setRate(value.toString())
                        .build();
            case EUR ->
                MsgSetEurPriceInUdt.newBuilder()
                        .setSender(sender.toString())
                        .setPrice(value.toString())
                        .build();
            case USD, GBP ->
                MsgSetCurrencyConversionRate.newBuilder()
                        .setSender(sender.toString())
                        .setCurrency(name())
                        .setRate(value.toString())
                        .build();
        };
    }

    /** The price of a euro. It is no amount if it has a fraction of a base unit, or offline, where the fee token is unknown. */
    public static String priceWords(Decimal baseUnits, Network network) {
        BigDecimal price = baseUnits.value().stripTrailingZeros();
        String denom = network.gasPrice().denom();
        boolean named =
                network.tokens().stream().anyMatch(token -> token.denom().equals(denom));
        return price.scale() > 0 || !named
                ? baseUnits + " base units of the fee token"
                : network.amounts().format(new Coin(denom, price.toBigIntegerExact()));
    }

    private String words(FeeSchedule fees, Network network) {
        return switch (this) {
            case FEE -> fees.feeRate().percent() + " of an invoice's value";
            case EUR -> priceWords(fees.eurPrice(), network);
            case USD, GBP ->
                Optional.ofNullable(fees.rates().get(name()))
                        .map(rate -> rate + " EUR")
                        .orElse("Not set");
        };
    }

    /** Without its sign, 0.01 could be meant as 1% or as a hundredth of that. */
    private static Decimal share(String typed) {
        if (!typed.strip().endsWith("%")) {
            throw new BadValueException("Write the fee as a percentage with its sign, such as 1%.");
        }
        Decimal share = Decimal.parsePercent(typed);
        if (share.exceeds(Decimal.ONE)) {
            throw new BadValueException("The fee is at most 100%.");
        }
        return share;
    }

    private static Decimal price(String typed, Network network) {
        Coin price = network.amounts().parse(typed);
        if (!price.denom().equals(network.gasPrice().denom())) {
            throw new BadValueException(
                    "The notary's fee is in " + network.feeToken().symbol() + ", and so is this price.");
        }
        return new Decimal(new BigDecimal(price.amount()));
    }
}
