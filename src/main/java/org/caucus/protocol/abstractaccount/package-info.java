/**
 * The messages of D-Chain's abstractaccount module and of its proxies, the contracts that stand in for an account's
 * key. The form of a proxy's credential is here, so that the engine and the wallet cannot disagree on it.
 */
@NullMarked
package org.caucus.protocol.abstractaccount;

import org.jspecify.annotations.NullMarked;
