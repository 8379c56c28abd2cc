package org.caucus.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.wallet.Caucus;
import org.caucus.wallet.home.Home;
import org.caucus.wallet.sample.Demo;
import org.caucus.wallet.signing.Review;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;

/** {@code demo}. */
@Command(name = "demo", description = "Play a whole 2-of-3 payment in a temporary home.")
final class DemoCommand implements Callable<Void>, Demo.Audience {

    private record Played(List<String> steps, List<Coin> recipientBalances) {}

    private final Invocation invocation;
    private final List<String> steps = new ArrayList<>();

    DemoCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public @Nullable Void call() throws IOException {
        Path home = Files.createTempDirectory("caucus-demo");
        try (Caucus caucus = invocation.host().open(new Home(home))) {
            say("Caucus plays a 2-of-3 payment in a temporary sandbox. Your own keys and accounts are not touched.");
            Coins received = new Demo(caucus, this).play();
            invocation
                    .print()
                    .result(new Played(steps, received.list()), "\nDone. To try it yourself, run 'caucus sample'.");
        } finally {
            delete(home);
        }
        return null;
    }

    @Override
    public void step(String heading) {
        steps.add(heading);
        say("\n" + steps.size() + ". " + heading);
    }

    @Override
    public void say(String line) {
        invocation.print().say(line);
    }

    @Override
    public void review(Review review) {
        invocation.print().review().of(review);
    }

    private static void delete(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
