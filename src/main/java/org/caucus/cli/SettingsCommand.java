package org.caucus.cli;

import java.util.List;
import java.util.Optional;
import org.caucus.wallet.Caucus;
import org.caucus.wallet.home.Preferences;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.words.Durations;
import org.caucus.wallet.words.Fact;
import org.caucus.wallet.words.Phrases;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code settings}. */
@Command(name = "settings", description = "Show or change the settings.")
final class SettingsCommand implements Runnable {

    private record SettingsJson(String home, Preferences.Theme theme, int lockAfterMinutes) {}

    private final Invocation invocation;

    @Option(names = "--theme", paramLabel = "light|dark", description = "The window's theme.")
    Preferences.@Nullable Theme theme;

    @Option(
            names = "--lock-after",
            paramLabel = "TIME",
            description = "The idle time after which the window locks the keys, such as 5m.")
    @Nullable
    String lockAfter;

    SettingsCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public void run() {
        Caucus caucus = invocation.caucus();
        Optional.ofNullable(lockAfter)
                .map(time -> Refusal.about("--lock-after", () -> Durations.parse(time)))
                .ifPresent(caucus.keyring()::lockAfter);
        Optional.ofNullable(theme)
                .ifPresent(chosen -> caucus.preferences().update(current -> current.withTheme(chosen)));
        Preferences now = caucus.preferences().read();
        String home = caucus.home().folder().toString();
        invocation
                .print()
                .result(
                        new SettingsJson(home, now.theme(), now.lockAfterMinutes()),
                        () -> invocation
                                .print()
                                .facts(
                                        "",
                                        List.of(
                                                new Fact("Home", home),
                                                new Fact("Theme", Phrases.lower(now.theme())),
                                                new Fact("Lock after", Durations.roughly(now.lockAfter())))));
    }
}
