package org.caucus.protocol.membership;

import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.json.Named;
import org.jspecify.annotations.Nullable;

/** What a change did to one address. No weight means no member. */
public record MemberDiff(
        Address key,
        @Nullable Uint64 old,
        @Named("new") @Nullable Uint64 updated) {}
