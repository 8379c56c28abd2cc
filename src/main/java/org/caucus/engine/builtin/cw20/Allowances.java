package org.caucus.engine.builtin.cw20;

import com.google.protobuf.ByteString;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;
import org.caucus.engine.builtin.Key;
import org.caucus.engine.builtin.Table;
import org.caucus.engine.contract.ContractError;
import org.caucus.engine.contract.Env;
import org.caucus.protocol.cw.Expiration;
import org.caucus.protocol.cw.Page;
import org.caucus.protocol.cw20.Cw20Query;
import org.jspecify.annotations.Nullable;

/** What one owner lets others spend. */
final class Allowances {

    private static final String NAMESPACE = "allowance";
    private static final Table<Address, Cw20Query.Allowed> ALL =
            new Table<>(NAMESPACE, Key.ADDRESS, Cw20Query.Allowed.class);

    /** The same rows, under their whole keys: a length of two bytes, the owner and the spender. */
    private static final Table<ByteString, Cw20Query.Allowed> BY_WHOLE_KEY =
            new Table<>(NAMESPACE, new Key<>(key -> key, key -> key), Cw20Query.Allowed.class);

    private static final Cw20Query.Allowed NONE = new Cw20Query.Allowed(BigInteger.ZERO, new Expiration.Never());

    private final Env env;
    private final Address owner;
    private final Table<Address, Cw20Query.Allowed> granted;

    Allowances(Env env, Address owner) {
        this.env = env;
        this.owner = env.valid(owner);
        this.granted = ALL.under(Key.ADDRESS, owner);
    }

    /** It reads every allowance. An index by spender, as cw20-base keeps, would lack those of older sandbox files. */
    static List<Cw20Query.Receipt> receivedBy(
            Env env, Address spender, @Nullable String after, @Nullable Uint64 limit) {
        List<Cw20Query.Receipt> received = new ArrayList<>();
        BY_WHOLE_KEY.after(env, null).forEach(row -> {
            int ownerEnd = Short.BYTES + row.key().asReadOnlyByteBuffer().getShort();
            Address owner = Key.ADDRESS.read().apply(row.key().substring(Short.BYTES, ownerEnd));
            if (Key.ADDRESS.read().apply(row.key().substring(ownerEnd)).equals(spender)) {
                received.add(new Cw20Query.Receipt(
                        owner, row.value().allowance(), row.value().expires()));
            }
        });
        return received.stream()
                .filter(receipt -> after == null || receipt.owner().toString().compareTo(after) > 0)
                .sorted(Comparator.comparing(Cw20Query.Receipt::owner))
                .limit(Page.size(limit))
                .toList();
    }

    Cw20Query.Allowed of(Address spender) {
        return granted.find(env, env.valid(spender)).orElse(NONE);
    }

    List<Cw20Query.Grant> page(@Nullable String after, @Nullable Uint64 limit) {
        return granted.pageAfterText(env, after, limit)
                .map(row -> new Cw20Query.Grant(
                        row.key(), row.value().allowance(), row.value().expires()))
                .toList();
    }

    void increase(Address spender, BigInteger amount, @Nullable Expiration expires) {
        Cw20Query.Allowed current = of(other(spender));
        Expiration end = endOf(current, expires);
        granted.save(env, spender, new Cw20Query.Allowed(TokenLedger.plus(current.allowance(), amount), end));
    }

    void decrease(Address spender, BigInteger amount, @Nullable Expiration expires) {
        Cw20Query.Allowed current = granted.load(env, other(spender));
        if (amount.compareTo(current.allowance()) < 0) {
            granted.save(
                    env, spender, new Cw20Query.Allowed(current.allowance().subtract(amount), endOf(current, expires)));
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
        granted.save(
                env, spender, new Cw20Query.Allowed(TokenLedger.minus(current.allowance(), amount), current.expires()));
    }

    private Expiration endOf(Cw20Query.Allowed current, @Nullable Expiration expires) {
        if (expires != null && expires.hasPassed(env.block())) {
            throw new ContractError("Invalid expiration value");
        }
        return Objects.requireNonNullElse(expires, current.expires());
    }

    private Address other(Address spender) {
        if (env.valid(spender).equals(owner)) {
            throw new ContractError("Cannot set to own account");
        }
        return spender;
    }
}
