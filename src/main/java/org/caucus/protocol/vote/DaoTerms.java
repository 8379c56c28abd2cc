package org.caucus.protocol.vote;

import org.caucus.cosmos.BlockInfo;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.cw.Expiration;
import org.caucus.protocol.daodao.DaoProposal;
import org.caucus.protocol.daodao.Veto;
import org.caucus.protocol.daodao.Votes;
import org.jspecify.annotations.Nullable;

/**
 * What a DAO DAO proposal has beyond a cw3 one, and the status that follows.
 *
 * @param notBefore the end of its minimum voting period
 */
public record DaoTerms(
        @Nullable Expiration notBefore, @Nullable Veto veto) {

    /** The proposal in cw3's shape, under its own pass rule. Its deposit is not the module's affair, and so is left out. */
    public static StoredProposal translate(DaoProposal proposal) {
        Votes votes = proposal.votes();
        return new StoredProposal(
                proposal.title(),
                proposal.description(),
                proposal.startHeight(),
                proposal.expiration(),
                proposal.msgs(),
                Status.of(proposal.status()),
                new Threshold.DaoDao(proposal.threshold()),
                Uint64.of(proposal.totalPower()),
                new Tally(Uint64.of(votes.yes()), Uint64.of(votes.no()), Uint64.of(votes.abstain()), Uint64.ZERO),
                proposal.proposer(),
                null,
                proposal.allowRevoting(),
                new DaoTerms(proposal.minVotingPeriod(), proposal.veto()));
    }

    Status statusOf(StoredProposal proposal, BlockInfo block) {
        if (proposal.status() == Status.VETO_TIMELOCK) {
            return passed(proposal, block);
        }
        boolean expired = proposal.expires().hasPassed(block);
        if (proposal.status() != Status.OPEN || (proposal.allowsRevoting() && !expired)) {
            return proposal.status();
        }
        Threshold rule = proposal.threshold();
        if ((notBefore == null || notBefore.hasPassed(block))
                && rule.passes(proposal.votes(), proposal.totalWeight(), expired)) {
            return passed(proposal, block);
        }
        return expired || rule.isRejectedByVotes(proposal.votes(), proposal.totalWeight())
                ? Status.REJECTED
                : Status.OPEN;
    }

    private Status passed(StoredProposal proposal, BlockInfo block) {
        return veto == null || veto.timelockEnd(proposal.expires()).hasPassed(block)
                ? Status.PASSED
                : Status.VETO_TIMELOCK;
    }
}
