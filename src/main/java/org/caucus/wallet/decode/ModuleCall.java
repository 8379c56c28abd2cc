package org.caucus.wallet.decode;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.caucus.cosmos.Address;
import org.caucus.protocol.daodao.ModuleConfig;
import org.caucus.protocol.daodao.ModuleExecute;
import org.caucus.protocol.daodao.Submission;
import org.caucus.protocol.vote.Choice;
import org.caucus.wallet.account.CharterWords;
import org.caucus.wallet.review.Action;
import org.caucus.wallet.review.Risk;
import org.caucus.wallet.words.Phrases;
import org.jspecify.annotations.Nullable;

/** Reads a call of DAO DAO's single-choice proposal module. */
record ModuleCall(Scope scope, Lookup.Contract module) {

    Optional<Action> read(ModuleExecute message) {
        ProposalCall proposals = new ProposalCall(scope, module);
        if (message instanceof ModuleExecute.Propose propose) {
            return Optional.of(propose(propose.content()));
        }
        if (message instanceof ModuleExecute.Vote ballot) {
            return proposals
                    .vote(ballot.proposalId(), Choice.of(ballot.vote()))
                    .map(action -> action.with(reason(ballot.rationale())));
        }
        if (message instanceof ModuleExecute.Execute execute) {
            return proposals.execute(execute.proposalId());
        }
        if (message instanceof ModuleExecute.Close close) {
            return Optional.of(proposals.close(close.proposalId()));
        }
        if (message instanceof ModuleExecute.CastVeto veto) {
            return Optional.of(
                    Action.of("Veto proposal " + veto.proposalId() + " in " + name() + ", so that it never runs"));
        }
        if (message instanceof ModuleExecute.UpdateRationale update) {
            return Optional.of(Action.of(
                    "Change the reason given for the ballot on proposal " + update.proposalId() + " in " + name(),
                    reason(update.rationale())));
        }
        if (message instanceof ModuleExecute.UpdateConfig update) {
            return Optional.of(settings(update.config()));
        }
        return Optional.of(
                message instanceof ModuleExecute.UpdatePreProposeInfo update ? gate(update.info()) : hook(message));
    }

    Action propose(Submission content) {
        Action proposal =
                new ProposalCall(scope, module).propose(content.title(), content.description(), content.msgs(), null);
        Submission.OwnVote own = content.vote();
        return own == null
                ? proposal
                : proposal.with(List.of(
                        Action.of("Vote " + Phrases.lower(own.vote()) + " on it at once", reason(own.rationale()))));
    }

    private Action settings(ModuleConfig config) {
        scope.note(new Deed.CharterUpdate(module.address(), config, scope.via()));
        List<Action> lines = new ArrayList<>();
        new CharterWords(scope::address, scope.say()::deposit).of(config).forEach(line -> lines.add(Action.of(line)));
        String dao = scope.address(config.dao());
        lines.add(
                config.dao().equals(module.wallet())
                        ? Action.of("Its DAO: " + dao)
                        : scope.hazard(
                                Risk.Code.ADMIN_CHANGE,
                                "Its DAO: " + dao,
                                dao + " then controls " + name()
                                        + ", and can use it to spend everything in the DAO that has it today."));
        return Action.of("Replace the settings of " + name(), lines);
    }

    private Action gate(ModuleExecute.Gate gate) {
        if (gate instanceof ModuleExecute.Gate.ModuleMayPropose through) {
            return scope.hazard(
                            Risk.Code.ADMIN_CHANGE,
                            "Have " + name() + " take proposals only through a new contract",
                            "A new contract then decides who may propose in " + name()
                                    + ", and can block every proposal, even one to undo this.")
                    .with(List.of(CoreCall.creation(
                            scope, through.info(), Objects.requireNonNullElse(module.wallet(), module.address()))));
        }
        scope.raise(Risk.warning(
                Risk.Code.ADMIN_CHANGE,
                "Anyone can then propose in " + name()
                        + ", and the deposits of unfinished proposals are no longer returned."));
        return Action.of("Let anyone propose in " + name() + ", without a deposit");
    }

    private Action hook(ModuleExecute message) {
        if (message instanceof ModuleExecute.AddProposalHook add) {
            return newHook(add.address(), "proposal");
        }
        if (message instanceof ModuleExecute.AddVoteHook add) {
            return newHook(add.address(), "ballot");
        }
        if (message instanceof ModuleExecute.RemoveProposalHook remove) {
            return Action.of("Stop telling " + scope.address(remove.address()) + " of proposals in " + name());
        }
        return Action.of("Stop telling " + scope.address(((ModuleExecute.RemoveVoteHook) message).address())
                + " of ballots in " + name());
    }

    /** The module drops a hook that fails, but not one that uses up all the gas. */
    private Action newHook(Address address, String what) {
        String hook = scope.address(address);
        return scope.hazard(
                Risk.Code.LOCKOUT,
                "Tell " + hook + " of every " + what + " in " + name(),
                hook + " can then make every " + what
                        + " fail, even one to remove it, which would lock the DAO for good.");
    }

    private static List<Action> reason(@Nullable String rationale) {
        return rationale == null ? List.of() : List.of(ProposalCall.quotation("With the reason", rationale));
    }

    private String name() {
        return scope.say().address(module.address());
    }
}
