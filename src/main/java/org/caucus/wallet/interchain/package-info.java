/**
 * An account's interchain accounts: keeping their controllers, adding one, and reading each with its host's balances
 * and its packets.
 */
@NullMarked
package org.caucus.wallet.interchain;

import org.jspecify.annotations.NullMarked;
