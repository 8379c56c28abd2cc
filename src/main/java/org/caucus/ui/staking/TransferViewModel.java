package org.caucus.ui.staking;

import java.util.Optional;
import org.caucus.cosmos.Address;
import org.caucus.ui.mvvm.AddressBook;
import org.caucus.ui.mvvm.Field;
import org.caucus.ui.mvvm.Holder;
import org.caucus.ui.mvvm.Route;
import org.caucus.ui.mvvm.Screen;
import org.caucus.ui.mvvm.Workspace;
import org.caucus.wallet.nft.Choosing;

/** The transfer of the tokens that were selected in the gallery. */
public final class TransferViewModel extends Screen {
    final Route.TransferNfts chosen;
    final AddressBook book;
    final Field<Address> recipient;

    public TransferViewModel(Workspace workspace, Route.TransferNfts chosen) {
        super(workspace);
        this.chosen = chosen;
        this.book = new AddressBook(workspace.network());
        this.recipient = book.field("");
    }

    @Override
    public void show() {
        activity().refresh(() -> AddressBook.Contents.of(session), book::fill);
    }

    void review() {
        if (Field.allValid(recipient)) {
            Address to = recipient.get();
            workspace
                    .dialogs()
                    .sign(
                            () -> session.nfts()
                                    .transfer(
                                            chosen.owner(), chosen.collection(), new Choosing.These(chosen.ids()), to),
                            receipt -> {
                                cancel();
                                workspace.navigator().announce(receipt.outcome().summary());
                            });
        }
    }

    void cancel() {
        workspace
                .navigator()
                .go(new Route.Nfts(Optional.of(chosen.collection()), Optional.of(new Holder.Person(chosen.owner()))));
    }
}
