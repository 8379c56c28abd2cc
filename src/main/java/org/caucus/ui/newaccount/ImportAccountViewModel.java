package org.caucus.ui.newaccount;

import org.caucus.cosmos.Address;
import org.caucus.ui.mvvm.Field;
import org.caucus.ui.mvvm.Route;
import org.caucus.ui.mvvm.Screen;
import org.caucus.ui.mvvm.Workspace;
import org.caucus.wallet.account.AccountBook;

/** Keeping an account that exists on the chain. */
public final class ImportAccountViewModel extends Screen {

    final Field<String> name = Field.checked(AccountBook::checkName);
    final Field<Address> address;

    public ImportAccountViewModel(Workspace workspace) {
        super(workspace);
        this.address = new Field<>("", workspace.network()::address);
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
}
