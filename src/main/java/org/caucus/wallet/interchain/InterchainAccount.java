package org.caucus.wallet.interchain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.caucus.cosmos.Coins;
import org.caucus.wallet.ibc.Controller;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.stake.Stake;
import org.caucus.wallet.stake.Unbonding;
import org.caucus.wallet.words.Amounts;
import org.caucus.wallet.words.Durations;
import org.caucus.wallet.words.Fact;
import org.caucus.wallet.words.Phrases;
import org.caucus.wallet.words.SafeText;

/**
 * One interchain account, with all that is shown of it.
 *
 * @param notes why it cannot be used, and who else has power over it
 * @param holdings absent where the host cannot be asked
 */
public record InterchainAccount(
        Controller controller,
        InterchainAccount.Phase phase,
        List<Note> notes,
        Optional<InterchainAccount.Holdings> holdings,
        List<Timeline> packets,
        boolean complete) {

    public enum Phase {
        /** A handshake is under way, the first or a later one. */
        OPENING,
        /** The handshake names another connection than the host has. */
        STALLED,
        OPEN,
        CLOSED
    }

    /** What it has on its host. */
    public record Holdings(Network network, Coins balances, List<Stake> stakes, List<Unbonding> unbonding) {

        public List<Fact> facts() {
            Amounts amounts = network.amounts();
            List<Fact> facts = new ArrayList<>(List.of(new Fact("Holds", amounts.format(balances.list()))));
            stakes.forEach(stake -> facts.add(new Fact(
                    "Staked",
                    "%s with %s (%s)%s"
                            .formatted(
                                    amounts.format(stake.staked()),
                                    stake.validator().moniker(),
                                    stake.validator().operator(),
                                    stake.rewards().isEmpty()
                                            ? ""
                                            : ", and "
                                                    + amounts.format(
                                                            stake.rewards().list()) + " to claim"))));
            unbonding.forEach(leaving -> facts.add(new Fact(
                    "Unstaking", amounts.format(leaving.amount()) + ", until " + Durations.moment(leaving.paidOut()))));
            return facts;
        }
    }

    /** Whether a proposal to open a channel is the way forward. */
    public boolean needsReopening() {
        return controller.opensChannels() && (phase == Phase.CLOSED || phase == Phase.STALLED);
    }

    public List<Fact> facts() {
        List<Fact> facts = new ArrayList<>();
        facts.add(new Fact("Controller", controller.address() + ", version " + controller.version()));
        controller
                .link()
                .ifPresent(link -> facts.add(new Fact(
                        "Connection", link.connection() + " here, " + link.hostConnection() + " on the host")));
        controller
                .channel()
                .ifPresent(channel -> facts.add(new Fact(
                        "Channel",
                        SafeText.line("%s here, %s on the host; %s, %s"
                                .formatted(
                                        channel.endpoint().channelId(),
                                        channel.counterpartyEndpoint().channelId(),
                                        Phrases.lower(channel.order()),
                                        controller.encoding())))));
        return facts;
    }
}
