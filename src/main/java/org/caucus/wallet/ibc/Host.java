package org.caucus.wallet.ibc;

import org.caucus.cosmos.Address;
import org.caucus.protocol.ica.ChannelMetadata;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.review.Labels;

/**
 * The chain at a connection's other end, as one of the user's networks reaches it.
 *
 * @param labels the user's names on that network
 */
public record Host(Network network, Node node, Searches searches, Labels labels) {

    /** Whether it has the other end of the controller's channel. A client's chain id alone proves nothing. */
    public boolean knows(Controller controller) {
        return controller
                .channel()
                .flatMap(ours -> new Links(node)
                        .channel(ours.counterpartyEndpoint())
                        .filter(theirs -> theirs.getCounterparty()
                                        .getPortId()
                                        .equals(ours.endpoint().portId())
                                && theirs.getCounterparty()
                                        .getChannelId()
                                        .equals(ours.endpoint().channelId()))
                        .flatMap(theirs -> ChannelMetadata.parse(theirs.getVersion())))
                .map(ChannelMetadata::address)
                .equals(controller.account().map(Address::toString));
    }
}
