package org.caucus.protocol.cw721;

import org.caucus.cosmos.Uint64;
import org.caucus.protocol.json.AnsweredBy;
import org.caucus.protocol.json.Union;

/** What a collection tells. */
@Union
public sealed interface Cw721Query {

    record NumTokens() implements Cw721Query, AnsweredBy<Count> {}

    record Count(Uint64 count) {}
}
