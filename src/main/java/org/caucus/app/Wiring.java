package org.caucus.app;

import dev.dirs.ProjectDirectories;
import java.net.URI;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import org.caucus.chain.Chain;
import org.caucus.chain.Sleeper;
import org.caucus.cli.Host;
import org.caucus.cosmos.Token;
import org.caucus.engine.Deployment;
import org.caucus.engine.LinkedSandbox;
import org.caucus.engine.core.ChainSpec;
import org.caucus.engine.transfer.Transfers;
import org.caucus.engine.vm.CodeCheck;
import org.caucus.keys.Argon2id;
import org.caucus.protocol.cw.WasmBinary;
import org.caucus.rpc.client.Patience;
import org.caucus.rpc.client.RpcChain;
import org.caucus.rpc.server.RpcServer;
import org.caucus.wallet.Caucus;
import org.caucus.wallet.home.Home;
import org.caucus.wallet.network.Connection;
import org.caucus.wallet.network.Connector;
import org.caucus.wallet.network.Network;

/** Gives the wallet its chains, and the command line its server and its window. */
public record Wiring(Argon2id passwordCost, Clock clock, Sleeper sleeper) implements Host, Connector {

    @Override
    public Home defaultHome() {
        return new Home(Path.of(ProjectDirectories.from("org", "Caucus", "Caucus").dataDir));
    }

    @Override
    public Caucus open(Home home) {
        return new Caucus(home, this, passwordCost, clock, sleeper);
    }

    @Override
    public Connection openSandbox(Home home, String name) {
        boolean first = name.equals(Network.SANDBOX);
        ChainSpec spec = first ? ChainSpec.HOME : ChainSpec.HOST;
        Token foreign = (first ? ChainSpec.HOST : ChainSpec.HOME).feeToken();
        LinkedSandbox sandbox =
                LinkedSandbox.open(spec, home.chain(Network.SANDBOX), home.chain(Network.SANDBOX_HOST), clock);
        Deployment deployment = sandbox.deployment();
        Network network = new Network(
                name,
                spec.chainId(),
                List.of(),
                spec.prefix(),
                spec.minimumGasPrice(),
                Network.USUAL_GAS_MARGIN,
                List.of(spec.feeToken(), Transfers.voucherOf(foreign)),
                deployment.factory(),
                deployment.codeIds(),
                deployment.extraModules(),
                deployment.tbaRegistry().orElse(null),
                null);
        return new Connection(network, sandbox, Optional.of(sandbox), sandbox::close);
    }

    @Override
    public Remote reach(List<URI> endpoints, Optional<String> chainId) {
        RpcChain chain = new RpcChain(endpoints, chainId, Patience.USUAL, clock, sleeper);
        return new Remote(chain, chain::close);
    }

    @Override
    public Report check(WasmBinary code) {
        CodeCheck check = CodeCheck.of(code);
        return new Report(check.entryPoints(), check.capabilities(), check.lacking(), check.faults());
    }

    @Override
    public Server serve(Chain chain, int port) {
        RpcServer server = RpcServer.start(chain, port);
        return new Server(server.uri(), server::close);
    }

    @Override
    public void showWindow(Caucus caucus, List<Path> files) {
        Desktop.show(caucus, files);
    }
}
