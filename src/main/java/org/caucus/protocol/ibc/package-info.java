/**
 * IBC's channels, packets and acknowledgements, as contracts and events spell them.
 */
@NullMarked
package org.caucus.protocol.ibc;

import org.jspecify.annotations.NullMarked;
