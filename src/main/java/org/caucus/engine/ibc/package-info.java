/**
 * IBC's core: the one connection, channels and their handshakes, and packets. It checks no proofs, so the messages
 * that would carry one are registered apart, where only the sandbox's relayer reaches them. What a packet means is up
 * to the {@link org.caucus.engine.ibc.Application} behind its port.
 */
@NullMarked
package org.caucus.engine.ibc;

import org.jspecify.annotations.NullMarked;
