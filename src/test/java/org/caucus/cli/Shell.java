package org.caucus.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import org.caucus.app.Wiring;
import org.caucus.chain.Sleeper;
import org.caucus.cosmos.Bytes;
import org.caucus.keys.KnownKeys;
import org.caucus.testing.TestClock;
import org.caucus.testing.TestHome;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Runs command lines in a new home, each as a process of its own would, and checks that none leaks a secret or a trace. */
public abstract class Shell {
    private static final Pattern WORD = Pattern.compile("\\[(.*?)]|\\S+");

    protected final Map<String, String> environment = new HashMap<>();

    @TempDir
    protected Path folder;

    protected final TestClock clock = new TestClock();
    protected final Wiring wiring = new Wiring(TestHome.CHEAP, clock, Sleeper.REAL);
    private BiFunction<String, String, Optional<String>> user = (prompt, screen) -> Optional.empty();

    @BeforeEach
    protected void setEnvironment() {
        environment.put("CAUCUS_HOME", folder.resolve("home").toString());
        environment.put("CAUCUS_PASSWORD", TestHome.PASSWORD);
    }

    /** Runs a line. Square brackets hold one argument together, and each {@code %s} stands for the next value. */
    protected Run caucus(String line, Object... values) {
        return pipe("", line, values);
    }

    protected Run pipe(String input, String line, Object... values) {
        Iterator<Object> next = List.of(values).iterator();
        String[] arguments = WORD.matcher(line)
                .results()
                .map(word -> Objects.requireNonNullElse(word.group(1), word.group()))
                .map(word -> word.equals("%s") ? next.next().toString() : word)
                .toArray(String[]::new);
        ScriptedTerminal terminal = new ScriptedTerminal(environment, input, user);
        Run run = terminal.finished(new Cli(wiring, terminal).run(arguments));

        assertThat(run.out() + run.err())
                .doesNotContain(
                        "Exception", "\tat ", TestHome.PASSWORD, "correct horse", "abandon abandon", KnownKeys.HEX);
        return run;
    }

    void userAnswers(BiFunction<String, String, Optional<String>> answers) {
        user = answers;
    }

    /** One answer to each prompt in turn, after which the user is gone. */
    void userTypes(String... lines) {
        Queue<String> answers = new ArrayDeque<>(List.of(lines));
        userAnswers((prompt, screen) -> Optional.ofNullable(answers.poll()));
    }

    /** Imports a key that follows from its name, gives it 1,000 CAU, and says its address. */
    protected String fundedKey(String name) {
        JsonNode key = pipe(Bytes.hex(Bytes.sha256(Bytes.utf8(name))), "key import %s --yes --json", name)
                .json();
        caucus("faucet %s", key.path("address").asText()).done();
        return key.path("address").asText();
    }

    protected List<String> keyNames() {
        return caucus("key list --json").json().findValuesAsText("name");
    }

    Path file(String name, String content, Charset charset) throws IOException {
        return Files.writeString(folder.resolve(name), content, charset);
    }
}
