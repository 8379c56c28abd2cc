/**
 * What a signer or a voter is shown: actions, risks, effects and fingerprints, and the user's names for addresses.
 * These are values; other packages work them out.
 */
@NullMarked
package org.caucus.wallet.review;

import org.jspecify.annotations.NullMarked;
