/**
 * Lets an offline machine check what a proposal says. The online one gathers the evidence from its node; the offline
 * one pins a chain's validators once, and from then on believes only what they have signed.
 */
@NullMarked
package org.caucus.wallet.proof;

import org.jspecify.annotations.NullMarked;
