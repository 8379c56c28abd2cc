package org.caucus.wallet.nft;

import java.util.ArrayList;
import java.util.List;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.signing.Intent;
import org.caucus.wallet.words.Phrases;

/**
 * The tokens that one transaction moves.
 *
 * @param left how many more were chosen than fit
 */
public record Moved(Move move, List<String> ids, int left) {
    /** A stake of this many is some 50 kB, and leaves room in a real chain's block for the gas of its hooks. */
    public static final int MOST = 200;

    /** As many of the chosen tokens as fit. */
    static Moved of(Move move, List<Nft> chosen) {
        List<String> ids = chosen.stream().limit(MOST).map(Nft::id).toList();
        return new Moved(move, ids, chosen.size() - ids.size());
    }

    public String summary() {
        return move.past() + " " + Phrases.count(ids.size(), "NFT") + "."
                + (left == 0 ? "" : " Repeat it for the " + left + " that did not fit.");
    }

    Intent<Moved> intent(Identity signer, List<CosmosMsg> messages, List<Note> notes) {
        List<Note> all = new ArrayList<>();
        if (left > 0) {
            all.add(Note.warning(
                    "One transaction takes %d NFTs, so this is for the first %d of the %d. The rest stay as they are until you repeat it."
                            .formatted(MOST, MOST, MOST + left)));
        }
        all.addAll(notes);
        return new Intent<>(
                move.verb() + " " + Phrases.count(ids.size(), "NFT"), signer, messages, all, result -> this);
    }
}
