package org.caucus.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.caucus.keys.Secret;

/** A terminal whose environment, input and user are given in advance, and which keeps all that is printed. */
final class ScriptedTerminal implements Terminal {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();
    private final Map<String, String> environment;
    private final String input;
    private final BiFunction<String, String, Optional<String>> user;

    /** The user is given each prompt and standard output so far, and answers nothing if absent. */
    ScriptedTerminal(Map<String, String> environment, String input, BiFunction<String, String, Optional<String>> user) {
        this.environment = environment;
        this.input = input;
        this.user = user;
    }

    Run finished(int status) {
        return new Run(status, out.toString(), err.toString());
    }

    @Override
    public PrintWriter out() {
        return new PrintWriter(out);
    }

    @Override
    public PrintWriter err() {
        return new PrintWriter(err);
    }

    @Override
    public boolean hidesOutput() {
        return true;
    }

    @Override
    public Optional<String> environment(String name) {
        return Optional.ofNullable(environment.get(name));
    }

    @Override
    public Optional<String> ask(String prompt) {
        err.append(prompt).append('\n');
        return user.apply(prompt, out.toString());
    }

    @Override
    public Optional<Secret> askSecret(String prompt) {
        return ask(prompt).map(Secret::of);
    }

    @Override
    public Secret readSecretInput(String prompt) {
        return Secret.of(input);
    }
}
