package org.caucus.cosmos;

import java.math.BigInteger;
import java.util.regex.Pattern;

/** An amount of one denomination, in base units. Whether a bank would accept it is for {@link Coins} to say. */
public record Coin(String denom, BigInteger amount) {

    private static final Pattern DENOM = Pattern.compile("[a-zA-Z][a-zA-Z0-9/:._-]{2,127}");
    private static final Pattern AMOUNT = Pattern.compile("[0-9]{1,78}");

    public Coin {
        if (amount.signum() < 0) {
            throw new BadValueException("An amount cannot be negative.");
        }
    }

    public static Coin of(long amount, String denom) {
        return new Coin(denom, BigInteger.valueOf(amount));
    }

    public static Coin fromProto(org.caucus.cosmos.proto.base.Coin coin) {
        if (!AMOUNT.matcher(coin.getAmount()).matches()) {
            throw new BadValueException("The amount of a coin must be a whole number.");
        }
        return new Coin(coin.getDenom(), new BigInteger(coin.getAmount()));
    }

    public static boolean isDenom(String text) {
        return DENOM.matcher(text).matches();
    }

    public org.caucus.cosmos.proto.base.Coin toProto() {
        return org.caucus.cosmos.proto.base.Coin.newBuilder()
                .setDenom(denom)
                .setAmount(amount.toString())
                .build();
    }

    public boolean isZero() {
        return amount.signum() == 0;
    }

    @Override
    public String toString() {
        return amount + denom;
    }
}
