package org.caucus.keys;

import org.bouncycastle.crypto.generators.Argon2BytesGenerator;
import org.bouncycastle.crypto.params.Argon2Parameters;

/** Stretches a password into a 256-bit key, at the given cost. */
public record Argon2id(int memoryKib, int iterations, int parallelism) {

    /** The second recommendation of RFC 9106, for machines without memory to spare. */
    public static final Argon2id STANDARD = new Argon2id(64 * 1024, 3, 4);

    private static final int KEY_LENGTH = 32;

    /** Whether a file may ask for this cost: a higher one could exhaust the memory or run for hours. */
    public boolean withinBounds() {
        return parallelism >= 1
                && parallelism <= 16
                && iterations >= 1
                && iterations <= 32
                && memoryKib >= 8 * parallelism
                && memoryKib <= 256 * 1024;
    }

    public byte[] derive(byte[] password, byte[] salt) {
        Argon2BytesGenerator generator = new Argon2BytesGenerator();
        generator.init(new Argon2Parameters.Builder(Argon2Parameters.ARGON2_id)
                .withVersion(Argon2Parameters.ARGON2_VERSION_13)
                .withMemoryAsKB(memoryKib)
                .withIterations(iterations)
                .withParallelism(parallelism)
                .withSalt(salt)
                .build());
        byte[] key = new byte[KEY_LENGTH];
        generator.generateBytes(password, key);
        return key;
    }
}
