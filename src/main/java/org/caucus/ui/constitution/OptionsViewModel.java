package org.caucus.ui.constitution;

import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.caucus.cosmos.Address;
import org.caucus.protocol.cw.Span;
import org.caucus.protocol.vote.ExecutorRule;
import org.caucus.protocol.vote.Settings;
import org.caucus.protocol.vote.Threshold;
import org.caucus.ui.mvvm.AddressBook;
import org.caucus.ui.mvvm.Field;
import org.caucus.wallet.account.AccountPlan;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.words.Durations;

/** Every setting but the threshold. */
public final class OptionsViewModel {

    enum Executor {
        ANYONE,
        MEMBERS,
        ONE_ADDRESS
    }

    final AddressBook book;
    final Field<Span> period = new Field<>(typable(AccountPlan.USUAL_VOTING_PERIOD), Durations::parseSpan);
    final BooleanProperty revoting = new SimpleBooleanProperty();
    final BooleanProperty automatic = new SimpleBooleanProperty();
    final BooleanProperty openSubmission = new SimpleBooleanProperty();
    final ObjectProperty<Executor> executor = new SimpleObjectProperty<>(Executor.ANYONE);
    final Field<Address> onlyExecutor;
    final DepositViewModel deposit;
    final DepositViewModel openDeposit;

    OptionsViewModel(Network network, AddressBook book) {
        this.book = book;
        this.onlyExecutor = book.field("");
        this.deposit = new DepositViewModel(network);
        this.openDeposit = new DepositViewModel(network);
    }

    void set(Settings settings) {
        period.text().set(typable(settings.maxVotingPeriod()));
        revoting.set(settings.revoting());
        automatic.set(settings.automaticExecution());
        openSubmission.set(settings.openProposalSubmission());
        deposit.set(settings.proposalDeposit());
        openDeposit.set(settings.openProposalDeposit());
        if (settings.executor() instanceof ExecutorRule.Only only) {
            executor.set(Executor.ONE_ADDRESS);
            onlyExecutor.text().set(only.address());
        } else {
            executor.set(settings.executor() == null ? Executor.ANYONE : Executor.MEMBERS);
        }
    }

    boolean validate() {
        List<Boolean> checks = List.of(
                Field.allValid(period),
                executor.get() != Executor.ONE_ADDRESS || Field.allValid(onlyExecutor),
                deposit.validate(),
                !openSubmission.get() || openDeposit.validate());
        return !checks.contains(false);
    }

    /** The settings of a valid form. */
    Settings settings(Threshold threshold) {
        ExecutorRule rule = switch (executor.get()) {
            case ANYONE -> null;
            case MEMBERS -> new ExecutorRule.AnyMember();
            case ONE_ADDRESS -> new ExecutorRule.Only(onlyExecutor.get().toString());
        };
        return new Settings(
                threshold,
                period.get(),
                rule,
                deposit.deposit(),
                revoting.get(),
                automatic.get(),
                openSubmission.get(),
                openSubmission.get() ? openDeposit.deposit() : null);
    }

    private static String typable(Span span) {
        return Durations.describe(span).replace(" and", "").replace(",", "");
    }
}
