package org.caucus.wallet.decode;

import java.time.Instant;
import java.util.Optional;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.BlockInfo;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.vote.Status;
import org.caucus.protocol.vote.StoredProposal;
import org.caucus.wallet.review.Fingerprint;
import org.caucus.wallet.words.Fact;
import org.jspecify.annotations.Nullable;

/**
 * A proposal that a message names only by its number.
 *
 * @param startedAt the time of its first block; absent where the node no longer has that block
 */
public record CitedProposal(
        Address vote,
        Uint64 id,
        Fingerprint fingerprint,
        @Nullable Instant startedAt,
        StoredProposal stored) {

    public static CitedProposal of(
            String chainId, Address vote, Uint64 id, Optional<Instant> startedAt, StoredProposal stored) {
        return new CitedProposal(
                vote,
                id,
                Fingerprint.of(chainId, vote, id, stored.title(), stored.description(), stored.msgs()),
                startedAt.orElse(null),
                stored);
    }

    public boolean matchesItsFingerprint(String chainId) {
        return of(chainId, vote, id, Optional.empty(), stored).fingerprint.equals(fingerprint);
    }

    /** Any contract can call itself a Vote, and store a tally that cannot be worked out. */
    public Status statusAt(BlockInfo block) {
        try {
            return stored.statusAt(block);
        } catch (ArithmeticException | BadValueException impossibleTally) {
            return stored.status();
        }
    }

    public Fact fact() {
        return new Fact("Proposal " + id, fingerprint.toString());
    }
}
