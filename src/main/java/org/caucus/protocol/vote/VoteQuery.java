package org.caucus.protocol.vote;

import java.util.List;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.json.AnsweredBy;
import org.caucus.protocol.json.Named;
import org.caucus.protocol.json.Union;
import org.caucus.protocol.membership.Member;
import org.caucus.protocol.membership.MembershipQuery;
import org.jspecify.annotations.Nullable;

/** What a Vote contract tells. */
@Union
public sealed interface VoteQuery {

    @Named("threshold")
    record CurrentThreshold() implements VoteQuery, AnsweredBy<ThresholdResponse> {}

    @Named("proposal")
    record ProposalById(Uint64 proposalId) implements VoteQuery, AnsweredBy<ProposalResponse> {}

    record ListProposals(
            @Nullable Uint64 startAfter, @Nullable Uint64 limit) implements VoteQuery, AnsweredBy<ProposalList> {}

    record ReverseProposals(
            @Nullable Uint64 startBefore, @Nullable Uint64 limit) implements VoteQuery, AnsweredBy<ProposalList> {}

    @Named("vote")
    record BallotOf(Uint64 proposalId, Address voter) implements VoteQuery, AnsweredBy<BallotIfAny> {}

    record ListVotes(
            Uint64 proposalId,
            @Nullable Address startAfter,
            @Nullable Uint64 limit) implements VoteQuery, AnsweredBy<BallotList> {}

    record Voter(Address address) implements VoteQuery, AnsweredBy<MembershipQuery.Weight> {}

    record ListVoters(
            @Nullable Address startAfter, @Nullable Uint64 limit) implements VoteQuery, AnsweredBy<VoterList> {}

    record Config() implements VoteQuery, AnsweredBy<VoteConfig> {}

    record ProposalList(List<ProposalResponse> proposals) {}

    record BallotIfAny(@Nullable Ballot vote) {}

    record BallotList(List<Ballot> votes) {}

    record VoterList(List<Member> voters) {}
}
