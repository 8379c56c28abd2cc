package org.caucus.cli;

import java.io.PrintWriter;
import java.util.Optional;
import org.caucus.keys.Secret;

/** The process's streams, its environment, and the person who may be in front of it. */
public interface Terminal {

    PrintWriter out();

    PrintWriter err();

    Optional<String> environment(String name);

    /** Whether a person sees standard error while standard output goes to a file or a pipe. */
    default boolean hidesOutput() {
        return false;
    }

    /** A line of the user's; nothing if there is no one to ask. */
    Optional<String> ask(String prompt);

    /** The same, without showing what is typed. */
    Optional<Secret> askSecret(String prompt);

    /** All of standard input, or what a person types there, hidden. */
    Secret readSecretInput(String prompt);
}
