package org.caucus.protocol.nft;

import org.caucus.cosmos.Address;

/** Creates a group whose members are a staking contract's stakers. It must be made that contract's hook before anyone stakes. */
public record StakersInstantiate(Address staking) {

    /** Where the group keeps the staking contract's address, for raw queries. */
    public static final String KEY = "staking";
}
