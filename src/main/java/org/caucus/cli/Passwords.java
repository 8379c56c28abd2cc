package org.caucus.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.caucus.keys.Secret;
import org.caucus.keys.disk.TextFile;
import org.caucus.wallet.problem.Refusal;
import org.jspecify.annotations.Nullable;

/** Gets passwords from a file, the environment or a prompt. Never from an argument, which other users can see. */
final class Passwords {

    private final Terminal terminal;
    private final GlobalOptions options;

    Passwords(Terminal terminal, GlobalOptions options) {
        this.terminal = terminal;
        this.options = options;
    }

    /** The file's first line that is not empty. Any misreading would silently give another password or another key. */
    Secret inFile(Path file) {
        String line = TextFile.read(file)
                .lines()
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
        if (isGarbled(line)) {
            throw new Refusal("The file " + file + " is not Unicode text. Save it as UTF-8.");
        }
        if (!line.equals(line.strip())) {
            terminal.err().println("Note: the space at the start or end of the line in " + file + " counts.");
        }
        return Secret.of(line);
    }

    /**
     * The keystore's password.
     *
     * @param choosing whether the keystore has none yet
     */
    Secret keystore(boolean choosing) {
        return givenForKeystore()
                .or(() -> choosing
                        ? choose("Choose a password for the keystore: ")
                        : terminal.askSecret("Keystore password: "))
                .orElseThrow(() ->
                        new Refusal("The keystore password is needed. Give --password-file, or set CAUCUS_PASSWORD."));
    }

    Secret replacement(@Nullable Path file) {
        return given(file, "CAUCUS_NEW_PASSWORD")
                .or(() -> choose("New password: "))
                .orElseThrow(() -> new Refusal(
                        "The new password is needed. Give --new-password-file, or set CAUCUS_NEW_PASSWORD."));
    }

    /** The password of a key file or a backup. A script that gives no other is taken to mean the keystore's. */
    Secret ofFile(@Nullable Path file) {
        return given(file, "CAUCUS_FILE_PASSWORD")
                .or(() -> terminal.askSecret("Password of the file: "))
                .or(this::givenForKeystore)
                .orElseThrow(() -> new Refusal(
                        "The file's password is needed. Give --file-password-file, or set CAUCUS_FILE_PASSWORD."));
    }

    private Optional<Secret> givenForKeystore() {
        return given(options.passwordFile, "CAUCUS_PASSWORD");
    }

    private Optional<Secret> given(@Nullable Path file, String variable) {
        return Optional.ofNullable(file).map(this::inFile).or(() -> inEnvironment(variable));
    }

    private Optional<Secret> inEnvironment(String variable) {
        Optional<String> value = terminal.environment(variable);
        if (value.filter(Passwords::isGarbled).isPresent()) {
            throw new Refusal(variable + " is not text in this system's encoding. Give the password in a UTF-8 file.");
        }
        return value.map(Secret::of);
    }

    private static boolean isGarbled(String text) {
        return text.contains("\uFFFD") || text.contains("\0");
    }

    private Optional<Secret> choose(String prompt) {
        Optional<Secret> chosen = terminal.askSecret(prompt);
        if (chosen.isPresent()
                && terminal.askSecret("Once more: ")
                        .filter(chosen.get()::matches)
                        .isEmpty()) {
            throw new Refusal("The two passwords differ. Nothing was changed.");
        }
        return chosen;
    }
}
