package org.caucus.engine.builtin.cw20;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;
import org.caucus.engine.builtin.Key;
import org.caucus.engine.builtin.Table;
import org.caucus.engine.contract.ContractError;
import org.caucus.engine.contract.Env;
import org.caucus.engine.store.KvStore;
import org.caucus.protocol.cw.Expiration;
import org.caucus.protocol.cw20.Cw20Query;
import org.jspecify.annotations.Nullable;

/** What one owner lets others spend. */
final class Allowances {

    private static final Table<Address, Cw20Query.Allowed> ALL =
            new Table<>("allowance", Key.ADDRESS, Cw20Query.Allowed.class);
    private static final Cw20Query.Allowed NONE = new Cw20Query.Allowed(BigInteger.ZERO, new Expiration.Never());

    private final Env env;
    private final Address owner;
    private final Table<Address, Cw20Query.Allowed> granted;

    Allowances(Env env, Address owner) {
        this.env = env;
        this.owner = env.valid(owner);
        this.granted = ALL.under(Key.ADDRESS, owner);
    }

    Cw20Query.Allowed of(Address spender) {
        return granted.find(env, env.valid(spender)).orElse(NONE);
    }

    List<Cw20Query.Grant> page(@Nullable Address after, @Nullable Uint64 limit) {
        return granted.page(env, KvStore.Order.ASCENDING, after, limit)
                .map(row -> new Cw20Query.Grant(
                        row.key(), row.value().allowance(), row.value().expires()))
                .toList();
    }

    void increase(Address spender, BigInteger amount, @Nullable Expiration expires) {
        Cw20Query.Allowed current = of(other(spender));
        save(spender, TokenLedger.plus(current.allowance(), amount), expires, current);
    }

    void decrease(Address spender, BigInteger amount, @Nullable Expiration expires) {
        Cw20Query.Allowed current = granted.load(env, other(spender));
        if (amount.compareTo(current.allowance()) < 0) {
            save(spender, current.allowance().subtract(amount), expires, current);
        } else {
            granted.remove(env, spender);
        }
    }

    void spend(Address spender, BigInteger amount) {
        Cw20Query.Allowed current =
                granted.find(env, spender).orElseThrow(() -> new ContractError("No allowance for this account"));
        if (current.expires().hasPassed(env.block())) {
            throw new ContractError("Allowance is expired");
        }
        save(spender, TokenLedger.minus(current.allowance(), amount), null, current);
    }

    private void save(Address spender, BigInteger amount, @Nullable Expiration expires, Cw20Query.Allowed current) {
        if (expires != null && expires.hasPassed(env.block())) {
            throw new ContractError("Invalid expiration value");
        }
        granted.save(
                env, spender, new Cw20Query.Allowed(amount, Objects.requireNonNullElse(expires, current.expires())));
    }

    private Address other(Address spender) {
        if (spender.equals(owner)) {
            throw new ContractError("Cannot set to own account");
        }
        return spender;
    }
}
