/**
 * The messages of token-bound accounts and of their CW83 registry. The forms of CW83 2.x follow cw-tba 0.11, and those
 * of 1.x follow cw-extra 1.0.1.
 */
@NullMarked
package org.caucus.protocol.tba;

import org.jspecify.annotations.NullMarked;
