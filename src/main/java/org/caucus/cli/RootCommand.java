package org.caucus.cli;

import java.util.List;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code caucus} by itself, which opens the window. */
@Command(
        name = "caucus",
        description = "A multisig wallet for the members of Cosmos DAOs. With no command, opens the window.",
        versionProvider = RootCommand.Version.class,
        footer = {
            "",
            "An AMOUNT is 1500000ucau or 1.5CAU. An ADDRESS may also be the name of a key or",
            "an account. Exit status: 0 done, 1 refused or failed, 2 wrong usage."
        })
final class RootCommand implements Runnable {

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "Caucus "
                        + Objects.requireNonNullElse(Cli.class.getPackage().getImplementationVersion(), "(unpackaged)")
            };
        }
    }

    private final Invocation invocation;

    @Mixin
    final GlobalOptions options;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Print the version.")
    boolean version;

    RootCommand(Invocation invocation) {
        this.invocation = invocation;
        this.options = invocation.options();
    }

    @Override
    public void run() {
        invocation.host().showWindow(invocation.caucus(), List.of());
    }
}
