package org.caucus.wallet.stake;

import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Decimal;

/**
 * Someone to stake with.
 *
 * @param moniker the name that it gave itself, safe to show; nothing makes it true or unique
 * @param active whether it is among those that make blocks, without which a stake earns nothing
 * @param commission its share of the rewards
 * @param tokens all that is staked with it
 */
public record Validator(
        Address operator, String moniker, boolean jailed, boolean active, Decimal commission, Coin tokens) {

    /** Its commission, or why a stake with it would earn nothing. */
    public String standing() {
        if (jailed) {
            return "jailed";
        }
        return active ? commission.percent() + " commission" : "inactive";
    }
}
