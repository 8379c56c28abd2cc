/**
 * The built-in interchain account controllers, which follow cw-ica-controller 0.6.0 and 0.1.1 and keep their state
 * under its storage keys. Each owns an IBC port, and sends its owner's messages to the account that the other chain
 * keeps for it.
 */
@NullMarked
package org.caucus.engine.builtin.ica;

import org.jspecify.annotations.NullMarked;
