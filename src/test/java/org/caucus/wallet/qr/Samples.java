package org.caucus.wallet.qr;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import org.caucus.wallet.files.CaucusFile;
import org.caucus.wallet.files.ProposalFile;

/** Files to send. */
final class Samples {

    private Samples() {}

    /** A vote with its proof, as a real node gave it. */
    static CaucusFile provenVote() {
        return CaucusFile.parse("vote", resource("../proof/vote-1.json"));
    }

    /** A proposal that compresses to about this many bytes, and no further. */
    static CaucusFile noise(int bytes, long seed) {
        byte[] random = new byte[bytes];
        new Random(seed).nextBytes(random);
        return new ProposalFile(
                "Noise",
                Base64.getEncoder().encodeToString(random),
                List.of(),
                null,
                null,
                null,
                null,
                null,
                null,
                null);
    }

    static byte[] resource(String name) {
        try (InputStream in = Samples.class.getResourceAsStream(name)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
