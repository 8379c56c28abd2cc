/**
 * The messages of the Vote contract, a cw3 multisig, and its tally arithmetic. The engine decides by these rules, and
 * the wallet explains by them.
 */
@NullMarked
package org.caucus.protocol.vote;

import org.jspecify.annotations.NullMarked;
