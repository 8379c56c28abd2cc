package org.caucus.wallet.ibc;

import java.util.Optional;
import java.util.function.Function;
import org.caucus.chain.ChainException;

/** The user's other networks. */
public interface Hosts {

    Hosts NONE = chainId -> Optional.empty();

    /** Nothing if the user has no network with that chain id, or none whose nodes answer. */
    Optional<Host> reach(String chainId);

    /** Runs a reading on the controller's host. A host that is away must never keep the account's own chain from being read. */
    default <T> Optional<T> read(Controller controller, Function<Host, T> reading) {
        try {
            return controller
                    .link()
                    .flatMap(link -> reach(link.hostChainId()))
                    .filter(host -> host.knows(controller))
                    .map(reading);
        } catch (ChainException away) {
            return Optional.empty();
        }
    }

    /** Why {@link #read} gave nothing, and what to do. */
    static String whyUnreached(Controller controller) {
        return "None of your networks answers for " + controller.hostName()
                + " and has this channel. Add a network for that chain, or check its nodes.";
    }
}
