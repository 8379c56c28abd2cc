package org.caucus.ui.composer;

import javafx.beans.value.ObservableValue;
import org.caucus.ui.mvvm.AddressBook;
import org.caucus.ui.mvvm.Workspace;
import org.caucus.wallet.compose.Composer;
import org.caucus.wallet.compose.Context;

/** What the forms of one composer share. */
record Desk(Workspace workspace, AddressBook book, ObservableValue<Context> context) {

    Composer composer() {
        return workspace.session().composer();
    }
}
