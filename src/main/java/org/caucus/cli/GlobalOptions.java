package org.caucus.cli;

import java.nio.file.Path;
import org.caucus.wallet.network.Network;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/**
 * The options that may stand before or after any command. The flags state their default, since picocli would otherwise
 * turn off one that stands in both places.
 */
final class GlobalOptions {

    @Option(
            names = "--home",
            paramLabel = "DIR",
            scope = ScopeType.INHERIT,
            description = "Where keys and accounts are kept (or CAUCUS_HOME).")
    @Nullable
    Path home;

    @Option(
            names = "--network",
            paramLabel = "NAME",
            scope = ScopeType.INHERIT,
            description = "The network to use (default: sandbox).")
    String network = Network.SANDBOX;

    @Option(
            names = "--json",
            defaultValue = "false",
            scope = ScopeType.INHERIT,
            description = "Print one JSON value; all else goes to standard error.")
    boolean json;

    @Option(
            names = "--password-file",
            paramLabel = "FILE",
            scope = ScopeType.INHERIT,
            description = "A file with the keystore password (or CAUCUS_PASSWORD).")
    @Nullable
    Path passwordFile;

    @Option(
            names = {"-y", "--yes"},
            defaultValue = "false",
            scope = ScopeType.INHERIT,
            description = "Do not ask for confirmation.")
    boolean yes;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;
}
