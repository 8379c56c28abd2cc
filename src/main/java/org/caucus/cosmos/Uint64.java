package org.caucus.cosmos;

import java.math.BigInteger;

/** An unsigned 64-bit number, such as a weight or a proposal's id. Arithmetic that leaves the range throws. */
public record Uint64(long bits) implements Comparable<Uint64> {

    public static final Uint64 ZERO = new Uint64(0);
    public static final Uint64 ONE = new Uint64(1);

    public static Uint64 of(long value) {
        return of(BigInteger.valueOf(value));
    }

    public static Uint64 of(BigInteger value) {
        if (value.signum() < 0 || value.bitLength() > Long.SIZE) {
            throw outOfRange();
        }
        return new Uint64(value.longValue());
    }

    public static Uint64 parse(String text) {
        if (!text.matches("[0-9]{1,20}")) {
            throw outOfRange();
        }
        return of(new BigInteger(text));
    }

    private static BadValueException outOfRange() {
        return new BadValueException("This is not a whole number from 0 to 18446744073709551615.");
    }

    public Uint64 plus(Uint64 other) {
        Uint64 sum = new Uint64(bits + other.bits);
        if (sum.isBelow(this)) {
            throw new ArithmeticException("Overflow: Cannot Add with given operands");
        }
        return sum;
    }

    public Uint64 minus(Uint64 other) {
        if (isBelow(other)) {
            throw new ArithmeticException("Overflow: Cannot Sub with given operands");
        }
        return new Uint64(bits - other.bits);
    }

    public boolean isZero() {
        return bits == 0;
    }

    public boolean isBelow(Uint64 other) {
        return compareTo(other) < 0;
    }

    public boolean reaches(Uint64 other) {
        return !isBelow(other);
    }

    public BigInteger toBigInteger() {
        return bits >= 0 ? BigInteger.valueOf(bits) : new BigInteger(toString());
    }

    @Override
    public int compareTo(Uint64 other) {
        return Long.compareUnsigned(bits, other.bits);
    }

    @Override
    public String toString() {
        return Long.toUnsignedString(bits);
    }
}
