/**
 * The values that every Cosmos chain shares (addresses, coins, decimals, keys) and the building of transactions. It
 * imports nothing else of Caucus.
 */
@NullMarked
package org.caucus.cosmos;

import org.jspecify.annotations.NullMarked;
