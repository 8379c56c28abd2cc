package org.caucus.ui.constitution;

import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Token;
import org.caucus.protocol.vote.Deposit;
import org.caucus.ui.mvvm.Field;
import org.caucus.wallet.account.Deposits;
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
    final ObjectProperty<Token> token;
    final Field<Address> contract;
    final Field<Coin> amount;
    final BooleanProperty refunded = new SimpleBooleanProperty(true);

    private static final Token CW20_UNITS = Token.unnamed("base units");

    private final Network network;

    DepositViewModel(Network network) {
        this.network = network;
        this.token = new SimpleObjectProperty<>(network.feeToken());
        this.contract = new Field<>("", network::address);
        this.amount = new Field<>("", typed -> Amounts.parse(typed, unit()), kind, token);
    }

    Token unit() {
        return kind.get() == Kind.CW20 ? CW20_UNITS : token.get();
    }

    void set(@Nullable Deposit deposit) {
        required.set(deposit != null);
        if (deposit == null) {
            return;
        }
        if (deposit.denom() instanceof Deposit.Denom.Cw20 cw20) {
            kind.set(Kind.CW20);
            contract.text().set(cw20.address());
        } else if (deposit.denom() instanceof Deposit.Denom.Native coin) {
            kind.set(Kind.NATIVE);
            token.set(network.amounts().token(coin.denom()));
        }
        amount.text().set(unit().plain(deposit.amount()));
        refunded.set(deposit.refundFailedProposals());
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
