/**
 * What can go wrong, in the one form that both fronts show: a sentence, and the chain's original words behind it.
 */
@NullMarked
package org.caucus.wallet.problem;

import org.jspecify.annotations.NullMarked;
