/**
 * What a chain offers a wallet, shaped after a CometBFT node, and the results that it gives. The sandbox and the RPC
 * client both implement it, and it imports only {@code cosmos}.
 */
@NullMarked
package org.caucus.chain;

import org.jspecify.annotations.NullMarked;
