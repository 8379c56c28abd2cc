/**
 * Proposals: drafting them, reading them with their tallies, and voting on, executing and closing them. The reasons
 * why someone cannot act are worked out here, for both fronts.
 */
@NullMarked
package org.caucus.wallet.proposal;

import org.jspecify.annotations.NullMarked;
