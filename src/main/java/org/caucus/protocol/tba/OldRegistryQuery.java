package org.caucus.protocol.tba;

import java.util.List;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.json.AnsweredBy;
import org.caucus.protocol.json.Union;
import org.jspecify.annotations.Nullable;

/** The lists of the old registry. */
@Union
public sealed interface OldRegistryQuery {
    record Accounts(Uint64 skip, Uint64 limit) implements OldRegistryQuery, AnsweredBy<Entries> {}

    record CollectionAccounts(String collection, Uint64 skip, Uint64 limit)
            implements OldRegistryQuery, AnsweredBy<Entries> {}

    /** The list of one collection does not repeat its name. */
    record Entry(@Nullable String collection, String id, Address address) {}

    record Entries(List<Entry> accounts) {}
}
