package org.caucus.protocol.membership;

import java.util.Collection;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;

/** An address and the weight of its vote. A member of weight 0 may propose but not vote. */
public record Member(Address addr, Uint64 weight) {

    public static Uint64 totalWeight(Collection<Member> members) {
        return members.stream().map(Member::weight).reduce(Uint64.ZERO, Uint64::plus);
    }
}
