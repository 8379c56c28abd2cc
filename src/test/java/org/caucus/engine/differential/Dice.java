package org.caucus.engine.differential;

import static java.util.stream.Collectors.joining;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.engine.Person;
import org.caucus.protocol.cw.Timestamp;

/** The random choices of one history. Most values are sound, and a few are at or beyond an edge. */
final class Dice {
    static final String UNKNOWN_FIELD = "unheard_of";
    static final String MAX_64 = "18446744073709551615";
    static final String MAX_128 = "340282366920938463463374607431768211455";
    static final List<Person> PEOPLE = List.of(Person.values());

    private static final String FOREIGN =
            Address.of("host", Person.ALICE.address().bytes()).toString();

    private final SplittableRandom random;
    private final Twins twins;

    Dice(long seed, Twins twins) {
        this.random = new SplittableRandom(seed);
        this.twins = twins;
    }

    boolean chance(int percent) {
        return random.nextInt(100) < percent;
    }

    /** Both ends included. */
    int between(int least, int most) {
        return random.nextInt(least, most + 1);
    }

    <T> T among(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    Object oneOf(Object... choices) {
        return among(List.of(choices));
    }

    /** The usual value, but so many times in a hundred one of the odd ones. */
    Object rarely(int percent, Object usual, Object... odd) {
        return chance(percent) ? oneOf(odd) : usual;
    }

    /** A JSON array. */
    String several(int least, int most, Supplier<Object> item) {
        return Stream.generate(item)
                .limit(between(least, most))
                .map(Object::toString)
                .collect(joining(",", "[", "]"));
    }

    static String quoted(Object text) {
        return "'" + text + "'";
    }

    Person person() {
        return among(PEOPLE);
    }

    /** In quotes. At times it is another chain's, or no address at all. */
    String address(Object usual) {
        return quoted(rarely(
                4,
                usual,
                FOREIGN,
                FOREIGN,
                FOREIGN,
                "nobody",
                "",
                usual.toString().toUpperCase(Locale.ROOT)));
    }

    String address() {
        return address(person());
    }

    Object cursor() {
        return chance(50) ? "null" : address();
    }

    Object limit() {
        return rarely(5, oneOf("null", "null", 0, 1, 2, 30, 31), 4_294_967_295L, 4_294_967_296L, -1, "'3'");
    }

    /** Mostly a block of this history, or the next. */
    Object height() {
        long now = twins.block().height();
        return rarely(15, oneOf("null", now, now + 1, now - 1, between(9, (int) now)), 0, now + 99, MAX_64);
    }

    /** Of up to so many blocks, or the time that they take. */
    String span(int blocks) {
        return chance(50)
                ? "{'height':%s}".formatted(rarely(6, between(1, blocks), 0, MAX_64))
                : "{'time':%s}".formatted(rarely(6, 5 * between(1, blocks), 0, 18_000_000_000L));
    }

    /** Near the present, and often to the nanosecond the time of a block. */
    String expiration() {
        BigInteger time = Timestamp.of(
                        twins.block().time().plusSeconds(5L * between(-1, 8)).plusNanos(between(-1, 1)))
                .nanos();
        long height = twins.block().height() + between(-1, 8);
        return rarely(
                        15,
                        oneOf("{'at_height':%s}".formatted(height), "{'at_time':'%s'}".formatted(time)),
                        "{'never':{}}")
                .toString();
    }

    /** The message, at times with a field too many, a field too few or a wrong name. */
    String garbled(String message) {
        return rarely(
                        3,
                        message,
                        message.replaceFirst(":\\{(?!})", ":{'" + UNKNOWN_FIELD + "':1,"),
                        message.replaceFirst(":\\{.*", ":{}}"),
                        message.replaceFirst("\\{'", "{'un"))
                .toString();
    }

    /** Often the next step stays in the same block. */
    void letTimePass() {
        if (chance(60)) {
            int blocks = chance(8) ? between(4, 12) : 1;
            twins.pass(blocks, 5 * blocks);
        }
    }
}
