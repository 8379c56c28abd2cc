/**
 * The sample DAO that a newcomer can open, and the demo that plays a whole payment. Both only call the use cases, in
 * the sandbox.
 */
@NullMarked
package org.caucus.wallet.sample;

import org.jspecify.annotations.NullMarked;
