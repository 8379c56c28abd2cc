package org.caucus.cli;

import java.io.PrintWriter;
import java.util.Optional;
import org.caucus.keys.Secret;

/** The process's streams, its environment, and the person who may be in front of it. */
public interface Terminal {

    PrintWriter out();

    PrintWriter err();

    Optional<String> environment(String name);

    /** A line of the user's; nothing if there is no one to ask. */
    Optional<String> ask(String prompt);

    /** The same, without showing what is typed. */
    Optional<Secret> askSecret(String prompt);

    /** All of standard input, or where a person types it, one hidden line. */
    Secret readSecretInput(String prompt);
}
