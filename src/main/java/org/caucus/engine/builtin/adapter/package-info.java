/**
 * The contract that is an issuer of the compliance module. It stands in for the Solidity adapter of Swisstronik's
 * documentation, and reaches the module by the calls that stand in for its precompile.
 */
@NullMarked
package org.caucus.engine.builtin.adapter;

import org.jspecify.annotations.NullMarked;
