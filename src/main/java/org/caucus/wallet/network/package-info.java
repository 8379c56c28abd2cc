/**
 * A network's profile, and typed questions to its chain. The wallet asks them through {@code Node}, which never learns
 * whether the chain is the sandbox, or whether an answer is a remembered one.
 */
@NullMarked
package org.caucus.wallet.network;

import org.jspecify.annotations.NullMarked;
