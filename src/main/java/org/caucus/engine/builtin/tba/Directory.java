package org.caucus.engine.builtin.tba;

import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Uint64;
import org.caucus.engine.builtin.Key;
import org.caucus.engine.builtin.Table;
import org.caucus.engine.contract.ContractError;
import org.caucus.engine.contract.Env;
import org.caucus.protocol.cw.StorageKeys;
import org.caucus.protocol.tba.RegistryQuery;
import org.caucus.protocol.tba.TokenInfo;

/** The registry's record of which account belongs to which NFT. */
record Directory(Env env) {
    private static final String ACCOUNTS_NAME = "accounts";
    private static final Table<TokenInfo, Address> ACCOUNTS = new Table<>(ACCOUNTS_NAME, Tokens.KEY, Address.class);

    /** The same rows, to be read {@link Table#under} one collection. */
    private static final Table<String, Address> BY_ID = new Table<>(ACCOUNTS_NAME, Key.TEXT, Address.class);

    /** Replaced accounts stay in it, so that a reset does not break off a list that someone is paging through. */
    private static final Table<String, TokenInfo> TOKENS = new Table<>("tokens", Key.TEXT, TokenInfo.class);

    /** How many accounts each collection has, in the order of the accounts themselves. */
    private static final Table<String, Uint64> COUNTS = new Table<>(
            "collections",
            new Key<>(
                    name -> StorageKeys.prefix(Bytes.utf8(name)),
                    bytes -> bytes.substring(Short.BYTES).toStringUtf8()),
            Uint64.class);

    Optional<Address> find(TokenInfo token) {
        return ACCOUNTS.find(env, token);
    }

    Address load(TokenInfo token) {
        return find(token).orElseThrow(() -> ContractError.notFound("account"));
    }

    void save(TokenInfo token, Address account) {
        if (find(token).isEmpty()) {
            COUNTS.save(env, token.collection(), count(token.collection()).plus(Uint64.ONE));
        }
        ACCOUNTS.save(env, token, account);
        TOKENS.save(env, account.toString(), token);
    }

    RegistryQuery.Entries list(RegistryQuery.Accounts query) {
        if (query.query() instanceof RegistryQuery.Filter.OnlyCollections) {
            return page(
                    query,
                    COUNTS.descending(env, query.startAfter()).map(row -> new RegistryQuery.Entry(row.key(), null)),
                    Uint64.of(COUNTS.after(env, null).count()));
        }
        TokenInfo last = query.startAfter() == null ? null : TOKENS.load(env, query.startAfter());
        if (query.query() instanceof RegistryQuery.Filter.OfCollection only) {
            if (last != null && !last.collection().equals(only.collection())) {
                throw ContractError.notFound(query.startAfter() + " in " + only.collection());
            }
            return page(
                    query,
                    BY_ID.under(Key.TEXT, only.collection())
                            .descending(env, last == null ? null : last.id())
                            .map(row -> entry(new TokenInfo(only.collection(), row.key()), row.value())),
                    count(only.collection()));
        }
        return page(
                query,
                ACCOUNTS.descending(env, last).map(row -> entry(row.key(), row.value())),
                COUNTS.after(env, null).map(Table.Row::value).reduce(Uint64.ZERO, Uint64::plus));
    }

    private Uint64 count(String collection) {
        return COUNTS.find(env, collection).orElse(Uint64.ZERO);
    }

    private static RegistryQuery.Entry entry(TokenInfo token, Address account) {
        return new RegistryQuery.Entry(account.toString(), token);
    }

    private static RegistryQuery.Entries page(
            RegistryQuery.Accounts query, Stream<RegistryQuery.Entry> rest, Uint64 total) {
        return new RegistryQuery.Entries(Tokens.page(rest, query.skip(), query.limit()), total);
    }
}
