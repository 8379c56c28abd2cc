/**
 * A network's facts, a look-up of any address's balance, and the controls that only the sandbox has.
 */
@NullMarked
package org.caucus.ui.network;

import org.jspecify.annotations.NullMarked;
