package org.caucus.wallet.decode;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.protocol.daodao.DaoDeposit;
import org.caucus.protocol.daodao.PreProposeExecute;
import org.caucus.protocol.daodao.SubmissionPolicy;
import org.caucus.wallet.account.CharterWords;
import org.caucus.wallet.review.Action;
import org.caucus.wallet.review.Risk;
import org.jspecify.annotations.Nullable;

/** Reads a call of the contract through which a DAO DAO proposal module takes its proposals. */
record PreProposeCall(Scope scope, Lookup.Contract gate) {

    /** Nothing for a proposal to a contract that no module listens to. */
    Optional<Action> read(PreProposeExecute message) {
        if (message instanceof PreProposeExecute.Propose propose) {
            return Optional.ofNullable(gate.vote())
                    .flatMap(scope.say().lookup()::contract)
                    .map(module -> new ModuleCall(scope, module)
                            .propose(propose.msg().propose())
                            .with(List.of(Action.of("It is handed in through " + name()))));
        }
        if (message instanceof PreProposeExecute.UpdateConfig update) {
            return Optional.of(terms(update));
        }
        if (message instanceof PreProposeExecute.UpdateSubmissionPolicy update) {
            return Optional.of(policy(update));
        }
        return Optional.of(
                scope.hazard(
                        Risk.Code.ADMIN_CHANGE,
                        "Move the deposits that " + name() + " holds to its DAO",
                        "It can then not return a deposit. At the first that it fails to, the DAO stops using it, and anyone can propose without a deposit."));
    }

    private Action terms(PreProposeExecute.UpdateConfig update) {
        CharterWords words = new CharterWords(scope::address, scope.say()::deposit);
        PreProposeExecute.NewDeposit due = update.depositInfo();
        List<Action> lines =
                new ArrayList<>(List.of(Action.of("Deposit: " + (due == null ? "None" : deposit(due, words)))));
        if (due != null) {
            scope.raise(Risk.warning(
                    Risk.Code.LOCKOUT,
                    "Every proposal then takes this deposit. If nobody can put it down, the account is locked."));
        }
        SubmissionPolicy policy = update.submissionPolicy();
        if (policy != null) {
            lines.add(Action.of("Who may propose: " + words.of(policy)));
            warnIf(!policy.denylist().isEmpty()
                    || (policy instanceof SubmissionPolicy.Specific specific && !specific.daoMembers()));
        }
        return Action.of("Change the terms on which " + name() + " takes proposals", lines);
    }

    private static String deposit(PreProposeExecute.NewDeposit due, CharterWords words) {
        return due.denom() instanceof PreProposeExecute.Source.Given token
                ? words.of(new DaoDeposit(token.denom(), due.amount(), due.refundPolicy()))
                : due.amount() + " base units of the DAO's voting token, " + CharterWords.of(due.refundPolicy());
    }

    private Action policy(PreProposeExecute.UpdateSubmissionPolicy update) {
        List<Action> barred = each("Bar ", update.denylistAdd());
        List<Action> dropped = each("No longer allow ", update.allowlistRemove());
        warnIf(!barred.isEmpty() || !dropped.isEmpty() || Boolean.FALSE.equals(update.setDaoMembers()));
        List<Action> members = Stream.ofNullable(update.setDaoMembers())
                .map(may -> Action.of(may ? "Members may propose" : "Being a member is not enough to propose"))
                .toList();
        return Action.of(
                "Change who may propose through " + name(),
                Stream.of(
                                members,
                                each("Allow ", update.allowlistAdd()),
                                dropped,
                                barred,
                                each("No longer bar ", update.denylistRemove()))
                        .flatMap(List::stream)
                        .toList());
    }

    private List<Action> each(String verb, @Nullable List<Address> addresses) {
        return Stream.ofNullable(addresses)
                .flatMap(List::stream)
                .map(address -> Action.of(verb + scope.address(address)))
                .toList();
    }

    private void warnIf(boolean narrows) {
        if (narrows) {
            scope.raise(Risk.severe(
                    Risk.Code.ADMIN_CHANGE,
                    "It limits who may propose. Those who are left can block every change, even one to undo this."));
        }
    }

    private String name() {
        return scope.say().address(gate.address());
    }
}
