package org.caucus.cli;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.compose.Destination;
import org.caucus.wallet.problem.Refusal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of {@code propose} that aim its actions at an interchain account. */
final class PacketOptions {

    @Option(names = "--ica", description = "Have the interchain account run the actions, on its host.")
    boolean ica;

    @Mixin
    final HostOption which = new HostOption();

    @Option(
            names = "--packet-timeout",
            paramLabel = "TIME",
            description = "How long the packet has to arrive once executed (default: 10m).")
    @Nullable
    String timeout;

    @Option(names = "--packet-memo", paramLabel = "TEXT", description = "A memo for the packet.")
    @Nullable
    String memo;

    /** Where the actions go: where these options say, or else where the draft had them go. */
    Optional<Destination> over(Optional<Destination> drafted, Invocation invocation, Account account) {
        Optional<Destination> chosen = ica && (which.host != null || drafted.isEmpty())
                ? Optional.of(Destination.of(which.of(invocation, account).address()))
                : drafted;
        if (chosen.isEmpty() && Stream.of(which.host, timeout, memo).anyMatch(Objects::nonNull)) {
            throw new Refusal("--host, --packet-timeout and --packet-memo go with --ica.");
        }
        return chosen.map(usual -> new Destination(
                usual.controller(),
                Objects.requireNonNullElse(timeout, usual.timeout()),
                Objects.requireNonNullElse(memo, usual.memo())));
    }
}
