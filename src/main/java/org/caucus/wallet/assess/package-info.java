/**
 * Puts a review together: it has messages decoded and judged, and works out their effects by simulation. Only this
 * part of a review asks the chain.
 */
@NullMarked
package org.caucus.wallet.assess;

import org.jspecify.annotations.NullMarked;
