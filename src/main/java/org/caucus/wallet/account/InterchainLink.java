package org.caucus.wallet.account;

import java.util.Optional;
import org.caucus.cosmos.BadValueException;
import org.caucus.protocol.ibc.IbcChannel;
import org.caucus.wallet.network.Network;
import org.jspecify.annotations.Nullable;

/**
 * Where a Factory points a new account's interchain controller. It insists on making one.
 *
 * @param ordering left out unless the host is known to support it
 */
public record InterchainLink(
        String connection, String hostConnection, String hostChainId, IbcChannel.@Nullable Order ordering) {

    public static final String FIRST_CONNECTION = "connection-0";

    private static final InterchainLink SANDBOX =
            new InterchainLink(FIRST_CONNECTION, FIRST_CONNECTION, "caucus-host", IbcChannel.Order.UNORDERED);

    public InterchainLink {
        checkConnection(connection);
        checkConnection(hostConnection);
    }

    public static void checkConnection(String id) {
        if (!id.matches("connection-[0-9]{1,20}")) {
            throw new BadValueException("An IBC connection's id looks like connection-0.");
        }
    }

    /** The link to use unless the user names another. */
    public static InterchainLink usualOn(Network network) {
        return network.sandboxName().equals(Optional.of(Network.SANDBOX))
                ? SANDBOX
                : new InterchainLink(FIRST_CONNECTION, FIRST_CONNECTION, "", null);
    }
}
