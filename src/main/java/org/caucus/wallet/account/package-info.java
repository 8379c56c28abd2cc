/**
 * Super Accounts: the ones that the user keeps, their state on the chain, and creating and importing them.
 */
@NullMarked
package org.caucus.wallet.account;

import org.jspecify.annotations.NullMarked;
