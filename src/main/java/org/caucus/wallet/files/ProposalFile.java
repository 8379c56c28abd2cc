package org.caucus.wallet.files;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.json.OmittedIfNull;
import org.caucus.protocol.vote.Ballot;
import org.caucus.protocol.vote.Status;
import org.caucus.protocol.vote.StoredProposal;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.proposal.Draft;
import org.caucus.wallet.proposal.Proposal;
import org.caucus.wallet.proposal.ProposalDetail;
import org.caucus.wallet.review.Fingerprint;
import org.jspecify.annotations.Nullable;

/**
 * A proposal, before or after it is proposed. The fields from {@code chainId} on are there only afterwards.
 *
 * @param messages each a {@code CosmosMsg}; in a draft also the Cosmos CLI's JSON
 *
 */
public record ProposalFile(
        String title,
        @Nullable String description,
        List<JsonNode> messages,
        @OmittedIfNull @Nullable String chainId,
        @OmittedIfNull @Nullable Address account,
        @OmittedIfNull @Nullable Address voteContract,
        @OmittedIfNull @Nullable Uint64 id,
        @OmittedIfNull @Nullable Status status,
        @OmittedIfNull @Nullable List<Ballot> votes,
        @OmittedIfNull @Nullable Fingerprint fingerprint)
        implements CaucusFile {

    /** Where a proposal has been proposed. */
    public record Place(String chainId, Address account, Address vote, Uint64 id, Fingerprint fingerprint) {}

    public ProposalFile {
        long given = Stream.of(chainId, account, voteContract, id, fingerprint)
                .filter(Objects::nonNull)
                .count();
        if (given != 0 && given != 5) {
            throw new BadValueException(
                    "a proposed proposal needs all of chain_id, account, vote_contract, id and fingerprint");
        }
    }

    public static ProposalFile of(Draft draft) {
        return unproposed(
                draft.title(),
                draft.description(),
                draft.messages().stream().map(Json::tree).toList());
    }

    public static ProposalFile of(String chainId, Account account, ProposalDetail detail) {
        Proposal proposal = detail.proposal();
        StoredProposal stored = proposal.stored();
        return new ProposalFile(
                stored.title(),
                stored.description(),
                stored.msgs(),
                chainId,
                account.wallet(),
                account.vote(),
                proposal.id(),
                proposal.status(),
                detail.ballots(),
                proposal.fingerprint());
    }

    static ProposalFile unproposed(String title, String description, List<JsonNode> messages) {
        int missing = messages.indexOf(NullNode.getInstance());
        if (missing >= 0) {
            throw new BadValueException("Message " + (missing + 1) + " is null. Remove it.");
        }
        return new ProposalFile(title, description, messages, null, null, null, null, null, null, null);
    }

    public String text() {
        return Objects.requireNonNullElse(description, "");
    }

    public Optional<Place> place() {
        return chainId == null || account == null || voteContract == null || id == null || fingerprint == null
                ? Optional.empty()
                : Optional.of(new Place(chainId, account, voteContract, id, fingerprint));
    }

    /** Refuses one that has been proposed, and changed since it was exported. */
    public void verify() {
        place().filter(at -> !Fingerprint.of(at.chainId(), at.vote(), at.id(), title, text(), messages)
                        .equals(at.fingerprint()))
                .ifPresent(at -> {
                    throw new Refusal(
                            "The proposal in this file does not match its fingerprint: it was changed after it was exported. Read proposal "
                                    + at.id() + " on the chain instead.");
                });
    }
}
