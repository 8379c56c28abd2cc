/**
 * The built-in Wallet: cw1-whitelist, which also obeys itself in matters of its admins.
 */
@NullMarked
package org.caucus.engine.builtin.proxy;

import org.jspecify.annotations.NullMarked;
