/**
 * The messages of the Wallet contract, a cw1-whitelist proxy that holds an account's funds and acts for its admins.
 */
@NullMarked
package org.caucus.protocol.proxy;

import org.jspecify.annotations.NullMarked;
