/**
 * The part of D-Chain's x/vcv that the notary needs. It maps each verifier type to a contract, and passes
 * presentations on to that.
 */
@NullMarked
package org.caucus.engine.vcv;

import org.jspecify.annotations.NullMarked;
