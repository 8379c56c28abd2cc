package org.caucus.protocol.daodao;

import java.math.BigInteger;
import java.util.List;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.json.AnsweredBy;
import org.caucus.protocol.json.Named;
import org.caucus.protocol.json.Union;
import org.jspecify.annotations.Nullable;

/** What the proposal module tells. */
@Union
public sealed interface ModuleQuery {

    record Config() implements ModuleQuery, AnsweredBy<ModuleConfig> {}

    record ProposalCreationPolicy() implements ModuleQuery, AnsweredBy<Entrance> {}

    @Named("proposal")
    record ProposalById(Uint64 proposalId) implements ModuleQuery, AnsweredBy<Numbered> {}

    record ListProposals(Uint64 startAfter, Uint64 limit) implements ModuleQuery, AnsweredBy<Proposals> {}

    record ReverseProposals(@Nullable Uint64 startBefore, Uint64 limit) implements ModuleQuery, AnsweredBy<Proposals> {}

    record GetVote(Uint64 proposalId, Address voter) implements ModuleQuery, AnsweredBy<CastIfAny> {}

    record ListVotes(Uint64 proposalId, @Nullable Address startAfter, Uint64 limit)
            implements ModuleQuery, AnsweredBy<AllCast> {}

    /** Where proposals are handed in. */
    @Union
    sealed interface Entrance {

        record Anyone() implements Entrance {}

        @Named("module")
        record Through(Address addr) implements Entrance {}
    }

    record Numbered(Uint64 id, DaoProposal proposal) {}

    record Proposals(List<Numbered> proposals) {}

    record Cast(Address voter, Votes.Position vote, BigInteger power) {}

    record CastIfAny(@Nullable Cast vote) {}

    record AllCast(List<Cast> votes) {}
}
