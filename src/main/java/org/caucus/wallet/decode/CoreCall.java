package org.caucus.wallet.decode;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.protocol.daodao.CoreExecute;
import org.caucus.protocol.daodao.NewModule;
import org.caucus.wallet.review.Action;
import org.caucus.wallet.review.Risk;
import org.caucus.wallet.words.Durations;

/** Reads a call of a DAO DAO DAO's core. */
record CoreCall(Scope scope, Address core) {

    /** A contract that the DAO creates as a part of itself. */
    static Action creation(Scope scope, NewModule module, Address core) {
        String admin = module.admin() instanceof NewModule.Admin.Other other
                ? other.addr().toString()
                : core.toString();
        Action action = new ContractCreation(scope)
                .read(module.label(), module.codeId(), module.admin() == null ? null : admin, module.msg());
        return module.funds() == null || module.funds().isEmpty()
                ? action
                : action.with(List.of(Action.of("Send " + scope.spent(module.funds()) + " along with it")));
    }

    Action read(CoreExecute message) {
        if (message instanceof CoreExecute.ExecuteAdminMsgs order) {
            return have("As its admin and without its vote, have ", order.msgs());
        }
        if (message instanceof CoreExecute.ExecuteProposalHook order) {
            return have("As its proposal module, have ", order.msgs());
        }
        if (message instanceof CoreExecute.Pause pause) {
            String length = Durations.describe(pause.duration());
            return scope.hazard(
                    Risk.Code.LOCKOUT,
                    "Pause " + name() + " for " + length,
                    "No proposal of " + name() + " can be executed for " + length + ", not even one to end the pause.");
        }
        if (message instanceof CoreExecute.Unpause) {
            return Action.of("End the pause of " + name());
        }
        if (message instanceof CoreExecute.UpdateVotingModule update) {
            return scope.hazard(
                            Risk.Code.ADMIN_CHANGE,
                            "Replace the voting module of " + name(),
                            "A new contract then decides who votes in " + name()
                                    + ", and so who can spend everything. Today's members may have no say.")
                    .with(List.of(creation(scope, update.module(), core)));
        }
        if (message instanceof CoreExecute.UpdateProposalModules update) {
            return modules(update);
        }
        return admin(message).orElseGet(() -> record(message));
    }

    private Action have(String lead, List<JsonNode> messages) {
        return Action.of(
                lead + name() + " do the following",
                new MessageActions(scope.through(core, Optional.of(core))).readStored(messages));
    }

    private Action modules(CoreExecute.UpdateProposalModules update) {
        if (!update.toAdd().isEmpty()) {
            scope.raise(Risk.severe(
                    Risk.Code.ADMIN_CHANGE,
                    "A new proposal module can spend everything in " + name() + " by rules of its own."));
        }
        Stream<Action> disabled = update.toDisable().stream()
                .map(scope::address)
                .map(module -> scope.hazard(
                        Risk.Code.ADMIN_CHANGE,
                        "Disable " + module,
                        "No proposal in " + module + " can be executed afterwards."));
        return Action.of(
                "Change the proposal modules of " + name(),
                Stream.concat(disabled, update.toAdd().stream().map(module -> creation(scope, module, core)))
                        .toList());
    }

    private Optional<Action> admin(CoreExecute message) {
        if (message instanceof CoreExecute.NominateAdmin nomination) {
            if (nomination.admin() == null) {
                return Optional.of(scope.hazard(
                        Risk.Code.ADMIN_CHANGE,
                        "Make " + name() + " its own admin",
                        "Whoever is the admin of " + name() + " today loses that power for good."));
            }
            String admin = scope.address(nomination.admin());
            return Optional.of(scope.hazard(
                    Risk.Code.ADMIN_CHANGE,
                    "Nominate " + admin + " as the admin of " + name(),
                    "Once it accepts, " + admin + " can spend everything in " + name() + " without a vote."));
        }
        if (message instanceof CoreExecute.AcceptAdminNomination) {
            return Optional.of(Action.of("Accept the nomination as the admin of " + name()));
        }
        return message instanceof CoreExecute.WithdrawAdminNomination
                ? Optional.of(Action.of("Withdraw the nomination of a new admin of " + name()))
                : Optional.empty();
    }

    /** What only changes how the DAO is shown. */
    private Action record(CoreExecute message) {
        if (message instanceof CoreExecute.SetItem item) {
            return Action.of(
                    "Store the item \"" + item.key() + "\" in " + name(), Action.of("Its value: " + item.value()));
        }
        if (message instanceof CoreExecute.RemoveItem item) {
            return Action.of("Remove the item \"" + item.key() + "\" from " + name());
        }
        if (message instanceof CoreExecute.UpdateCw20List tokens) {
            return listing("cw20 tokens", tokens.toAdd(), tokens.toRemove());
        }
        if (message instanceof CoreExecute.UpdateCw721List collections) {
            return listing("cw721 collections", collections.toAdd(), collections.toRemove());
        }
        CoreExecute.Profile profile = ((CoreExecute.UpdateConfig) message).config();
        return Action.of(
                "Replace the public profile of " + name(),
                ProposalCall.quotation("Name", profile.name()),
                ProposalCall.quotation("Description", profile.description()),
                Action.of("Picture: " + Objects.toString(profile.imageUrl(), "none")),
                Action.of("Link: " + Objects.toString(profile.daoUri(), "none")),
                Action.of(
                        "Lists the cw20 tokens that it receives: " + (profile.automaticallyAddCw20s() ? "yes" : "no")),
                Action.of("Lists the cw721 collections that it receives: "
                        + (profile.automaticallyAddCw721s() ? "yes" : "no")));
    }

    private Action listing(String what, List<Address> added, List<Address> removed) {
        return Action.of(
                "Change which " + what + " " + name() + " lists",
                Stream.concat(
                                added.stream().map(each -> Action.of("List " + scope.address(each))),
                                removed.stream().map(each -> Action.of("No longer list " + scope.address(each))))
                        .toList());
    }

    private String name() {
        return scope.say().address(core);
    }
}
