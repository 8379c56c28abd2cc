package org.caucus.protocol.membership;

import java.util.List;
import org.caucus.cosmos.Address;
import org.caucus.protocol.json.Union;
import org.jspecify.annotations.Nullable;

/** What a group's admin can ask of it. */
@Union
public sealed interface MembershipExecute {

    record UpdateAdmin(@Nullable Address admin) implements MembershipExecute {}

    record UpdateMembers(List<Address> remove, List<Member> add) implements MembershipExecute {}

    record AddHook(Address addr) implements MembershipExecute {}

    record RemoveHook(Address addr) implements MembershipExecute {}
}
