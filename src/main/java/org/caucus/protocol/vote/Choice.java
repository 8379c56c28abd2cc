package org.caucus.protocol.vote;

import org.caucus.protocol.daodao.Votes;

/** What a ballot says. A veto has no special power: it counts towards the quorum, and neither as yes nor as no. */
public enum Choice {
    YES,
    NO,
    ABSTAIN,
    VETO;

    public static Choice of(Votes.Position position) {
        return valueOf(position.name());
    }
}
