package org.caucus.cli;

import java.util.Objects;
import org.caucus.wallet.account.InterchainLink;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a Factory is to point a new account's interchain controller. */
final class LinkOptions {

    @Option(
            names = "--ica-connection",
            paramLabel = "ID",
            description = "With a Factory: the IBC connection to the other chain (default: connection-0).")
    @Nullable
    String connection;

    @Option(
            names = "--ica-host-connection",
            paramLabel = "ID",
            description = "That connection's id on the other chain (default: connection-0).")
    @Nullable
    String hostConnection;

    @Option(names = "--ica-chain-id", paramLabel = "ID", description = "The other chain's id, as a label.")
    @Nullable
    String hostChainId;

    InterchainLink over(InterchainLink usual) {
        return new InterchainLink(
                Objects.requireNonNullElse(connection, usual.connection()),
                Objects.requireNonNullElse(hostConnection, usual.hostConnection()),
                Objects.requireNonNullElse(hostChainId, usual.hostChainId()),
                usual.ordering());
    }
}
