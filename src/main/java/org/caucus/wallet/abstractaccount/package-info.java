/**
 * Abstract accounts, which are contracts that sign transactions: registering one, adding one that exists, and changing
 * the module as its authority or through governance. Once it is kept, an account is an identity of the keyring like
 * any other.
 */
@NullMarked
package org.caucus.wallet.abstractaccount;

import org.jspecify.annotations.NullMarked;
