package org.caucus.wallet.code;

import java.util.List;
import org.caucus.cosmos.Uint64;
import org.caucus.wallet.review.Labels;
import org.caucus.wallet.words.Fact;
import org.jspecify.annotations.Nullable;

/**
 * A code, as the chain lists it.
 *
 * @param role the name under which the network's profile has it, if it does
 */
public record StoredCode(
        Uint64 codeId,
        String checksum,
        String creator,
        @Nullable String role) {

    public List<Fact> facts(Labels labels) {
        return List.of(new Fact("Checksum", checksum), new Fact("Uploaded by", Instance.named(creator, labels)));
    }
}
