/**
 * The built-in Vote: cw3-flex-multisig with Nomos's options, which forwards what passes to the Wallet. The arithmetic
 * of the tally is in {@code protocol.vote}.
 */
@NullMarked
package org.caucus.engine.builtin.vote;

import org.jspecify.annotations.NullMarked;
