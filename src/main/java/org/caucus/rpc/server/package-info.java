/**
 * Puts any {@code Chain} on a loopback port as a CometBFT 0.38 node, so that other programs can use the sandbox.
 */
@NullMarked
package org.caucus.rpc.server;

import org.jspecify.annotations.NullMarked;
