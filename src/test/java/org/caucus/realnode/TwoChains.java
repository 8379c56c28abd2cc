package org.caucus.realnode;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.caucus.cosmos.Uint64;

/** Two real chains on loopback, joined by a connection and a transfer channel, with Hermes relaying between them. */
public final class TwoChains implements AutoCloseable {
    private static final Path SCRIPT = Path.of("src/test/real-node/relayer").toAbsolutePath();

    /** On a small machine, Hermes falls ever further behind chains that are much faster. */
    private static final Duration BLOCK_PAUSE = Duration.ofMillis(500);

    /** No id is the same on both sides, so that a test notices when the two are mixed up. */
    private static final int FIRST_ID_ON_HOST = 7;

    private final RealChain home;
    private final RealChain host;
    private final Ends connection;
    private final Ends transferChannel;

    /** What each chain calls the same connection or channel. */
    public record Ends(String onHome, String onHost) {}

    private TwoChains(RealChain home, RealChain host) {
        this.home = home;
        this.host = host;
        List<String> ids =
                List.of(relayer("connect", home.folder(), host.folder()).split(" "));
        connection = new Ends(ids.get(0), ids.get(1));
        transferChannel = new Ends(ids.get(2), ids.get(3));
        resumeRelayer();
    }

    /** Builds what the cache lacks first. If a step fails, nothing is left running. */
    public static TwoChains start() throws IOException {
        Program.run(SCRIPT.getParent(), "", List.of(SCRIPT, "build"));
        List<RealChain> started = new ArrayList<>();
        try {
            started.add(new RealChain("real-1", RealChain.DENOM, BLOCK_PAUSE, 0));
            started.add(new RealChain("real-host-1", "uhost", BLOCK_PAUSE, FIRST_ID_ON_HOST));
            return new TwoChains(started.get(0), started.get(1));
        } catch (IOException | RuntimeException | AssertionError e) {
            for (RealChain chain : started) {
                chain.close();
            }
            throw e;
        }
    }

    /** Where the account and its controller live. */
    public RealChain home() {
        return home;
    }

    /** Where the interchain account lives. It allows every type of message, and has the same address prefix. */
    public RealChain host() {
        return host;
    }

    public Ends connection() {
        return connection;
    }

    public Ends transferChannel() {
        return transferChannel;
    }

    /** The code of cw-ica-controller 0.6.0 on the home chain. */
    public Uint64 controllerCode() {
        return home.code(Build.CONTROLLER);
    }

    /**
     * Ends Hermes. Let the packets under way settle first: on its return Hermes looks at only the first unsettled packet
     * of a channel, and overlooks the later ones if the host has received that one.
     */
    public void pauseRelayer() {
        relayer("stop");
    }

    /** Starts Hermes, which begins with what waits. It does not wait for that to be delivered. */
    public void resumeRelayer() {
        relayer("start");
    }

    @Override
    public void close() throws IOException {
        try (home;
                host) {
            pauseRelayer();
        }
    }

    /** Its files lie in the home chain's folder, and are deleted with it. */
    private String relayer(String command, Object... arguments) {
        List<Object> line =
                new ArrayList<>(List.of(SCRIPT, command, home.folder().resolve("relayer")));
        line.addAll(List.of(arguments));
        return Program.run(home.folder(), "", line);
    }
}
