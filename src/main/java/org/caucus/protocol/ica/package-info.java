/**
 * The messages of the interchain account controller, which follow cw-ica-controller 0.6.0 and, where they are named
 * legacy, 0.1.1; and the packets and channel versions of ICS-27.
 */
@NullMarked
package org.caucus.protocol.ica;

import org.jspecify.annotations.NullMarked;
