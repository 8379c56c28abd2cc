package org.caucus.protocol.membership;

import java.util.List;
import org.caucus.protocol.json.Union;

/** What a group sends to each contract that is registered as its hook. */
@Union
public sealed interface MembershipHook {

    record MemberChangedHook(List<MemberDiff> diffs) implements MembershipHook {}
}
