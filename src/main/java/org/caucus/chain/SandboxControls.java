package org.caucus.chain;

import java.time.Duration;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BlockInfo;
import org.caucus.cosmos.Coin;

/** What only a sandbox can do: make money, move time, and hand out the roles that a real chain fixes at genesis. */
public interface SandboxControls {

    enum Role {
        FACTORY_OWNER
    }

    /** Gives the address new play money, and says how much. */
    Coin faucet(Address recipient);

    /** Moves the chain's clock forward for good, with as many empty blocks as that time would have brought. */
    BlockInfo advanceClock(Duration by);

    void grantRole(Role role, Address holder);
}
