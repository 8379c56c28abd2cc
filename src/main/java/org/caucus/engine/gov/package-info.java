/**
 * The gov module: the chain's own proposals, their deposits, votes weighed by stake, and the running of what has
 * passed. It reads the staking module, moves coins through the bank, and reaches other modules through the router.
 */
@NullMarked
package org.caucus.engine.gov;

import org.jspecify.annotations.NullMarked;
