/**
 * The two built-in proxies of abstract accounts: one key, and any k of n keys. They judge a credential when the chain
 * asks, and do nothing else.
 */
@NullMarked
package org.caucus.engine.builtin.signer;

import org.jspecify.annotations.NullMarked;
