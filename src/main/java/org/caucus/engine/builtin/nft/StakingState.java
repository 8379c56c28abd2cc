package org.caucus.engine.builtin.nft;

import org.caucus.cosmos.Address;
import org.caucus.engine.builtin.Hooks;
import org.caucus.engine.builtin.Item;
import org.caucus.engine.builtin.Key;
import org.caucus.engine.builtin.Table;
import org.caucus.protocol.nft.ActiveThreshold;
import org.caucus.protocol.nft.StakingQuery;

/** What the staking contract stores, besides power and claims. */
final class StakingState {

    static final Item<Address> DAO = new Item<>("dao", Address.class);
    static final Item<StakingQuery.Terms> CONFIG = new Item<>("config", StakingQuery.Terms.class);
    static final Item<ActiveThreshold> THRESHOLD = new Item<>("active_threshold", ActiveThreshold.class);
    static final Hooks HOOKS = new Hooks("hooks", /* namesErrors= */ true);

    /** No query tells who has prepared a token, so this lies under the real contract's key. */
    static final Table<String, Address> PREPARERS = new Table<>("po", Key.TEXT, Address.class);

    record Staked() {}

    private static final Table<String, Staked> STAKES = new Table<>("snpw", Key.TEXT, Staked.class);

    private StakingState() {}

    static Table<String, Staked> stakesOf(Address staker) {
        return STAKES.under(Key.ADDRESS, staker);
    }
}
