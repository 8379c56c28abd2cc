package org.caucus.app;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.stage.Window;
import org.caucus.chain.Sleeper;
import org.caucus.cli.Cli;
import org.caucus.cli.Host;
import org.caucus.keys.Argon2id;
import org.caucus.wallet.Caucus;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.home.Home;
import org.caucus.wallet.keyring.SampleKey;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.sample.SampleDao;

/**
 * Goes once through the usual commands and screens, in an empty home that its one argument names. The installer's build
 * runs it on the new image, where Java keeps the classes that it loads for a quick start. It fails if the image is
 * missing anything that they need.
 */
public final class Rehearsal {

    private static final Duration PATIENCE = Duration.ofMinutes(1);
    private static final Duration GLANCE = Duration.ofMillis(500);

    /** The ids of the buttons to press. */
    private static final List<String> TOUR = List.of(
            "tab-proposals",
            "vote-yes",
            "cancel",
            "tab-history",
            "tab-interchain",
            "new-proposal",
            "files",
            "transactions",
            "nfts",
            "select-all",
            "notary",
            "contracts",
            "identity",
            "contacts",
            "keys",
            "settings",
            "new-account",
            "import-account",
            "add-network",
            "welcome");

    private final Wiring wiring = new Wiring(Argon2id.STANDARD, Clock.systemUTC(), Sleeper.REAL);
    private final Path home;

    private Rehearsal(Path home) {
        this.home = home;
    }

    public static void main(String[] arguments) {
        Rehearsal rehearsal = new Rehearsal(Path.of(arguments[0]));
        rehearsal.commands();
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> {
            System.err.println("The rehearsal failed: " + failure);
            System.exit(1);
        });
        new Thread(Rehearsal::tour).start();
        rehearsal.run();
        System.exit(0);
    }

    private void commands() {
        run("demo");
        try (Caucus caucus = wiring.open(new Home(home))) {
            Account account = new SampleDao(caucus).open();
            String chair = SampleKey.CHAIR.keyName();
            run("nft", "create-collection", "seats", "--symbol", "SEAT", "--from", chair);
            run("nft", "mint", "seat", "--collection", "seats", "--count", "30", "--from", chair);
            Host.Server node = wiring.serve(caucus.session(Network.SANDBOX).chain(), 0);
            try {
                run(
                        "network",
                        "add",
                        "served",
                        "--rpc",
                        node.uri().toString(),
                        "--prefix",
                        "caucus",
                        "--gas-price",
                        "0.025ucau");
                run(
                        "--network",
                        "served",
                        "account",
                        "import",
                        "Sample",
                        account.wallet().toString());
                run("--network", "served", "--json", "proposal", "list", "Sample");
            } finally {
                node.stop().run();
            }
        }
    }

    private void run(String... words) {
        String[] arguments = Stream.concat(Stream.of("--home", home.toString(), "--yes"), Stream.of(words))
                .toArray(String[]::new);
        if (new Cli(wiring, new SystemTerminal()).run(arguments) != 0) {
            throw new IllegalStateException("'caucus " + String.join(" ", words) + "' failed.");
        }
    }

    private static void tour() {
        TOUR.forEach(id -> await("the button " + id, () -> press(id)));
        await("the window's end", () -> {
            List.copyOf(Window.getWindows()).forEach(Window::hide);
            return true;
        });
    }

    private static boolean press(String id) {
        Optional<Node> button = Window.getWindows().stream()
                .flatMap(window -> Stream.ofNullable(window.getScene().lookup("#" + id)))
                .filter(node -> !node.isDisabled())
                .findFirst();
        button.map(ButtonBase.class::cast).ifPresent(ButtonBase::fire);
        return button.isPresent();
    }

    private static void await(String what, BooleanSupplier step) {
        Instant end = Instant.now().plus(PATIENCE);
        do {
            if (Instant.now().isAfter(end)) {
                throw new IllegalStateException("It waited in vain for " + what + ".");
            }
            LockSupport.parkNanos(GLANCE.toNanos());
        } while (!succeedsInTheWindow(step));
    }

    private static boolean succeedsInTheWindow(BooleanSupplier step) {
        try {
            return CompletableFuture.supplyAsync(step::getAsBoolean, Platform::runLater)
                    .join();
        } catch (IllegalStateException toolkitNotStartedYet) {
            return false;
        }
    }
}
