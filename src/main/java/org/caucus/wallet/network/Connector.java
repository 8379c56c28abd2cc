package org.caucus.wallet.network;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.caucus.chain.Chain;

/** Opens chains. The wallet may not import their implementations, so the application provides this. */
public interface Connector {

    /** A remote chain, which is contacted only when it is asked something. */
    record Remote(Chain chain, Runnable disconnect) implements AutoCloseable {
        @Override
        public void close() {
            disconnect.run();
        }
    }

    Connection openSandbox(Path file);

    /**
     * Reaches a chain through its nodes.
     *
     * @param chainId what each of them must serve, if that is known yet
     */
    Remote reach(List<URI> endpoints, Optional<String> chainId);
}
