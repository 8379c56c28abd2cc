package org.caucus.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.BufferedReader;
import java.io.Console;
import java.io.File;
import java.io.FileReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.cli.Terminal;
import org.caucus.keys.KeyException;
import org.caucus.keys.Secret;
import org.caucus.keys.disk.TextFile;
import org.caucus.keys.phrase.RecoveryPhrase;
import org.caucus.wallet.problem.Refusal;

/**
 * The real terminal. Java has a console only while neither standard input nor standard output is redirected, so a
 * command in a pipe asks through {@code /dev/tty} where there is one.
 */
final class SystemTerminal implements Terminal {

    private static final File TTY = new File("/dev/tty");
    private static final int MAX_INPUT_BYTES = 1024 * 1024;

    private final PrintWriter out = writer(System.out);
    private final PrintWriter err = writer(System.err);
    private final BufferedReader input = new BufferedReader(new InputStreamReader(System.in, UTF_8));

    @Override
    public PrintWriter out() {
        return out;
    }

    @Override
    public PrintWriter err() {
        return err;
    }

    @Override
    public Optional<String> environment(String name) {
        return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isEmpty());
    }

    @Override
    public boolean hidesOutput() {
        return succeeds(new ProcessBuilder("sh", "-c", "[ ! -t 1 ] && [ -t 2 ]").inheritIO());
    }

    @Override
    public Optional<String> ask(String prompt) {
        err.print(prompt);
        err.flush();
        Optional<String> answer = line(input).or(() -> inputIsTyped() ? Optional.empty() : lineFromTty());
        if (answer.isEmpty()) {
            err.println();
        }
        return answer;
    }

    @Override
    @SuppressWarnings("SystemConsoleNull") // Null where there is no terminal on Java 17 and 25, if not on all between.
    public Optional<Secret> askSecret(String prompt) {
        Console console = System.console();
        if (console != null) {
            return Optional.ofNullable(console.readPassword("%s", prompt)).map(Secret::new);
        }
        if (!stty(ProcessBuilder.Redirect.from(TTY), "-echo")) {
            return Optional.empty();
        }
        Thread restoreEcho = new Thread(() -> stty(ProcessBuilder.Redirect.from(TTY), "echo"));
        Runtime.getRuntime().addShutdownHook(restoreEcho);
        try {
            err.print(prompt);
            err.flush();
            return lineFromTty().map(Secret::of);
        } finally {
            stty(ProcessBuilder.Redirect.from(TTY), "echo");
            Runtime.getRuntime().removeShutdownHook(restoreEcho);
            err.println();
        }
    }

    @Override
    public Secret readSecretInput(String prompt) {
        if (inputIsTyped()) {
            return askSecret(prompt).map(this::withFurtherLines).orElseGet(() -> Secret.of(""));
        }
        try {
            return Secret.of(
                    TextFile.decode(System.in.readNBytes(MAX_INPUT_BYTES)).strip());
        } catch (IOException e) {
            throw new Refusal("Standard input cannot be read.");
        }
    }

    /** Reads the rest of a phrase that is pasted in several lines, or the shell would get it and keep it in its history. */
    private Secret withFurtherLines(Secret first) {
        if (!RecoveryPhrase.resembles(first) || isWholePhrase(first)) {
            return first;
        }
        return Secret.of(Stream.iterate(
                        Optional.of(first),
                        line -> line.isPresent() && !line.get().isEmpty(),
                        line -> askSecret("More words, or Enter to end: "))
                .map(line -> line.orElseThrow().reveal())
                .collect(joining("\n")));
    }

    private static boolean isWholePhrase(Secret typed) {
        try {
            RecoveryPhrase.parse(typed);
            return true;
        } catch (KeyException partOrMistake) {
            return false;
        }
    }

    @SuppressWarnings("SystemConsoleNull")
    private static boolean inputIsTyped() {
        return System.console() != null || stty(ProcessBuilder.Redirect.INHERIT, "-g");
    }

    private static Optional<String> lineFromTty() {
        try (BufferedReader tty = new BufferedReader(new FileReader(TTY, UTF_8))) {
            return line(tty);
        } catch (IOException noTerminal) {
            return Optional.empty();
        }
    }

    private static Optional<String> line(BufferedReader reader) {
        try {
            return Optional.ofNullable(reader.readLine());
        } catch (IOException closed) {
            return Optional.empty();
        }
    }

    /** Whether it worked, which it does only if the input is a terminal. */
    private static boolean stty(ProcessBuilder.Redirect terminal, String setting) {
        return succeeds(new ProcessBuilder("stty", setting)
                .redirectInput(terminal)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD));
    }

    private static boolean succeeds(ProcessBuilder command) {
        try {
            return command.start().waitFor() == 0;
        } catch (IOException noTerminal) {
            return false;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    private static PrintWriter writer(OutputStream stream) {
        return new PrintWriter(new OutputStreamWriter(stream, UTF_8), true);
    }
}
