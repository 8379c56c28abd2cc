package org.caucus.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.testing.TestHome;
import org.caucus.wallet.RemoteScenario;

/** Runs command lines in the home of a {@link RemoteScenario}, each as a process of its own would. */
abstract class RemoteShell extends RemoteScenario {
    /** Each {@code %s} stands for the next value, which is one argument. */
    Run run(String line, Object... values) {
        Iterator<Object> next = List.of(values).iterator();
        String[] arguments = Stream.of(line.split(" ", -1))
                .map(word -> word.equals("%s") ? next.next().toString() : word)
                .toArray(String[]::new);
        Map<String, String> environment =
                Map.of("CAUCUS_HOME", home.folder().toString(), "CAUCUS_PASSWORD", TestHome.PASSWORD);
        ScriptedTerminal terminal = new ScriptedTerminal(environment, "", (prompt, screen) -> Optional.empty());
        Run run = terminal.finished(new Cli(wiring, terminal).run(arguments));
        assertThat(run.out() + run.err()).doesNotContain("Exception", "\tat ");
        return run;
    }

    Run remote(String line, Object... values) {
        return run(line + " --network remote", values);
    }
}
