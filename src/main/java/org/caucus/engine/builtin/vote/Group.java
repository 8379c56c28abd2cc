package org.caucus.engine.builtin.vote;

import java.util.List;
import java.util.Optional;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;
import org.caucus.engine.contract.Env;
import org.caucus.protocol.membership.Member;
import org.caucus.protocol.membership.MembershipQuery;
import org.jspecify.annotations.Nullable;

/** The Vote contract's questions to its cw4 group. */
record Group(Env env, Address address) {

    Uint64 totalWeight() {
        return env.ask(address, new MembershipQuery.TotalWeight(null)).weight();
    }

    /** Nothing for a non-member. */
    Optional<Uint64> weightNow(Address member) {
        return weight(new MembershipQuery.WeightOf(member, null));
    }

    Optional<Uint64> weightAt(Address member, Uint64 height) {
        return weight(new MembershipQuery.WeightOf(member, height));
    }

    List<Member> page(@Nullable Address after, @Nullable Uint64 limit) {
        return env.ask(address, new MembershipQuery.ListMembers(after, limit)).members();
    }

    private Optional<Uint64> weight(MembershipQuery.WeightOf query) {
        return Optional.ofNullable(env.ask(address, query).weight());
    }
}
