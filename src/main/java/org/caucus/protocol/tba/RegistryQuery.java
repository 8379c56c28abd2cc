package org.caucus.protocol.tba;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Objects;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.json.AnsweredBy;
import org.caucus.protocol.json.Named;
import org.caucus.protocol.json.OmittedIfNull;
import org.caucus.protocol.json.Union;
import org.caucus.protocol.json.Written;
import org.jspecify.annotations.Nullable;

/** What a registry tells. */
@Union
public sealed interface RegistryQuery {
    /** CW83 2.x names the NFT directly, and 1.x under {@code query}. It fails for one without an account. */
    record AccountInfo(
            @OmittedIfNull @Nullable String collection,
            @OmittedIfNull @Nullable String id,
            @OmittedIfNull @Nullable TokenInfo query)
            implements RegistryQuery, AnsweredBy<Found> {
        public AccountInfo {
            if ((collection == null) != (id == null) || (id == null) == (query == null)) {
                throw new BadValueException("a look-up needs either the fields `collection` and `id`, or `query`");
            }
        }

        public static AccountInfo direct(TokenInfo token) {
            return new AccountInfo(token.collection(), token.id(), null);
        }

        public static AccountInfo wrapped(TokenInfo token) {
            return new AccountInfo(null, null, token);
        }

        public TokenInfo token() {
            return query == null
                    ? new TokenInfo(Objects.requireNonNull(collection), Objects.requireNonNull(id))
                    : query;
        }
    }

    /** In descending order. {@code start_after} is the {@code address} of the last entry seen, and applies before {@code skip}. */
    record Accounts(
            @OmittedIfNull @Nullable Filter query,
            @OmittedIfNull @Nullable String startAfter,
            @OmittedIfNull @Nullable Uint64 skip,
            @OmittedIfNull @Nullable Uint64 limit)
            implements RegistryQuery, AnsweredBy<Entries> {}

    @Named("registry_params")
    record Terms() implements RegistryQuery, AnsweredBy<RegistryParams> {}

    record Admin() implements RegistryQuery, AnsweredBy<Address> {}

    @Union
    sealed interface Filter {
        @Named("collection")
        @Written(Written.Form.AS_VALUE)
        record OfCollection(String collection) implements Filter {}

        /** Lists the collections that have accounts, each in the place of an address. */
        @Named("collections")
        record OnlyCollections() implements Filter {}
    }

    /** What {@code info} holds is each registry's choice. */
    record Found(Address address, @Nullable JsonNode info) {}

    record Entry(String address, @Nullable TokenInfo info) {}

    record Entries(List<Entry> accounts, Uint64 total) {}
}
