/**
 * The vocabulary that all CosmWasm contracts share: the messages that they dispatch, durations and expirations, and
 * the layout of their storage.
 */
@NullMarked
package org.caucus.protocol.cw;

import org.jspecify.annotations.NullMarked;
