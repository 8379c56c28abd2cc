package org.caucus.wallet.words;

import java.math.BigInteger;
import java.util.Optional;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Decimal;
import org.caucus.protocol.cw.Span;
import org.caucus.protocol.nft.ActiveThreshold;

/** The terms of a staking contract, as typed and as said. */
public final class StakingTerms {

    /** The text of a term that is not set. */
    public static final String NONE = "none";

    private StakingTerms() {}

    /** Reads {@code 7d}, {@code 100blocks} or {@code none}. */
    public static Optional<Span> parsePeriod(String text) {
        return given(text).map(Durations::parseSpan);
    }

    /** Reads {@code 10}, {@code 25%} or {@code none}. */
    public static Optional<ActiveThreshold> parseThreshold(String text) {
        return given(text).map(typed -> {
            if (typed.endsWith("%")) {
                Decimal share = Decimal.parsePercent(typed);
                if (share.equals(Decimal.ZERO) || share.compareTo(Decimal.ONE) > 0) {
                    throw new BadValueException("The share must be above 0% and at most 100%.");
                }
                return new ActiveThreshold.Percentage(share);
            }
            if (!typed.matches("0*[1-9][0-9]{0,18}")) {
                throw new BadValueException("Write a number of NFTs such as 10, a share such as 25%, or none.");
            }
            return new ActiveThreshold.AbsoluteCount(new BigInteger(typed));
        });
    }

    public static Fact period(Optional<Span> period) {
        return new Fact("Unstaking takes", period.map(Durations::describe).orElse("No time"));
    }

    public static Fact threshold(Optional<ActiveThreshold> threshold) {
        return new Fact(
                "Takes proposals",
                threshold
                        .map(rule -> "While at least "
                                + (rule instanceof ActiveThreshold.AbsoluteCount absolute
                                        ? Phrases.count(absolute.count(), "NFT")
                                                + (absolute.count().equals(BigInteger.ONE) ? " is" : " are")
                                        : ((ActiveThreshold.Percentage) rule)
                                                        .percent()
                                                        .percent() + " of the collection is")
                                + " staked")
                        .orElse("However few are staked"));
    }

    private static Optional<String> given(String text) {
        if (text.isBlank()) {
            throw new BadValueException("Give a value, or write none.");
        }
        return Optional.of(text.strip()).filter(typed -> !typed.equalsIgnoreCase(NONE));
    }
}
