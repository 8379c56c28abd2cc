package org.caucus.protocol.daodao;

import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.json.Named;
import org.caucus.protocol.json.Union;
import org.caucus.protocol.json.Written;
import org.jspecify.annotations.Nullable;

/** What can be asked of the proposal module. */
@Union
public sealed interface ModuleExecute {

    /** Only where anyone may propose. Otherwise it goes through the pre-propose contract. */
    @Written(Written.Form.AS_VALUE)
    record Propose(Submission content) implements ModuleExecute {}

    record Vote(
            Uint64 proposalId,
            Votes.Position vote,
            @Nullable String rationale) implements ModuleExecute {}

    record UpdateRationale(Uint64 proposalId, @Nullable String rationale) implements ModuleExecute {}

    record Execute(Uint64 proposalId) implements ModuleExecute {}

    @Named("veto")
    record CastVeto(Uint64 proposalId) implements ModuleExecute {}

    record Close(Uint64 proposalId) implements ModuleExecute {}

    @Written(Written.Form.AS_VALUE)
    record UpdateConfig(ModuleConfig config) implements ModuleExecute {}

    record UpdatePreProposeInfo(Gate info) implements ModuleExecute {}

    record AddProposalHook(Address address) implements ModuleExecute {}

    record RemoveProposalHook(Address address) implements ModuleExecute {}

    record AddVoteHook(Address address) implements ModuleExecute {}

    record RemoveVoteHook(Address address) implements ModuleExecute {}

    @Union
    sealed interface Gate {

        record AnyoneMayPropose() implements Gate {}

        record ModuleMayPropose(NewModule info) implements Gate {}
    }
}
