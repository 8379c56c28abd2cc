/**
 * D-Chain's x/notary. An application registers a NotaryInfo that says how data must be verified, and users notarise
 * data under it for a fee that is burned. It reaches verifiers through {@code engine.vcv}.
 */
@NullMarked
package org.caucus.engine.notary;

import org.jspecify.annotations.NullMarked;
