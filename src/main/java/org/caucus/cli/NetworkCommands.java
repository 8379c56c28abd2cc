package org.caucus.cli;

import java.time.Instant;
import java.util.Map;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BlockInfo;
import org.caucus.cosmos.Uint64;
import org.caucus.wallet.network.Network;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;

/** {@code network …}. */
@Command(name = "network", description = "Show the network.")
final class NetworkCommands {

    private record NetworkJson(
            String name,
            String chainId,
            String prefix,
            String denom,
            String gasPrice,
            @Nullable Address factory,
            Map<String, Uint64> codeIds,
            boolean playMoney,
            long height,
            Instant time) {}

    private final Invocation invocation;

    NetworkCommands(Invocation invocation) {
        this.invocation = invocation;
    }

    @Command(description = "Show the network's chain, fee token, Factory and codes.")
    void show() {
        Network network = invocation.session().network();
        BlockInfo latest = invocation.session().latest();
        NetworkJson json = new NetworkJson(
                network.name(),
                network.chainId(),
                network.prefix(),
                network.gasPrice().denom(),
                network.gasPrice().toString(),
                network.factory(),
                network.codeIds(),
                network.playMoney(),
                latest.height(),
                latest.time());
        invocation.print().result(json, () -> invocation.print().facts("", network.facts(latest)));
    }
}
