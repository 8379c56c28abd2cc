package org.caucus.wallet.interchain;

import java.util.List;
import java.util.Optional;
import org.caucus.cosmos.proto.channel.State;
import org.caucus.protocol.ibc.ChannelEnd;
import org.caucus.protocol.ica.ChannelOptions;
import org.caucus.wallet.ibc.Controller;
import org.caucus.wallet.ibc.Link;
import org.caucus.wallet.ibc.Links;
import org.caucus.wallet.ibc.Searches;
import org.caucus.wallet.interchain.InterchainAccount.Phase;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.words.SafeText;

/** Where a controller's channel stands, and what that asks of the user. */
record Handshake(Phase phase, Optional<Note> note) {

    static Handshake of(Controller controller, Node node, Searches searches) {
        if (controller.isOpen()) {
            return new Handshake(Phase.OPEN, Optional.empty());
        }
        if (controller.channel().isPresent() && !hasBegunAgain(controller, node, searches)) {
            return new Handshake(Phase.CLOSED, controller.whyCannotSend().map(Note::warning));
        }
        // A new channel may be asked for over another connection than the last one had.
        Optional<Link> link = controller.options().flatMap(options -> new Links(node).link(options.connectionId()));
        Optional<String> asked = controller.options().map(ChannelOptions::counterpartyConnectionId);
        if (link.isPresent() && !asked.equals(link.map(Link::hostConnection))) {
            return new Handshake(
                    Phase.STALLED,
                    Optional.of(Note.warning(
                            "The handshake is stalled. Check the host's connection id: the controller asks for %s, but the other end of %s is %s. Propose to open the channel anew, which corrects that."
                                    .formatted(
                                            SafeText.line(asked.orElse("")),
                                            link.get().connection(),
                                            link.get().hostConnection()))));
        }
        String over = link.map(known ->
                        " If this lasts, check that one serves %s here and %s on the host, and that the host allows interchain accounts."
                                .formatted(known.connection(), known.hostConnection()))
                .orElse("");
        return new Handshake(
                Phase.OPENING,
                Optional.of(Note.info(
                        "The handshake waits for a relayer, and nothing can be sent until it has ended." + over)));
    }

    /** Until a new channel is open the controller tells only of the old one. */
    private static boolean hasBegunAgain(Controller controller, Node node, Searches searches) {
        return searches.of("channel_open_init.port_id", controller.port()).stream()
                .flatMap(List::stream)
                .flatMap(result -> result.events().stream())
                .filter(event -> event.type().equals("channel_open_init")
                        && event.value("port_id").equals(Optional.of(controller.port())))
                .reduce((earlier, later) -> later)
                .flatMap(event -> event.value("channel_id"))
                .flatMap(id -> new Links(node).channel(new ChannelEnd(controller.port(), id)))
                .filter(channel -> channel.getState() == State.STATE_INIT)
                .isPresent();
    }
}
