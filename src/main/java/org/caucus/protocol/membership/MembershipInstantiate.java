package org.caucus.protocol.membership;

import java.util.List;
import org.caucus.cosmos.Address;
import org.jspecify.annotations.Nullable;

/** Creates a group. Without an admin it can never change. */
public record MembershipInstantiate(@Nullable Address admin, List<Member> members) {}
