package org.caucus.ui.constitution;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.caucus.cosmos.Address;
import org.caucus.protocol.cw.Span;
import org.caucus.protocol.vote.ExecutorRule;
import org.caucus.protocol.vote.Settings;
import org.caucus.protocol.vote.Threshold;
import org.caucus.ui.mvvm.AddressBook;
import org.caucus.ui.mvvm.Field;
import org.caucus.wallet.account.AccountPlan;
import org.caucus.wallet.actions.ChangeSettings;
import org.caucus.wallet.compose.Form;
import org.caucus.wallet.compose.Input;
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
    final Field<Span> period = new Field<>(Durations.describe(AccountPlan.USUAL_VOTING_PERIOD), Durations::parseSpan);
    final BooleanProperty revoting = new SimpleBooleanProperty();
    final BooleanProperty automatic = new SimpleBooleanProperty();
    final BooleanProperty openSubmission = new SimpleBooleanProperty();
    final ObjectProperty<Executor> executor = new SimpleObjectProperty<>(Executor.ANYONE);
    final Field<Address> onlyExecutor;
    final DepositViewModel deposit;
    final DepositViewModel openDeposit;

    public OptionsViewModel(Network network, AddressBook book) {
        this.book = book;
        this.onlyExecutor = book.field("");
        this.deposit = new DepositViewModel(network);
        this.openDeposit = new DepositViewModel(network);
    }

    public void closeSubmission() {
        openSubmission.set(false);
    }

    public Map<String, String> texts() {
        String who = switch (executor.get()) {
            case ANYONE -> ChangeSettings.ANYONE;
            case MEMBERS -> ChangeSettings.MEMBERS;
            case ONE_ADDRESS ->
                onlyExecutor
                        .value()
                        .map(Address::toString)
                        .orElse(onlyExecutor.text().get());
        };
        return Map.of(
                ChangeSettings.PERIOD.name(), period.text().get(),
                ChangeSettings.REVOTING.name(), Input.checked(revoting.get()),
                ChangeSettings.AUTOMATIC.name(), Input.checked(automatic.get()),
                ChangeSettings.OPEN_SUBMISSION.name(), Input.checked(openSubmission.get()),
                ChangeSettings.EXECUTOR.name(), who,
                ChangeSettings.DEPOSIT.name(), deposit.text(),
                ChangeSettings.REFUND.name(), Input.checked(deposit.refunded.get()),
                ChangeSettings.OPEN_DEPOSIT.name(),
                        openSubmission.get() ? openDeposit.text() : ChangeSettings.NO_DEPOSIT,
                ChangeSettings.OPEN_REFUND.name(), Input.checked(openDeposit.refunded.get()));
    }

    /** The reverse of {@link #texts}. */
    public void retype(Form settings) {
        period.text().set(settings.typed().text(ChangeSettings.PERIOD));
        revoting.set(settings.ifValid(ChangeSettings.REVOTING).orElse(false));
        automatic.set(settings.ifValid(ChangeSettings.AUTOMATIC).orElse(false));
        openSubmission.set(settings.ifValid(ChangeSettings.OPEN_SUBMISSION).orElse(false));
        deposit.retype(settings, ChangeSettings.DEPOSIT, ChangeSettings.REFUND);
        openDeposit.retype(settings, ChangeSettings.OPEN_DEPOSIT, ChangeSettings.OPEN_REFUND);
        Optional<Optional<ExecutorRule>> rule = settings.ifValid(ChangeSettings.EXECUTOR);
        if (rule.isEmpty()
                || rule.get().filter(ExecutorRule.Only.class::isInstance).isPresent()) {
            executor.set(Executor.ONE_ADDRESS);
            onlyExecutor.text().set(settings.typed().text(ChangeSettings.EXECUTOR));
        } else {
            executor.set(rule.get().isEmpty() ? Executor.ANYONE : Executor.MEMBERS);
        }
    }

    public Stream<ObservableValue<?>> inputs() {
        Stream<ObservableValue<?>> own =
                Stream.of(period.text(), revoting, automatic, openSubmission, executor, onlyExecutor.text());
        return Stream.concat(own, Stream.concat(deposit.inputs(), openDeposit.inputs()));
    }

    public boolean validate() {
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
}
