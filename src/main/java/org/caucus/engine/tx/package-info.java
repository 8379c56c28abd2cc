/**
 * The life of a transaction: decoding, the checks and the fee that come before its messages, then the messages, all or
 * nothing. It uses the auth and bank modules, and reaches the rest through the router.
 */
@NullMarked
package org.caucus.engine.tx;

import org.jspecify.annotations.NullMarked;
