package org.caucus.wallet.proposal;

import java.util.List;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.membership.Member;
import org.caucus.protocol.vote.Ballot;
import org.caucus.wallet.review.Action;
import org.caucus.wallet.review.Labels;
import org.caucus.wallet.review.Mark;
import org.caucus.wallet.review.Risk;

/**
 * All there is to show of one proposal.
 *
 * @param absent today's members who could vote and have not, at the weight that they had then
 * @param listsAllVoters false where the chain cannot list them, so that only the user's own are among the absent
 * @param mine one for each of the user's identities
 */
public record ProposalDetail(
        Proposal proposal,
        List<Action> actions,
        List<Risk> risks,
        List<Mark> marks,
        String json,
        List<Ballot> ballots,
        List<Member> absent,
        boolean listsAllVoters,
        List<Standing> mine,
        Labels labels) {

    /** The weight of those who have not voted and are not among the absent. The chain cannot list them, but they may still vote. */
    public Uint64 absentFormerWeight() {
        Uint64 known = proposal.tally().cast().plus(Member.totalWeight(absent));
        return known.reaches(proposal.totalWeight())
                ? Uint64.ZERO
                : proposal.totalWeight().minus(known);
    }
}
