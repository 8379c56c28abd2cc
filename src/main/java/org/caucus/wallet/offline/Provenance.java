package org.caucus.wallet.offline;

import java.util.ArrayList;
import java.util.List;
import org.caucus.wallet.files.SigningRequest;
import org.caucus.wallet.proof.Proof;
import org.caucus.wallet.words.Durations;

/** Which parts of a request an offline machine has checked, and for which it has only the file's word. */
final class Provenance {

    private Provenance() {}

    static List<String> verified(SigningRequest request, Proof proof) {
        List<String> verified = new ArrayList<>(
                List.of(
                        "The chain id, signer, sequence, fee and the transaction's own messages are read from the bytes that are signed."));
        if (proof instanceof Proof.Verified proven) {
            proven.proposals()
                    .forEach(proposal -> verified.add(
                            "The text, messages and tally of proposal %s are read from the storage of %s, as the validators signed it at %s."
                                    .formatted(
                                            proposal.id(),
                                            proposal.vote(),
                                            Durations.moment(proven.block().time()))));
        }
        if (!request.proposals().isEmpty()) {
            verified.add(
                    "The fingerprint is worked out here, from the proposal's text and messages as they are shown.");
        }
        return verified;
    }

    static List<String> hearsay(SigningRequest request, Proof proof) {
        List<String> hearsay = new ArrayList<>();
        request.proposals().stream()
                .filter(proposal -> !(proof instanceof Proof.Verified))
                .forEach(
                        proposal -> hearsay.add(
                                "That proposal " + proposal.id()
                                        + " on the chain says this. Compare its fingerprint with another member's, by a way that this file did not take."));
        if (!request.context().accounts().isEmpty()) {
            hearsay.add((proof instanceof Proof.Verified
                            ? "The members, settings and balances, as of "
                            : "The members, settings, balances and votes, as of ")
                    + Durations.moment(request.context().block().time()) + ". The risks and notes rest on them.");
        }
        if (request.proxy().isPresent()) {
            hearsay.add(
                    "That the signer is an abstract account with these keys. Check that its address is the one that you know.");
        }
        hearsay.add(
                "The tokens' symbols and decimals, what each contract and code is, and where a controller leads. The amounts in brackets are exact.");
        return hearsay;
    }
}
