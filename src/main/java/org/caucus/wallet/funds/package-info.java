/**
 * A single key's own money: its balance, and payments that need no vote.
 */
@NullMarked
package org.caucus.wallet.funds;

import org.jspecify.annotations.NullMarked;
