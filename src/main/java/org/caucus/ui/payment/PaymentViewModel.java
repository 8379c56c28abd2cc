package org.caucus.ui.payment;

import java.util.Objects;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.StringBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.Token;
import org.caucus.ui.mvvm.AddressBook;
import org.caucus.ui.mvvm.Field;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.words.Amounts;
import org.jspecify.annotations.Nullable;

/** Whom to pay how much, out of a given balance. */
public final class PaymentViewModel {

    final AddressBook book;
    final Field<Address> recipient;
    final ObservableList<Token> tokens = FXCollections.observableArrayList();
    final ObjectProperty<@Nullable Token> token;
    final Field<Coin> amount;
    final StringBinding available;

    private final Network network;
    private final ObjectProperty<Optional<Coins>> balances = new SimpleObjectProperty<>(Optional.empty());

    public PaymentViewModel(Network network, AddressBook book, Optional<Address> to) {
        this.network = network;
        this.book = book;
        this.recipient = book.field(to.map(Address::toString).orElse(""));
        this.token = new SimpleObjectProperty<>(network.feeToken());
        this.amount = new Field<>("", typed -> Amounts.parse(typed, chosenToken()), token);
        this.available = Bindings.createStringBinding(this::describeBalance, balances, token);
        tokens.add(network.feeToken());
    }

    /** Offers the tokens that the payer holds. */
    public void setBalances(Coins held) {
        balances.set(Optional.of(held));
        held.list().stream()
                .map(coin -> network.amounts().token(coin.denom()))
                .filter(each -> !tokens.contains(each))
                .forEach(tokens::add);
    }

    public boolean validate() {
        return Field.allValid(recipient, amount);
    }

    private Token chosenToken() {
        return Objects.requireNonNullElseGet(token.get(), network::feeToken);
    }

    private String describeBalance() {
        return balances.get()
                .map(held -> "Available: "
                        + network.amounts()
                                .format(new Coin(
                                        chosenToken().denom(),
                                        held.amountOf(chosenToken().denom()))))
                .orElse("");
    }
}
