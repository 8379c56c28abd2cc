package org.caucus.chain;

import java.time.Duration;
import java.util.List;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BlockInfo;
import org.caucus.cosmos.Coin;

/** What only a sandbox can do: make money, move time, hold packets back, and change what a real chain fixes at genesis. */
public interface SandboxControls {

    enum Role {
        FACTORY_OWNER,
        ABSTRACT_ACCOUNT_AUTHORITY,
        COMPLIANCE_OPERATOR,
        NOTARY_AUTHORITY
    }

    /** Gives the address new play money, and says how much. */
    Coin faucet(Address recipient);

    /** Moves the clock of both chains forward for good, with as many empty blocks as that time would have brought. */
    BlockInfo advanceClock(Duration by);

    void grantRole(Role role, Address holder);

    /** The one relayer between the two sandbox chains. */
    Relayer relayer();

    /** The type URLs that interchain accounts may run on this chain. The sole entry "*" allows all. */
    List<String> allowList();

    void setAllowList(List<String> typeUrls);
}
