package org.caucus.wallet.decode;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.protocol.cw.Expiration;

/**
 * The deeds that happen together or not at all. A proposal that is only made or voted on has an agenda of its own, so
 * that what may never run cannot seem to undo what will.
 *
 * @param motion the proposal that must pass first, if any
 */
public record Agenda(Optional<Agenda.Motion> motion, List<Deed> deeds) {

    /**
     * A proposal, made or about to be.
     *
     * @param messages as its Vote contract stores them
     * @param ends absent until it is made, unless its author asks for an early end
     */
    public record Motion(
            Address vote, List<JsonNode> messages, Optional<Expiration> ends, Optional<CitedProposal> made) {

        public static Motion of(CitedProposal proposal) {
            return new Motion(
                    proposal.vote(),
                    proposal.stored().msgs(),
                    Optional.of(proposal.stored().expires()),
                    Optional.of(proposal));
        }
    }

    public <D extends Deed> Stream<D> all(Class<D> kind) {
        return deeds.stream().filter(kind::isInstance).map(kind::cast);
    }

    /** The proposals that are voted on, executed or closed. */
    public Stream<CitedProposal> cited() {
        return Stream.of(
                        all(Deed.Voting.class).map(Deed.Voting::proposal),
                        all(Deed.Executing.class).map(Deed.Executing::proposal),
                        all(Deed.Closing.class).map(Deed.Closing::proposal))
                .flatMap(proposals -> proposals);
    }

    /** The Vote contracts whose proposals are concerned. */
    public Stream<Address> votes() {
        return Stream.concat(motion.map(Motion::vote).stream(), cited().map(CitedProposal::vote));
    }
}
