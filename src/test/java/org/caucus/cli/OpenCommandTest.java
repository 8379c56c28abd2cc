package org.caucus.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.caucus.app.Wiring;
import org.caucus.chain.Chain;
import org.caucus.chain.Sleeper;
import org.caucus.testing.TestClock;
import org.caucus.testing.TestHome;
import org.caucus.wallet.Caucus;
import org.caucus.wallet.files.FileKind;
import org.caucus.wallet.home.Home;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class OpenCommandTest implements Host {

    private final Wiring wiring = new Wiring(TestHome.CHEAP, new TestClock(), Sleeper.REAL);
    private final List<List<Path>> windows = new ArrayList<>();

    @TempDir
    Path folder;

    @Test
    void windowOpensWithNoCommandOrWithNoFiles() {
        assertThat(List.of(run(), run("--home", folder.toString()), run("open")))
                .containsOnly(0);
        assertThat(windows).containsExactly(List.of(), List.of(), List.of());
    }

    @Test
    void windowOpensOnTheFiles() {
        assertThat(run("open", "one.json", "vote")).isZero();
        assertThat(windows).containsExactly(List.of(Path.of("one.json"), Path.of("vote")));
    }

    @Test
    void fileOfOursNeedsNoCommand() {
        assertThat(run("Rent.CAUCUS-REQUEST")).isZero();
        assertThat(run("rent.json")).isEqualTo(2);
        assertThat(windows).containsExactly(List.of(Path.of("Rent.CAUCUS-REQUEST")));
    }

    @Test
    void homeThatIsNamedLikeACommandIsNotTakenForOne() {
        assertThat(run("--home", "key", "open", "a")).isZero();
        assertThat(windows).containsExactly(List.of(Path.of("a")));
    }

    @ParameterizedTest
    @EnumSource(names = {"PROPOSAL", "REQUEST", "SIGNED"})
    void installersKnowTheEndingThatTheWindowSuggests(FileKind kind) throws IOException {
        String ending = kind.ending().substring(1);

        assertThat(Files.readString(Path.of("installer/linux/caucus.xml"))).contains("\"*." + ending + "\"");
        assertThat(Files.readAllLines(Path.of("installer/windows", ending.replace("caucus-", "") + ".properties")))
                .contains("extension=" + ending);
    }

    private int run(String... arguments) {
        return new Cli(this, new ScriptedTerminal(Map.of(), "", (prompt, screen) -> Optional.empty())).run(arguments);
    }

    @Override
    public Home defaultHome() {
        return new Home(folder);
    }

    @Override
    public Caucus open(Home home) {
        return wiring.open(defaultHome());
    }

    @Override
    public Server serve(Chain chain, int port) {
        return wiring.serve(chain, port);
    }

    @Override
    public void showWindow(Caucus caucus, List<Path> files) {
        windows.add(files);
    }
}
