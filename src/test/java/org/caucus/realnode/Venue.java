package org.caucus.realnode;

import java.util.UUID;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Uint64;
import org.caucus.wallet.Caucus;
import org.caucus.wallet.Session;

/** Where a scenario is played. It holds all that a scenario may do differently in the sandbox and on a real node. */
interface Venue {
    /** Makes the network known to the home, with what it needs to create accounts, and gives its name. */
    String join(Caucus caucus);

    String denom();

    String symbol();

    void coverFeesOf(Session session, Address key);

    /** Gives 1,000 of the fee token. */
    void fund(Session session, Address holder);

    /** In base units of the fee token. */
    long balance(Session session, Address holder);

    void reachHeight(Session session, long height);

    Uint64 cw20Code(Session session);

    /** Sees to it that the chain's own governance has a proposal to vote on, and gives its title. */
    String openGovProposal();

    /** The sandbox does by a decision of its own, and cw-plus 2.0.0 does not. */
    boolean refundsOnEarlyRejection();

    /** The sandbox has no such module. */
    boolean hasAuthz();

    /** CosmWasm takes 128 KiB under one key, and so in one proposal. */
    boolean limitsStoredValues();

    static Address newAddress(String prefix) {
        return Address.of(
                prefix, Bytes.sha256(Bytes.utf8(UUID.randomUUID().toString())).substring(0, 20));
    }
}
