package org.caucus.wallet.offline;

import com.google.protobuf.ByteString;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import org.caucus.wallet.decode.CitedProposal;
import org.caucus.wallet.files.SigningRequest;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.proof.Proof;
import org.caucus.wallet.review.Assessment;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.words.Fact;

/**
 * All that is shown of a signing request. It is made from the bytes to be signed, with no chain at hand.
 *
 * @param proposal the one that its messages name, whatever else the file carries
 * @param key the key in this home that can sign it, if there is one and the proof does not fail. For an abstract account it is the account, with
 *     those of this home's keys that are still wanted.
 * @param signatures those that the abstract account's other keys have given
 * @param verified what this machine has checked by itself
 * @param hearsay what it has only the file's word for
 */
public record RequestReview(
        SigningRequest request,
        String heading,
        Optional<CitedProposal> proposal,
        Proof proof,
        Optional<Identity> key,
        NavigableMap<Integer, ByteString> signatures,
        Assessment assessment,
        List<Note> notes,
        List<Fact> facts,
        List<String> verified,
        List<String> hearsay) {

    public Identity requireKey() {
        return key.orElseThrow(() -> new Refusal(
                request.proxy().isPresent() || proof instanceof Proof.Invalid
                        ? whyNoKey()
                        : "This request is for " + request.signer()
                                + ", and this keystore does not have that key. Take it to the machine that does."));
    }

    /** Why this home cannot sign, where it cannot. */
    public String whyNoKey() {
        if (proof instanceof Proof.Invalid) {
            return proof.finding();
        }
        return request.proxy()
                .map(proxy -> {
                    if (proxy.keys().isEmpty()) {
                        return "Caucus does not know what this abstract account takes as a credential. Another program must make it.";
                    }
                    return signatures.size() >= proxy.needed()
                            ? "It has all the signatures that it needs. Take it to any machine that is online."
                            : "This keystore has none of the keys whose signatures are missing. Take the file to a machine that does.";
                })
                .orElse("This keystore does not have the signer's key. Take the file to the machine that does.");
    }
}
