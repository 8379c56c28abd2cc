/**
 * CometBFT's JSON-RPC, between a {@code Chain} and the wire. It imports only {@code cosmos} and {@code chain}.
 */
@NullMarked
package org.caucus.rpc;

import org.jspecify.annotations.NullMarked;
