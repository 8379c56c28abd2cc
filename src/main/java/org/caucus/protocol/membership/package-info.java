/**
 * The messages of the Membership contract, a cw4 group of addresses and weights with history.
 */
@NullMarked
package org.caucus.protocol.membership;

import org.jspecify.annotations.NullMarked;
