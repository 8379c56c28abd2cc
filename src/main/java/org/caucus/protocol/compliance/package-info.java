/**
 * The queries and ids of Swisstronik's compliance module, and the messages of the adapter contract through which an
 * issuer verifies users. The EIP-712 text that a user signs for an adapter is here too, so that the contract and the
 * wallet hash the same bytes.
 */
@NullMarked
package org.caucus.protocol.compliance;

import org.jspecify.annotations.NullMarked;
