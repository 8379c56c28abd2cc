package org.caucus.wallet.network;

import java.util.Optional;
import org.caucus.chain.Chain;
import org.caucus.chain.SandboxControls;

/**
 * An open chain with its profile.
 *
 * @param controls present only in a sandbox
 */
public record Connection(Network network, Chain chain, Optional<SandboxControls> controls, Runnable disconnect) {}
