package org.caucus.ui.payment;

import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coin;
import org.caucus.ui.mvvm.AddressBook;
import org.caucus.ui.mvvm.Route;
import org.caucus.ui.mvvm.Screen;
import org.caucus.ui.mvvm.Workspace;
import org.caucus.wallet.keyring.Identity;

/** A payment from one of the user's keys, which needs no vote. */
public final class SendViewModel extends Screen {

    final Identity sender;
    final PaymentViewModel payment;

    private final AddressBook book;

    public SendViewModel(Workspace workspace, Route.Send route) {
        super(workspace);
        this.sender = route.sender();
        this.book = new AddressBook(workspace.network());
        this.payment = new PaymentViewModel(workspace.network(), book, route.recipient());
    }

    @Override
    public void show() {
        activity().refresh(() -> AddressBook.Contents.of(session), contents -> {
            book.fill(contents);
            refresh();
        });
    }

    @Override
    public void refresh() {
        activity().refresh(() -> session.funds().balances(sender.address()), payment::setBalances);
    }

    void review() {
        if (payment.validate()) {
            Address recipient = payment.recipient.get();
            Coin amount = payment.amount.get();
            workspace.dialogs().sign(() -> session.funds().send(sender, recipient, amount), receipt -> {
                cancel();
                workspace
                        .navigator()
                        .announce("Sent " + workspace.network().amounts().format(amount) + ".");
            });
        }
    }

    void cancel() {
        workspace.navigator().go(Route.Fixed.KEYS);
    }
}
