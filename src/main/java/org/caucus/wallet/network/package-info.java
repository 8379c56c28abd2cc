/**
 * A network's profile, and typed questions to its chain. Everything that the wallet reads from a chain goes through
 * {@code Node}, which never learns whether the chain is the sandbox.
 */
@NullMarked
package org.caucus.wallet.network;

import org.jspecify.annotations.NullMarked;
