package org.caucus.protocol.vote;

/** What a ballot says. A veto has no special power: it counts towards the quorum, and neither as yes nor as no. */
public enum Choice {
    YES,
    NO,
    ABSTAIN,
    VETO
}
