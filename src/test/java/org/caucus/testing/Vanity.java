package org.caucus.testing;

import java.util.stream.LongStream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;

/** Grinds addresses, as those who poison a history do. */
public final class Vanity {

    private Vanity() {}

    /** Another address with the same first six and last three characters after the prefix. */
    public static Address like(Address original) {
        String text = original.toString();
        String end = text.substring(text.length() - 3);
        return LongStream.iterate(0, nonce -> nonce + 1)
                .mapToObj(nonce -> original.bytes()
                        .substring(0, 4)
                        .concat(Bytes.sha256(Bytes.bigEndian(nonce)).substring(0, 16)))
                .map(bytes -> Address.of(original.prefix(), bytes))
                .filter(candidate -> candidate.toString().endsWith(end))
                .findFirst()
                .orElseThrow();
    }
}
