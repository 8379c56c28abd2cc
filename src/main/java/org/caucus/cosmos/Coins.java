package org.caucus.cosmos;

import static java.util.stream.Collectors.joining;

import java.math.BigInteger;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Coins as a bank accepts them: valid denominations in ascending order, each once, none zero. */
public record Coins(List<Coin> list) {

    public static final Coins NONE = new Coins(List.of());

    public Coins {
        list = List.copyOf(list);
        String previous = "";
        for (Coin coin : list) {
            if (!Coin.isDenom(coin.denom())) {
                throw new BadValueException("invalid denom: " + coin.denom());
            }
            if (coin.isZero()) {
                throw new BadValueException("coin " + coin + " amount is not positive");
            }
            if (coin.denom().compareTo(previous) <= 0) {
                throw new BadValueException("denomination " + coin.denom() + " is repeated or not sorted");
            }
            previous = coin.denom();
        }
    }

    public static Coins of(Coin... coins) {
        return sum(List.of(coins));
    }

    /** Sorts, adds up repeated denominations and drops zeros. */
    public static Coins sum(Collection<Coin> coins) {
        Map<String, BigInteger> totals = new TreeMap<>();
        coins.forEach(coin -> totals.merge(coin.denom(), coin.amount(), BigInteger::add));
        return new Coins(totals.entrySet().stream()
                .map(total -> new Coin(total.getKey(), total.getValue()))
                .filter(coin -> !coin.isZero())
                .toList());
    }

    /** Reads coins as the Cosmos CLI writes them: {@code 5uatom,10stake}. */
    public static Coins parse(String text) {
        return sum(Stream.of(text.split(",", -1))
                .map(String::strip)
                .filter(coin -> !coin.isEmpty())
                .map(coin -> {
                    String denom = coin.replaceFirst("^[0-9]{1,78}", "");
                    if (denom.equals(coin) || !Coin.isDenom(denom)) {
                        throw new BadValueException("A coin is a whole number and a denomination, such as 10stake.");
                    }
                    return new Coin(denom, new BigInteger(coin.substring(0, coin.length() - denom.length())));
                })
                .toList());
    }

    public static Coins fromProto(List<org.caucus.cosmos.proto.base.Coin> coins) {
        return new Coins(coins.stream().map(Coin::fromProto).toList());
    }

    public List<org.caucus.cosmos.proto.base.Coin> toProto() {
        return list.stream().map(Coin::toProto).toList();
    }

    public boolean isEmpty() {
        return list.isEmpty();
    }

    public BigInteger amountOf(String denom) {
        return list.stream()
                .filter(coin -> coin.denom().equals(denom))
                .map(Coin::amount)
                .findFirst()
                .orElse(BigInteger.ZERO);
    }

    @Override
    public String toString() {
        return list.stream().map(Coin::toString).collect(joining(","));
    }
}
