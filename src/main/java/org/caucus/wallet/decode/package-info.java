/**
 * Turns messages into plain words, with every nested layer opened, and notes what they do for the risk rules. What
 * cannot be decoded is shown raw and flagged, never left out.
 */
@NullMarked
package org.caucus.wallet.decode;

import org.jspecify.annotations.NullMarked;
