package org.caucus.ui.interchain;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;
import org.caucus.ui.mvvm.Route;
import org.caucus.ui.mvvm.Screen;
import org.caucus.ui.mvvm.Workspace;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.actions.IbcTransfer;
import org.caucus.wallet.actions.ReopenChannel;
import org.caucus.wallet.compose.Composition;
import org.caucus.wallet.compose.Destination;
import org.caucus.wallet.ibc.Controller;
import org.caucus.wallet.interchain.InterchainAccount;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.words.Phrases;

/** The interchain accounts of one account, and the proposals that they call for. */
public final class InterchainViewModel extends Screen {

    final Account account;
    final ObservableList<InterchainAccount> accounts = FXCollections.observableArrayList();
    final BooleanProperty hasNone = new SimpleBooleanProperty();
    final BooleanProperty relayerPaused = new SimpleBooleanProperty();

    private record Loaded(List<InterchainAccount> accounts, boolean relayerPaused) {}

    public InterchainViewModel(Workspace workspace, Account account) {
        super(workspace);
        this.account = account;
    }

    @Override
    public void show() {
        activity().load("Reading both chains…", this::read, this::display);
    }

    @Override
    public void refresh() {
        activity().refresh(this::read, this::display);
    }

    void add() {
        workspace.navigator().go(new Route.AddInterchain(account));
    }

    void act(Controller controller) {
        compose(new Composition("", "", List.of(), Destination.of(controller.address())));
    }

    void fund(Controller controller) {
        activity()
                .read(
                        "Looking for a transfer channel…",
                        () -> session.interchain().transferChannel(controller),
                        channel -> compose(IbcTransfer.funding(controller, channel)));
    }

    void reopen(Controller controller) {
        compose(ReopenChannel.proposal(controller, Optional.empty()));
    }

    void faucet(Network host, Address holder) {
        activity()
                .write(
                        "Asking the host's faucet…",
                        () -> workspace.caucus().session(host.name()).sandbox().faucet(holder),
                        gift -> workspace
                                .navigator()
                                .announce("The interchain account got "
                                        + host.amounts().format(gift) + "."));
    }

    void relay() {
        activity()
                .write(
                        "Relaying…",
                        () -> session.sandbox().relayer().deliverAll(),
                        steps -> workspace
                                .navigator()
                                .announce(
                                        steps.isEmpty()
                                                ? "Nothing waited for the relayer."
                                                : "The relayer took " + Phrases.count(steps.size(), "step") + "."));
    }

    void openProposal(Uint64 id) {
        workspace.navigator().go(new Route.Proposals(account, Optional.of(id)));
    }

    void forget(Controller controller) {
        workspace
                .dialogs()
                .confirm(
                        "Forget this interchain account?",
                        "It stays on both chains with its funds. To get it back, import " + controller.address() + ".",
                        "Forget",
                        () -> activity()
                                .write(
                                        "Forgetting…",
                                        () -> session.controllers().book().forget(account, controller.address()),
                                        this::refresh));
    }

    private void compose(Composition composition) {
        workspace.navigator().go(new Route.NewProposal(account, Optional.empty(), Optional.of(composition)));
    }

    private Loaded read() {
        return new Loaded(
                session.interchain().all(account),
                session.network().isSandbox() && session.sandbox().relayer().isPaused());
    }

    private void display(Loaded loaded) {
        update(accounts, loaded.accounts());
        hasNone.set(loaded.accounts().isEmpty());
        relayerPaused.set(loaded.relayerPaused());
    }
}
