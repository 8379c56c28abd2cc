package org.caucus.app;

import java.time.Clock;
import org.caucus.chain.Sleeper;
import org.caucus.cli.Cli;
import org.caucus.keys.Argon2id;

/** Starts Caucus. It does not extend JavaFX's {@code Application}, so the command line never loads the toolkit. */
public final class Main {

    private Main() {}

    public static void main(String[] arguments) {
        System.exit(new Cli(new Wiring(Argon2id.STANDARD, Clock.systemUTC(), Sleeper.REAL), new SystemTerminal())
                .run(arguments));
    }
}
