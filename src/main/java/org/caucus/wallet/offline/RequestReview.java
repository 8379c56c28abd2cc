package org.caucus.wallet.offline;

import java.util.List;
import java.util.Optional;
import org.caucus.wallet.decode.CitedProposal;
import org.caucus.wallet.files.SigningRequest;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.review.Assessment;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.words.Fact;

/**
 * All that is shown of a signing request. It is made from the bytes to be signed, with no chain at hand.
 *
 * @param proposal the one that its messages name, whatever else the file carries
 * @param key the key in this home that can sign it, if there is one
 * @param verified what this machine has checked by itself
 * @param hearsay what it has only the file's word for
 */
public record RequestReview(
        SigningRequest request,
        String heading,
        Optional<CitedProposal> proposal,
        Optional<Identity> key,
        Assessment assessment,
        List<Note> notes,
        List<Fact> facts,
        List<String> verified,
        List<String> hearsay) {

    public Identity requireKey() {
        return key.orElseThrow(() -> new Refusal("This request is for " + request.signer()
                + ", and this keystore does not have that key. Take it to the machine that does."));
    }
}
