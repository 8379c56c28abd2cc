package org.caucus.ui.mvvm;

import org.caucus.wallet.Caucus;
import org.caucus.wallet.Session;
import org.caucus.wallet.keyring.Keyring;
import org.caucus.wallet.network.Network;

/** What a view model is given to work with. */
public record Workspace(Caucus caucus, Session session, Background background, Navigator navigator, Dialogs dialogs) {

    public Network network() {
        return session.network();
    }

    public Keyring keyring() {
        return caucus.keyring();
    }

    public Activity newActivity() {
        return new Activity(background);
    }
}
