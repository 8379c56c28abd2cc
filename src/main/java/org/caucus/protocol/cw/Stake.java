package org.caucus.protocol.cw;

import org.caucus.cosmos.Coin;
import org.caucus.cosmos.proto.staking.DelegationResponse;

/** One address's stake with one validator, as a contract is told: CosmWasm's {@code Delegation}. */
public record Stake(String delegator, String validator, Coin amount) {

    public static Stake of(DelegationResponse stake) {
        return new Stake(
                stake.getDelegation().getDelegatorAddress(),
                stake.getDelegation().getValidatorAddress(),
                Coin.fromProto(stake.getBalance()));
    }
}
