/**
 * Rebuilds an account's past from the events of the transactions that a node can find. It checks the result against
 * the chain's present state, and says wherever the two differ.
 */
@NullMarked
package org.caucus.wallet.history;

import org.jspecify.annotations.NullMarked;
