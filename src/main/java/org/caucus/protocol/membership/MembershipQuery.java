package org.caucus.protocol.membership;

import java.util.List;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.json.AnsweredBy;
import org.caucus.protocol.json.Named;
import org.caucus.protocol.json.Union;
import org.jspecify.annotations.Nullable;

/** What a group tells. A height asks for the value at the start of that block. */
@Union
public sealed interface MembershipQuery {

    record Admin() implements MembershipQuery, AnsweredBy<AdminAddress> {}

    record TotalWeight(@Nullable Uint64 atHeight) implements MembershipQuery, AnsweredBy<Total> {}

    @Named("member")
    record WeightOf(Address addr, @Nullable Uint64 atHeight) implements MembershipQuery, AnsweredBy<Weight> {}

    record ListMembers(
            @Nullable Address startAfter, @Nullable Uint64 limit) implements MembershipQuery, AnsweredBy<Members> {}

    record Hooks() implements MembershipQuery, AnsweredBy<HookList> {}

    record AdminAddress(@Nullable Address admin) {}

    record Total(Uint64 weight) {}

    /** No weight means no member. */
    record Weight(@Nullable Uint64 weight) {}

    record Members(List<Member> members) {}

    record HookList(List<Address> hooks) {}
}
