package org.caucus.wallet.decode;

import java.util.List;
import org.caucus.cosmos.Address;
import org.caucus.wallet.review.Action;

/**
 * Messages as they were read.
 *
 * @param agendas first that of the messages themselves, then those of the proposals that they make or vote on
 */
public record Decoded(List<Action> actions, List<Agenda> agendas) {

    public Agenda own() {
        return agendas.get(0);
    }

    /** The proposals that are named, at any depth. */
    public List<CitedProposal> cited() {
        return agendas.stream().flatMap(Agenda::cited).distinct().toList();
    }

    /** Whether the sender itself says something that cannot be read, as opposed to a proposal that it executes. */
    public boolean hasUnreadOutsideProposals() {
        List<Address> votes = own().cited().map(CitedProposal::vote).toList();
        return own().all(Deed.Unread.class)
                .anyMatch(unread -> unread.via().stream().noneMatch(votes::contains));
    }

    /** The Vote contracts whose proposals are concerned. */
    public List<Address> votes() {
        return agendas.stream().flatMap(Agenda::votes).distinct().toList();
    }
}
