package org.caucus.protocol.daodao;

import java.math.BigInteger;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BlockInfo;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.cw.Span;
import org.jspecify.annotations.Nullable;

/**
 * The proposal module's settings.
 *
 * @param dao the core that it obeys, asks for voting power, and hands passed proposals to
 */
public record ModuleConfig(
        DaoThreshold threshold,
        Span maxVotingPeriod,
        @Nullable Span minVotingPeriod,
        boolean onlyMembersExecute,
        boolean allowRevoting,
        Address dao,
        boolean closeProposalOnExecutionFailure,
        @Nullable Veto veto) {

    /** The record that the module would store for a proposal made in the block. */
    public DaoProposal open(Submission content, Address proposer, BigInteger totalPower, BlockInfo block) {
        return new DaoProposal(
                content.title(),
                content.description(),
                proposer,
                Uint64.of(block.height()),
                minVotingPeriod == null ? null : minVotingPeriod.after(block),
                maxVotingPeriod.after(block),
                threshold,
                totalPower,
                content.msgs(),
                new DaoStatus.Open(),
                Votes.NONE,
                allowRevoting,
                veto);
    }
}
