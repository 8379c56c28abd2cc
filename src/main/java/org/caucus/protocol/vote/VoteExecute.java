package org.caucus.protocol.vote;

import java.util.List;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.cw.Expiration;
import org.caucus.protocol.json.Union;
import org.caucus.protocol.json.Written;
import org.caucus.protocol.membership.MemberDiff;
import org.jspecify.annotations.Nullable;

/** What can be asked of a Vote contract. */
@Union
public sealed interface VoteExecute {

    record Propose(
            String title,
            String description,
            List<CosmosMsg> msgs,
            @Nullable Expiration latest) implements VoteExecute {}

    record Vote(Uint64 proposalId, Choice vote) implements VoteExecute {}

    record Execute(Uint64 proposalId) implements VoteExecute {}

    record Close(Uint64 proposalId) implements VoteExecute {}

    record MemberChangedHook(List<MemberDiff> diffs) implements VoteExecute {}

    @Written(Written.Form.AS_VALUE)
    record UpdateConfig(Settings settings) implements VoteExecute {}
}
