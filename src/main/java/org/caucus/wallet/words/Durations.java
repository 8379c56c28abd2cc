package org.caucus.wallet.words;

import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.BlockInfo;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.cw.Expiration;
import org.caucus.protocol.cw.Span;

/** Lengths of time, as typed ({@code 7d}, {@code 1d 12h}, {@code 100 blocks}) and as read ("1 day and 12 hours"). */
public final class Durations {

    private enum Unit {
        WEEK(604_800),
        DAY(86_400),
        HOUR(3_600),
        MINUTE(60),
        SECOND(1);

        private final BigInteger seconds;

        Unit(long seconds) {
            this.seconds = BigInteger.valueOf(seconds);
        }
    }

    private static final String PART =
            "([0-9]{1,12})\\h*(w(?:eeks?)?|d(?:ays?)?|h(?:ours?)?|m(?:in(?:ute)?s?)?|s(?:ec(?:ond)?s?)?)\\h*";
    private static final Pattern BLOCKS = Pattern.compile("([0-9]{1,12})\\h*blocks?");
    private static final Duration LONGEST = Duration.ofDays(36_500);
    private static final DateTimeFormatter MOMENT = DateTimeFormatter.ofPattern(
                    "d MMM yyyy, HH:mm 'UTC'", Locale.ENGLISH)
            .withZone(ZoneOffset.UTC);

    private Durations() {}

    public static Duration parse(String text) {
        String plain = text.strip().toLowerCase(Locale.ROOT);
        if (!plain.matches("(" + PART + "){1,5}")) {
            throw new BadValueException("Write a length of time such as 7d, 12h, 30m or 45s.");
        }
        BigInteger seconds = Pattern.compile(PART)
                .matcher(plain)
                .results()
                .map(part -> new BigInteger(part.group(1))
                        .multiply(unit(part.group(2).charAt(0)).seconds))
                .reduce(BigInteger.ZERO, BigInteger::add);
        if (seconds.signum() == 0 || seconds.compareTo(BigInteger.valueOf(LONGEST.toSeconds())) > 0) {
            throw new BadValueException("A length of time is from one second to a hundred years.");
        }
        return Duration.ofSeconds(seconds.longValue());
    }

    /** Reads a length of time or a number of blocks. */
    public static Span parseSpan(String text) {
        Matcher blocks = BLOCKS.matcher(text.strip().toLowerCase(Locale.ROOT));
        if (!blocks.matches()) {
            return Span.of(parse(text));
        }
        Uint64 count = Uint64.parse(blocks.group(1));
        if (count.isZero()) {
            throw new BadValueException("A voting period is at least one block.");
        }
        return new Span.Height(count);
    }

    /** Exactly. */
    public static String describe(Span span) {
        if (span instanceof Span.Time time) {
            return Phrases.list(parts(time.seconds().toBigInteger()));
        }
        return Phrases.count(((Span.Height) span).blocks(), "block");
    }

    /** In its two largest units. */
    public static String roughly(Duration duration) {
        List<String> parts = parts(BigInteger.valueOf(duration.toSeconds()));
        return Phrases.list(parts.subList(0, Math.min(2, parts.size())));
    }

    public static String moment(Instant instant) {
        return MOMENT.format(instant);
    }

    /** "block 120", "3 Jan 2027, 10:00 UTC". */
    public static String moment(Expiration end) {
        if (end instanceof Expiration.AtTime at) {
            return moment(at.time().toInstant());
        }
        return end instanceof Expiration.AtHeight at ? "block " + at.height() : "no set time";
    }

    public static Fact latestBlock(BlockInfo block) {
        return new Fact("Latest block", block.height() + ", of " + moment(block.time()));
    }

    /** "6 days and 23 hours left", "Ended 3 Jan 2027, 10:00 UTC". */
    public static String timeLeft(Expiration end, BlockInfo now) {
        if (end instanceof Expiration.AtTime at) {
            Instant time = at.time().toInstant();
            return end.hasPassed(now) ? "Ended " + moment(time) : roughly(Duration.between(now.time(), time)) + " left";
        }
        if (end instanceof Expiration.AtHeight at) {
            return end.hasPassed(now)
                    ? "Ended at block " + at.height()
                    : Phrases.count(at.height().minus(Uint64.of(now.height())), "block") + " left";
        }
        return "No deadline";
    }

    private static List<String> parts(BigInteger totalSeconds) {
        List<String> parts = new ArrayList<>();
        BigInteger rest = totalSeconds;
        for (Unit unit : EnumSet.range(Unit.DAY, Unit.SECOND)) {
            BigInteger whole = rest.divide(unit.seconds);
            rest = rest.mod(unit.seconds);
            if (whole.signum() > 0) {
                parts.add(Phrases.count(whole, Phrases.lower(unit)));
            }
        }
        return parts.isEmpty() ? List.of("0 seconds") : parts;
    }

    private static Unit unit(char initial) {
        return Arrays.stream(Unit.values())
                .filter(unit -> Phrases.lower(unit).charAt(0) == initial)
                .findFirst()
                .orElseThrow();
    }
}
