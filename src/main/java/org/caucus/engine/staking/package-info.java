/**
 * The staking module: a fixed set of validators, delegations, unbonding and redelegation. Nothing is ever slashed, so
 * a share is always worth one base unit. Other modules read it through {@code StakeLedger} and hear of changes through
 * {@code DelegationHook}.
 */
@NullMarked
package org.caucus.engine.staking;

import org.jspecify.annotations.NullMarked;
