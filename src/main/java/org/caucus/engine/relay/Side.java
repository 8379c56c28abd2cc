package org.caucus.engine.relay;

import java.util.List;
import org.caucus.cosmos.Address;
import org.caucus.engine.core.Context;

/**
 * One chain as the relayer sees it.
 *
 * @param state at the block that the next transaction would get
 * @param legacyControllers the contracts that wait for a relayer to begin their handshakes
 */
public record Side(Context state, List<Address> legacyControllers) {

    String name() {
        return state.chain().chainId();
    }

    String relayer() {
        return state.chain().moduleAddress("relayer").toString();
    }
}
