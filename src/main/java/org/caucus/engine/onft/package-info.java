/**
 * OmniFlix's NFT module, x/onft: collections, and tokens that are minted, transferred and burned. Only the home chain
 * has it.
 */
@NullMarked
package org.caucus.engine.onft;

import org.jspecify.annotations.NullMarked;
