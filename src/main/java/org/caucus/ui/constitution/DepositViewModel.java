package org.caucus.ui.constitution;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Token;
import org.caucus.protocol.vote.Deposit;
import org.caucus.ui.mvvm.Field;
import org.caucus.wallet.account.Deposits;
import org.caucus.wallet.actions.ChangeSettings;
import org.caucus.wallet.compose.Form;
import org.caucus.wallet.compose.Input;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.words.Amounts;
import org.jspecify.annotations.Nullable;

/** A deposit that may be asked of proposers, in a native token or a cw20 one. */
final class DepositViewModel {

    enum Kind {
        NATIVE,
        CW20
    }

    final BooleanProperty required = new SimpleBooleanProperty();
    final ObjectProperty<Kind> kind = new SimpleObjectProperty<>(Kind.NATIVE);
    final ObservableList<Token> tokens;
    final ObjectProperty<@Nullable Token> token;
    final Field<Address> contract;
    final Field<Coin> amount;
    final BooleanProperty refunded = new SimpleBooleanProperty(true);

    private static final Token CW20_UNITS = Token.unnamed("base units");

    private final Network network;

    DepositViewModel(Network network) {
        this.network = network;
        this.tokens = FXCollections.observableArrayList(network.tokens());
        this.token = new SimpleObjectProperty<>(network.feeToken());
        this.contract = new Field<>("", network::address);
        this.amount = new Field<>("", typed -> Amounts.parse(typed, unit()), kind, token);
    }

    Token unit() {
        return kind.get() == Kind.CW20 ? CW20_UNITS : Objects.requireNonNullElseGet(token.get(), network::feeToken);
    }

    /** A valid deposit in base units; an unfinished one as it stands, with its token after the last space. */
    String text() {
        if (!required.get()) {
            return ChangeSettings.NO_DEPOSIT;
        }
        if (kind.get() == Kind.CW20) {
            return amount.value()
                            .map(units -> units.amount().toString())
                            .orElse(amount.text().get()) + " " + ChangeSettings.CW20
                    + contract.text().get().strip();
        }
        return amount.value()
                .map(coin -> ChangeSettings.text(Deposits.ofCoin(coin, refunded.get())))
                .orElseGet(() -> amount.text().get() + " " + unit().symbol());
    }

    /** The reverse of {@link #text}. */
    void retype(Form settings, Input<Optional<Deposit>> input, Input<Boolean> refund) {
        refunded.set(settings.ifValid(refund).orElse(true));
        settings.ifValid(input)
                .ifPresentOrElse(
                        deposit -> deposit.ifPresent(this::set),
                        () -> setUnfinished(settings.typed().text(input)));
    }

    Stream<ObservableValue<?>> inputs() {
        return Stream.of(required, kind, token, contract.text(), amount.text(), refunded);
    }

    private void setUnfinished(String text) {
        int space = text.lastIndexOf(' ');
        String unit = space < 0 ? "" : text.substring(space + 1);
        required.set(true);
        amount.text().set(space < 0 ? text : text.substring(0, space));
        if (unit.startsWith(ChangeSettings.CW20)) {
            kind.set(Kind.CW20);
            contract.text().set(unit.substring(ChangeSettings.CW20.length()));
        } else {
            tokens.stream()
                    .filter(known -> known.symbol().equals(unit))
                    .findFirst()
                    .ifPresent(token::set);
        }
    }

    private void set(Deposit deposit) {
        required.set(true);
        if (deposit.denom() instanceof Deposit.Denom.Cw20 cw20) {
            kind.set(Kind.CW20);
            contract.text().set(cw20.address());
        } else if (deposit.denom() instanceof Deposit.Denom.Native coin) {
            kind.set(Kind.NATIVE);
            Token used = network.amounts().token(coin.denom());
            if (!tokens.contains(used)) {
                tokens.add(used);
            }
            token.set(used);
        }
        amount.text().set(unit().plain(deposit.amount()));
    }

    boolean validate() {
        return !required.get() || (kind.get() == Kind.CW20 ? Field.allValid(amount, contract) : Field.allValid(amount));
    }

    /** The deposit of a valid form. */
    @Nullable
    Deposit deposit() {
        if (!required.get()) {
            return null;
        }
        return kind.get() == Kind.CW20
                ? Deposits.ofCw20(contract.get(), amount.get().amount().toString(), refunded.get())
                : Deposits.ofCoin(amount.get(), refunded.get());
    }
}
