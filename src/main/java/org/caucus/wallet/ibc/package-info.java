/**
 * Reads IBC through {@code Chain} alone: connections, channels, controllers, and from events where each packet stands.
 * It works alike between the two sandbox chains and between two real ones.
 */
@NullMarked
package org.caucus.wallet.ibc;

import org.jspecify.annotations.NullMarked;
