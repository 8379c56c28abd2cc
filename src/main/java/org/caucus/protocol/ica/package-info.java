/**
 * The messages of the interchain account controller, which follow cw-ica-controller 0.6.0.
 */
@NullMarked
package org.caucus.protocol.ica;

import org.jspecify.annotations.NullMarked;
