/**
 * The bank module: balances, supply and transfers. It opens an account with the auth module for each new recipient.
 */
@NullMarked
package org.caucus.engine.bank;

import org.jspecify.annotations.NullMarked;
