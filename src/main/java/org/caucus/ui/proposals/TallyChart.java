package org.caucus.ui.proposals;

import java.util.List;
import java.util.Optional;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.vote.Choice;
import org.caucus.protocol.vote.Tally;
import org.caucus.ui.mvvm.Shares;
import org.caucus.wallet.proposal.Proposal;

/**
 * A tally as lengths along a bar of all the votes there are.
 *
 * @param quorum absent where the rule has none
 */
record TallyChart(List<Segment> segments, Mark threshold, Optional<Mark> quorum, String description) {

    record Segment(Choice choice, String weight, double share) {}

    record Mark(String label, double position) {}

    static TallyChart of(Proposal proposal) {
        Uint64 total = proposal.totalWeight();
        Tally tally = proposal.tally();
        List<Segment> segments = proposal.stored().choices().stream()
                .map(choice -> new Segment(choice, tally.of(choice).toString(), Shares.of(tally.of(choice), total)))
                .toList();
        Optional<Mark> quorum = Optional.of(proposal.turnoutNeeded())
                .filter(turnout -> !turnout.isZero())
                .map(turnout -> new Mark("Quorum: " + turnout + " cast", Shares.of(turnout, total)));
        Mark threshold =
                new Mark("Passes at " + proposal.yesNeeded() + " of " + total, Shares.of(proposal.yesNeeded(), total));
        return new TallyChart(segments, threshold, quorum, proposal.progress());
    }
}
