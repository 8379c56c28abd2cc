package org.caucus.protocol.daodao;

import org.caucus.cosmos.Address;
import org.caucus.protocol.json.AnsweredBy;
import org.caucus.protocol.json.Union;

/** What some voting modules tell, beyond the power that the core asks them for. */
@Union
public sealed interface VotingQuery {

    record GroupContract() implements VotingQuery, AnsweredBy<Address> {}

    /** A module that does not answer counts as active. */
    record IsActive() implements VotingQuery, AnsweredBy<Activity> {}

    record Activity(boolean active) {}
}
