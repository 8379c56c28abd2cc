package org.caucus.ui.composer;

import javafx.beans.value.ObservableValue;
import org.caucus.ui.mvvm.AddressBook;
import org.caucus.ui.mvvm.Workspace;
import org.caucus.wallet.Session;
import org.caucus.wallet.compose.Composer;
import org.caucus.wallet.compose.Context;

/** What the forms of one composer share. */
record Desk(Workspace workspace, AddressBook book, ObservableValue<Context> context) {

    Composer composer() {
        return workspace.session().composer();
    }

    /** The session on the chain where the actions run, which may have to be opened. */
    Session sessionOf(Context where) {
        return where.through().isPresent()
                ? workspace.caucus().session(where.network().name())
                : workspace.session();
    }
}
