/**
 * What the engine and the wallet must agree on about D-Chain's x/notary and x/vcv: asset ids, an invoice's JSON, the
 * fee, routes, and where a presentation travels. The messages that the module sends to an application's own contracts
 * are here too.
 */
@NullMarked
package org.caucus.protocol.notary;

import org.jspecify.annotations.NullMarked;
