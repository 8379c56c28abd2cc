package org.caucus.protocol.cw721;

import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.json.AnsweredBy;
import org.caucus.protocol.json.Union;

/** What a collection tells. */
@Union
public sealed interface Cw721Query {

    record NumTokens() implements Cw721Query, AnsweredBy<Count> {}

    record OwnerOf(String tokenId) implements Cw721Query, AnsweredBy<Holder> {}

    record Holder(Address owner) {}

    record Count(Uint64 count) {}
}
