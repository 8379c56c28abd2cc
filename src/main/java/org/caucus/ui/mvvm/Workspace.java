package org.caucus.ui.mvvm;

import java.util.function.Function;
import org.caucus.cosmos.Address;
import org.caucus.protocol.vote.Status;
import org.caucus.wallet.Caucus;
import org.caucus.wallet.Session;
import org.caucus.wallet.ibc.Packet;
import org.caucus.wallet.keyring.Keyring;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.proposal.Proposal;

/** What a view model is given to work with. */
public record Workspace(
        Caucus caucus,
        Session session,
        Background background,
        Navigator navigator,
        Function<Workspace, Dialogs> dialogsOf) {

    /** Dialogs that act on this workspace's network. */
    public Dialogs dialogs() {
        return dialogsOf.apply(this);
    }

    public Network network() {
        return session.network();
    }

    public Keyring keyring() {
        return caucus.keyring();
    }

    public Activity newActivity() {
        return new Activity(background);
    }

    /** Has the faucet give to the address, and says so. */
    public void askFaucet(Activity activity, Address recipient, String name) {
        activity.write(
                "Asking the faucet…",
                () -> session.sandbox().faucet(recipient),
                gift -> navigator.announce(name + " got " + network().amounts().format(gift) + "."));
    }

    /** Says where a proposal stands after the user has acted on it. An execution is a success only once its packets are. */
    public void tellOf(Proposal proposal) {
        if (proposal.delivery()
                .filter(abroad -> abroad.state() != Packet.State.SUCCEEDED)
                .isPresent()) {
            navigator.caution("Proposal " + proposal.id() + " was " + proposal.standing() + ".");
        } else if (proposal.status() == Status.EXECUTION_FAILED) {
            navigator.caution(proposal.summary());
        } else {
            navigator.announce(proposal.summary());
        }
    }
}
