/**
 * A {@code Chain} that is a real node, reached by CometBFT's JSON-RPC 0.34 or later over HTTP or HTTPS. A node is not
 * trusted to be quick, brief, on the right chain or well formed.
 */
@NullMarked
package org.caucus.rpc.client;

import org.jspecify.annotations.NullMarked;
