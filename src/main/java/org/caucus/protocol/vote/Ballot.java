package org.caucus.protocol.vote;

import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;

/** One member's vote on one proposal. */
public record Ballot(Uint64 proposalId, Address voter, Choice vote, Uint64 weight) {}
