/**
 * The built-in interchain account controller. The sandbox has no IBC, so the controller keeps its owner and its
 * settings but never has a channel.
 */
@NullMarked
package org.caucus.engine.builtin.ica;

import org.jspecify.annotations.NullMarked;
