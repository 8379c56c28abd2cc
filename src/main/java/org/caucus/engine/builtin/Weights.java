package org.caucus.engine.builtin;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;
import org.caucus.engine.contract.Env;
import org.caucus.engine.store.KvStore;
import org.caucus.protocol.membership.Member;
import org.caucus.protocol.membership.MemberDiff;
import org.jspecify.annotations.Nullable;

/** The members' weights and their total, now and at the start of any block. */
public final class Weights {

    /** What a value was before the first write to it in some block. */
    private record Change(@Nullable Uint64 old) {}

    public static final String TOTAL_KEY = "total";

    private static final Table<Address, Uint64> MEMBERS = new Table<>("members", Key.ADDRESS, Uint64.class);
    private static final Table<Uint64, Change> MEMBER_LOG = new Table<>("members__changelog", Key.NUMBER, Change.class);
    private static final Item<Uint64> TOTAL = new Item<>(TOTAL_KEY, Uint64.class);
    private static final Table<Uint64, Change> TOTAL_LOG = new Table<>("total__changelog", Key.NUMBER, Change.class);

    private final Env env;

    public Weights(Env env) {
        this.env = env;
    }

    public Optional<Uint64> of(Address member, @Nullable Uint64 atHeight) {
        return valueAt(atHeight, MEMBER_LOG.under(Key.ADDRESS, member), () -> MEMBERS.find(env, member));
    }

    public Uint64 total(@Nullable Uint64 atHeight) {
        return valueAt(atHeight, TOTAL_LOG, () -> TOTAL.find(env)).orElse(Uint64.ZERO);
    }

    public List<Member> page(@Nullable Address after, @Nullable Uint64 limit) {
        return MEMBERS.page(env, KvStore.Order.ASCENDING, after, limit)
                .map(row -> new Member(row.key(), row.value()))
                .toList();
    }

    /** Sets the weights, removes the members, and says what that changed, in that order. */
    public List<MemberDiff> update(List<Member> add, List<Address> remove) {
        List<MemberDiff> diffs = new ArrayList<>();
        Optional<Uint64> oldTotal = TOTAL.find(env);
        Uint64 total = oldTotal.orElse(Uint64.ZERO);
        for (Member member : add) {
            Optional<Uint64> old = MEMBERS.find(env, env.valid(member.addr()));
            total = total.minus(old.orElse(Uint64.ZERO)).plus(member.weight());
            log(MEMBER_LOG.under(Key.ADDRESS, member.addr()), old);
            MEMBERS.save(env, member.addr(), member.weight());
            diffs.add(new MemberDiff(member.addr(), old.orElse(null), member.weight()));
        }
        for (Address member : remove) {
            Optional<Uint64> old = MEMBERS.find(env, env.valid(member));
            if (old.isPresent()) {
                log(MEMBER_LOG.under(Key.ADDRESS, member), old);
                MEMBERS.remove(env, member);
                total = total.minus(old.get());
                diffs.add(new MemberDiff(member, old.get(), null));
            }
        }
        log(TOTAL_LOG, oldTotal);
        TOTAL.save(env, total);
        return diffs;
    }

    /** For groups in which a weight of 0 means no member. */
    public void setOrRemove(Address member, Uint64 weight) {
        if (weight.isZero()) {
            update(List.of(), List.of(member));
        } else {
            update(List.of(new Member(member, weight)), List.of());
        }
    }

    private void log(Table<Uint64, Change> log, Optional<Uint64> old) {
        Uint64 height = Uint64.of(env.block().height());
        if (log.find(env, height).isEmpty()) {
            log.save(env, height, new Change(old.orElse(null)));
        }
    }

    private Optional<Uint64> valueAt(
            @Nullable Uint64 height, Table<Uint64, Change> log, Supplier<Optional<Uint64>> current) {
        if (height == null) {
            return current.get();
        }
        return log.from(env, height)
                .findFirst()
                .map(nextChange -> Optional.ofNullable(nextChange.value().old()))
                .orElseGet(current);
    }
}
