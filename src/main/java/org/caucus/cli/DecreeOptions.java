package org.caucus.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.abstractaccount.Decree;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.words.Phrases;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that each change the abstractaccount module. */
final class DecreeOptions {

    @Option(
            names = "--support",
            paramLabel = "CODE_ID",
            split = ",",
            description = "A code that may become an account.")
    List<Uint64> added = new ArrayList<>();

    @Option(names = "--drop", paramLabel = "CODE_ID", split = ",", description = "A code that no longer may.")
    List<Uint64> removed = new ArrayList<>();

    @Option(names = "--actor", paramLabel = "ROLE=ADDRESS", description = "The contract for an actor's role.")
    Map<String, String> actors = new LinkedHashMap<>();

    @Option(
            names = "--authenticator",
            paramLabel = "ROLE=ADDRESS",
            description = "The contract for an authenticator's role.")
    Map<String, String> authenticators = new LinkedHashMap<>();

    @Option(names = "--max-gas-before", paramLabel = "GAS", description = "What a proxy may use before a transaction.")
    @Nullable
    Uint64 before;

    @Option(names = "--max-gas-after", paramLabel = "GAS", description = "What a proxy may use after it.")
    @Nullable
    Uint64 after;

    List<Decree> decrees(Invocation invocation) {
        List<Decree> decrees = new ArrayList<>();
        if (!added.isEmpty() || !removed.isEmpty()) {
            decrees.add(Refusal.about("--support and --drop", () -> Decree.Support.of(added, removed)));
        }
        actors.forEach((role, address) -> decrees.add(appointment(invocation, Decree.Directory.ACTOR, role, address)));
        authenticators.forEach(
                (role, address) -> decrees.add(appointment(invocation, Decree.Directory.AUTHENTICATOR, role, address)));
        invocation
                .session()
                .authority()
                .module()
                .gasLimitsWith(Optional.ofNullable(before), Optional.ofNullable(after))
                .ifPresent(decrees::add);
        return decrees;
    }

    private static Decree appointment(Invocation invocation, Decree.Directory directory, String role, String address) {
        String option = "--" + Phrases.lower(directory);
        return Refusal.about(
                option, () -> new Decree.Appointment(directory, role, invocation.address(option, address)));
    }
}
