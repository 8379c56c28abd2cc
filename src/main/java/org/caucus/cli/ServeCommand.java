package org.caucus.cli;

import org.caucus.wallet.network.Network;
import org.caucus.wallet.problem.Refusal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code serve}. */
@Command(name = "serve", description = "Serve the sandbox as a CometBFT RPC endpoint on 127.0.0.1, until stopped.")
final class ServeCommand implements Runnable {

    private static final int MAX_PORT = 65_535;

    private record Serving(String rpc, int port, String chainId) {}

    private final Invocation invocation;

    @Option(
            names = "--port",
            paramLabel = "N",
            description = "The port; 0 takes any free one (default: ${DEFAULT-VALUE}).")
    int port = 26_657;

    ServeCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public void run() {
        Network network = invocation.session().network();
        if (!network.isSandbox()) {
            throw new Refusal("Only the sandbox can be served.");
        }
        if (port < 0 || port > MAX_PORT) {
            throw new Refusal("--port: a port is a number from 0 to " + MAX_PORT + ".");
        }
        Host.Server server = invocation.host().serve(invocation.session().chain(), port);
        try {
            invocation
                    .print()
                    .result(
                            new Serving(server.uri().toString(), server.uri().getPort(), network.chainId()),
                            "Serving " + network.chainId() + " at " + server.uri() + ". Stop with Ctrl+C.");
            Thread.currentThread().join();
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        } finally {
            server.stop().run();
        }
    }
}
