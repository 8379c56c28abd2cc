package org.caucus.wallet.compliance;

import com.google.protobuf.ByteString;
import java.util.List;
import java.util.Optional;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.protocol.compliance.ProofRequest;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.words.Fact;
import org.caucus.wallet.words.SafeText;

/**
 * A key's signature of an issuer's text, for that issuer's owner to submit.
 *
 * @param user the key's Ethereum-style address, which is the one that gets verified
 */
public record Proof(ProofRequest request, Identity key, Address user, ByteString signature) {

    public static final String LASTING =
            "The text names no date and no purpose. Whoever owns this issuer can use the signature at any time and as often as they like, to record in public that its address is a human's. It moves no funds.";

    /** What is signed. An adapter chooses these texts, so they are made safe to show. */
    public static List<Fact> facts(ProofRequest request) {
        return List.of(
                new Fact("Text", SafeText.line(request.contents())),
                new Fact("For", SafeText.line(request.name() + ", version " + request.version())),
                new Fact("EVM chain id", request.chainId().toString()),
                new Fact("Verifying contract", request.verifyingContract()));
    }

    /** As Ethereum's wallets write it. */
    public String hex() {
        return "0x" + Bytes.hex(signature);
    }

    public Optional<Note> caveat() {
        return user.equals(key.address())
                ? Optional.empty()
                : Optional.of(
                        Note.warning(
                                "It verifies the key's Ethereum-style address " + user + ", and not " + key.address()
                                        + ", which " + key.name()
                                        + " has on this network. For that one, the issuer must issue a verification without a signature."));
    }

    /** The form for the issuer's owner, who has yet to give the evidence. */
    public Filing filing() {
        return Errand.SUBMIT_PROOF
                .blank()
                .with(Blanks.ISSUER, request.adapter())
                .with(Blanks.USER, user)
                .with(Blanks.SIGNATURE, hex());
    }
}
