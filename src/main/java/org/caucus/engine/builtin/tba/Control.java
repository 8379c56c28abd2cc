package org.caucus.engine.builtin.tba;

import org.caucus.cosmos.Address;
import org.caucus.engine.builtin.Item;
import org.caucus.engine.contract.ContractError;
import org.caucus.engine.contract.Env;
import org.caucus.protocol.tba.AccountKey;
import org.caucus.protocol.tba.AccountQuery;
import org.caucus.protocol.tba.TokenInfo;
import org.jspecify.annotations.Nullable;

/** Who commands a token-bound account. An account without this record has been purged. */
record Control(
        Address registry,
        TokenInfo token,
        Address owner,
        @Nullable Address pendingOwner,
        AccountKey key,
        boolean frozen) {
    private static final Item<Control> STORED = new Item<>("control", Control.class);

    static Control of(Env env) {
        return STORED.find(env).orElseThrow(TbaError.DELETED::refusal);
    }

    static void erase(Env env) {
        STORED.remove(env);
    }

    void save(Env env) {
        STORED.save(env, this);
    }

    Control handedTo(Address newOwner, AccountKey newKey) {
        return new Control(registry, token, newOwner, null, newKey, false);
    }

    Control offeredTo(Address newOwner) {
        return new Control(registry, token, owner, newOwner, key, true);
    }

    Control withKey(AccountKey newKey) {
        return new Control(registry, token, owner, pendingOwner, newKey, frozen);
    }

    Control freezing() {
        return new Control(registry, token, owner, pendingOwner, key, true);
    }

    /** The owner holds the NFT again, so whoever was pending has lost it. */
    Control unfreezing() {
        return handedTo(owner, key);
    }

    boolean ownerHolds(Env env) {
        return Tokens.isHeldBy(env, token, owner);
    }

    /** A seller loses the account with the NFT, and not only once someone has noticed the sale. */
    boolean obeysOwner(Env env) {
        return !frozen && ownerHolds(env);
    }

    void requireOwner(Env env, Address caller) {
        if (!caller.equals(owner)) {
            throw TbaError.NOT_OWNER.refusal();
        }
        Tokens.requireHolder(env, token, owner);
    }

    void requireRegistry(Address caller) {
        if (!caller.equals(registry)) {
            throw ContractError.unauthorized();
        }
    }

    AccountQuery.Owners owners() {
        return new AccountQuery.Owners(owner, pendingOwner, null);
    }
}
