package org.caucus.wallet.proof;

import java.util.List;
import java.util.Optional;
import org.caucus.cosmos.BlockInfo;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.json.Union;
import org.caucus.wallet.decode.CitedProposal;
import org.caucus.wallet.decode.Decoded;
import org.caucus.wallet.review.Risk;
import org.caucus.wallet.words.Phrases;
import org.caucus.wallet.words.SafeText;

/** How far a request's proposals are shown to be the chain's. */
@Union
public sealed interface Proof {

    /** One or two sentences, safe to show. */
    String finding();

    /** {@code verified}, {@code unverified} or {@code invalid}. */
    default String state() {
        return Json.variantOf(this);
    }

    default Optional<Risk> risk() {
        return Optional.empty();
    }

    /** What it is worth for the messages as they were read. A true proof must not lend its name to anything else. */
    default Proof of(Decoded transaction) {
        return this;
    }

    /** False for a request that names no proposal. */
    default boolean isDue() {
        return !equals(new Unverified(Lack.NO_PROPOSAL));
    }

    /** @param proposals as they are read from the proven bytes */
    record Verified(List<CitedProposal> proposals, int signers, int validators, BlockInfo block) implements Proof {
        @Override
        public String finding() {
            return "Verified against %d of %s at height %d."
                    .formatted(signers, Phrases.count(validators, "validator"), block.height());
        }

        @Override
        public Proof of(Decoded transaction) {
            if (transaction.hasUnreadOutsideProposals()) {
                return new Unverified(Lack.UNREAD_MESSAGE);
            }
            List<CitedProposal> named = transaction.cited();
            return named.isEmpty() ? new Unverified(Lack.NO_PROPOSAL) : new Verified(named, signers, validators, block);
        }
    }

    /** Only the file's word. */
    record Unverified(Proof.Lack lack) implements Proof {
        @Override
        public String finding() {
            return switch (lack) {
                case NO_PROPOSAL -> "It names no proposal, so there is nothing to prove.";
                case NO_PROOF, PROOF_WITHHELD ->
                    "The proposal is unverified: compare the fingerprint. The request carries no proof of it.";
                case UNREAD_MESSAGE ->
                    "The proposal is unverified: compare the fingerprint. The request has a message that Caucus cannot read, which may be a ballot on any proposal.";
                case NO_PIN ->
                    "The proposal is unverified: compare the fingerprint. The request carries a proof, but this machine has not pinned the network.";
            };
        }

        @Override
        public Optional<Risk> risk() {
            return Optional.of(
                            Risk.severe(
                                    Risk.Code.MISSING_PROOF,
                                    "This machine has pinned the network, yet the request does not prove its proposal. That is what a compromised online machine would send. Have it exported again, through a node that gives proofs."))
                    .filter(risk -> lack == Lack.PROOF_WITHHELD || lack == Lack.UNREAD_MESSAGE);
        }
    }

    /** It forbids signing. */
    record Invalid(String fault) implements Proof {
        @Override
        public String finding() {
            return "The proof fails, so this request cannot be signed. " + SafeText.line(fault);
        }
    }

    enum Lack {
        NO_PROPOSAL,
        NO_PROOF,
        /** There is no proof, though the chain is pinned. */
        PROOF_WITHHELD,
        /** The proof holds, but need not be of what the messages vote on. */
        UNREAD_MESSAGE,
        NO_PIN
    }
}
