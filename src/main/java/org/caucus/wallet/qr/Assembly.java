package org.caucus.wallet.qr;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Solves the frames of one series for its fragments, by Gaussian elimination. Hummingbird's decoder waits until a mix
 * comes apart by itself; here every frame that says something new counts at once, and no more than the message is kept.
 */
final class Assembly {

    /** The XOR of these fragments is this sum. */
    private static final class Equation {

        private final BitSet fragments;
        private final byte[] sum;

        Equation(Part part) {
            this.fragments = part.fragments();
            this.sum = part.data().toByteArray();
        }

        void subtract(Equation other) {
            fragments.xor(other.fragments);
            for (int i = 0; i < sum.length; i++) {
                sum[i] ^= other.sum[i];
            }
        }
    }

    private final Part.Series series;

    /** Each under a fragment that it alone has, so that once all are here each is just that fragment. */
    private final NavigableMap<Integer, Equation> equations = new TreeMap<>();

    Assembly(Part.Series series) {
        this.series = series;
    }

    void add(Part part) {
        Equation added = new Equation(part);
        equations.forEach((fragment, known) -> {
            if (added.fragments.get(fragment)) {
                added.subtract(known);
            }
        });
        int own = added.fragments.nextSetBit(0);
        if (own >= 0) {
            equations.values().stream()
                    .filter(known -> known.fragments.get(own))
                    .forEach(known -> known.subtract(added));
            equations.put(own, added);
        }
    }

    int received() {
        return equations.size();
    }

    int needed() {
        return series.count();
    }

    /** Once all are received. Nothing if a frame was false, which shows only in the checksum of the whole. */
    Optional<byte[]> message() {
        ByteBuffer padded = ByteBuffer.allocate(series.count() * series.fragmentLength());
        equations.values().forEach(fragment -> padded.put(fragment.sum));
        return Optional.of(Arrays.copyOf(padded.array(), series.message().length()))
                .filter(bytes -> Part.Message.of(bytes).equals(series.message()));
    }
}
