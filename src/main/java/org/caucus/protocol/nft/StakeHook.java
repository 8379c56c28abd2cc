package org.caucus.protocol.nft;

import java.util.List;
import org.caucus.cosmos.Address;
import org.caucus.protocol.json.Union;

/** What a staking contract sends to each contract that is registered as its hook. */
@Union
public sealed interface StakeHook {

    @Union
    sealed interface NftStakeChangeHook extends StakeHook {

        record Stake(Address addr, String tokenId) implements NftStakeChangeHook {}

        record Unstake(Address addr, List<String> tokenIds) implements NftStakeChangeHook {}
    }
}
