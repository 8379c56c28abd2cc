package org.caucus.testing;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.caucus.wallet.decode.CitedProposal;
import org.caucus.wallet.files.CaucusFile;
import org.caucus.wallet.files.SigningRequest;

/**
 * Files that a real wasmd 0.61 gave to {@code RealProofTest}: a trust file with one validator, and votes by the key
 * "treasurer" after two more had joined. Every later release must still verify them.
 */
public final class RecordedProofs {

    public static final Path FOLDER = Path.of("src/test/resources/org/caucus/wallet/proof");
    public static final Path TRUST = FOLDER.resolve("trust.json");

    /** Yes to a small payment, which is proposal 1 of a cw3 multisig. */
    public static final Path VOTE = FOLDER.resolve("vote-1.json");

    /** Yes to proposal 2 of the same multisig, which empties it. */
    public static final Path OTHER_VOTE = FOLDER.resolve("vote-2.json");

    /** Yes to proposal 1 of a DAO DAO DAO. */
    public static final Path DAO_VOTE = FOLDER.resolve("vote-dao.json");

    private RecordedProofs() {}

    public static SigningRequest request(Path file) {
        return CaucusFile.read(file, SigningRequest.class);
    }

    /** An hour after they were made. */
    public static Instant soonAfter() {
        return request(DAO_VOTE).context().block().time().plus(Duration.ofHours(1));
    }

    /** As a compromised machine would export it: with other proposals, no proof, and a seal and a checksum that fit. */
    public static SigningRequest resealed(SigningRequest request, List<CitedProposal> proposals) {
        return SigningRequest.of(request.content(), request.signer(), Optional.empty(), proposals, request.context());
    }

    /** The ballot for proposal 2, which shows proposal 1's harmless payment under that number. */
    public static SigningRequest disguised() {
        SigningRequest draining = request(OTHER_VOTE);
        CitedProposal real = draining.proposals().get(0);
        return resealed(
                draining,
                List.of(CitedProposal.of(
                        draining.chainId(),
                        real.vote(),
                        real.id(),
                        Optional.empty(),
                        request(VOTE).proposals().get(0).stored())));
    }
}
