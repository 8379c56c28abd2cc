package org.caucus.ui.welcome;

import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.caucus.ui.mvvm.Route;
import org.caucus.ui.mvvm.Screen;
import org.caucus.ui.mvvm.Workspace;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.sample.SampleDao;

/** Offers keys to someone who has none, and accounts to someone who has a key. */
public final class WelcomeViewModel extends Screen {

    final BooleanProperty hasKey = new SimpleBooleanProperty();

    public WelcomeViewModel(Workspace workspace) {
        super(workspace);
    }

    @Override
    public void show() {
        refresh();
    }

    @Override
    public void refresh() {
        activity().refresh(() -> session.identities().stream().anyMatch(Identity::canSign), hasKey::set);
    }

    boolean offersSample() {
        return workspace.network().name().equals(Network.SANDBOX);
    }

    void openSample() {
        activity().write("Setting up the sample DAO…", () -> new SampleDao(workspace.caucus()).open(), account -> {
            workspace.navigator().go(new Route.Proposals(account, Optional.empty()));
            workspace.navigator().announce("The sample DAO is ready.");
        });
    }

    void go(Route route) {
        workspace.navigator().go(route);
    }
}
