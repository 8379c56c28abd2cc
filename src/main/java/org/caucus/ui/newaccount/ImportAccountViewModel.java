package org.caucus.ui.newaccount;

import java.util.List;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.caucus.cosmos.Address;
import org.caucus.protocol.factory.FactoryQuery;
import org.caucus.ui.mvvm.Field;
import org.caucus.ui.mvvm.Route;
import org.caucus.ui.mvvm.Screen;
import org.caucus.ui.mvvm.Workspace;
import org.caucus.wallet.account.AccountBook;
import org.caucus.wallet.review.Labels;

/** Keeping an account that exists on the chain. */
public final class ImportAccountViewModel extends Screen {

    final Field<String> name = Field.checked(AccountBook::checkName);
    final Field<Address> address;

    /** What the Factory made for the user's keys, and the user does not keep. */
    final ObservableList<Address> created = FXCollections.observableArrayList();

    public ImportAccountViewModel(Workspace workspace) {
        super(workspace);
        this.address = new Field<>("", workspace.network()::address);
    }

    @Override
    public void show() {
        if (workspace.network().factory() != null) {
            activity().refresh(this::notKept, created::setAll);
        }
    }

    void importAccount() {
        if (Field.allValid(name, address)) {
            String chosen = name.get();
            Address contract = address.get();
            activity().write("Looking it up…", () -> session.accounts().importAt(chosen, contract), account -> {
                workspace.navigator().go(new Route.Overview(account));
                workspace.navigator().announce(account.name() + " is imported. Check its members before you fund it.");
            });
        }
    }

    void cancel() {
        workspace.navigator().go(Route.Fixed.HOME);
    }

    private List<Address> notKept() {
        Labels known = session.labels();
        return session.identities().stream()
                .flatMap(identity -> session.accounts().createdBy(identity.address()).stream())
                .map(FactoryQuery.Multisig::walletAddr)
                .filter(wallet -> known.of(wallet).isEmpty())
                .toList();
    }
}
