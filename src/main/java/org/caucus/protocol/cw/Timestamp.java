package org.caucus.protocol.cw;

import java.math.BigInteger;
import java.time.Instant;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.json.Written;

/** Nanoseconds since 1970, which contracts write as a string. */
@Written(Written.Form.AS_VALUE)
public record Timestamp(BigInteger nanos) {

    private static final BigInteger NANOS_PER_SECOND = BigInteger.TEN.pow(9);

    public Timestamp {
        if (nanos.signum() < 0 || nanos.bitLength() > Long.SIZE) {
            throw new BadValueException("The time is out of range.");
        }
    }

    public static Timestamp of(Instant instant) {
        return new Timestamp(BigInteger.valueOf(instant.getEpochSecond())
                .multiply(NANOS_PER_SECOND)
                .add(BigInteger.valueOf(instant.getNano())));
    }

    public Timestamp plusSeconds(Uint64 seconds) {
        return new Timestamp(nanos.add(seconds.toBigInteger().multiply(NANOS_PER_SECOND)));
    }

    public Instant toInstant() {
        BigInteger[] parts = nanos.divideAndRemainder(NANOS_PER_SECOND);
        return Instant.ofEpochSecond(parts[0].longValue(), parts[1].longValue());
    }
}
