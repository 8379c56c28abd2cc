package org.caucus.wallet.network;

import java.net.URI;
import java.util.List;
import java.util.Optional;
import org.caucus.chain.Chain;
import org.caucus.wallet.home.Home;

/** Opens chains. The wallet may not import their implementations, so the application provides this. */
public interface Connector extends WasmCheck {

    /** A remote chain, which is contacted only when it is asked something. */
    record Remote(Chain chain, Runnable disconnect) implements AutoCloseable {
        @Override
        public void close() {
            disconnect.run();
        }
    }

    /** Opens one of the home's two embedded chains, by its network's name. */
    Connection openSandbox(Home home, String name);

    /**
     * Reaches a chain through its nodes.
     *
     * @param chainId what each of them must serve, if that is known yet
     */
    Remote reach(List<URI> endpoints, Optional<String> chainId);
}
