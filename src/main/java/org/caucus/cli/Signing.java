package org.caucus.cli;

import org.caucus.wallet.Session;
import org.caucus.wallet.keyring.Identity;
import picocli.CommandLine.Option;

/** The option of every command that signs. */
final class Signing {

    @Option(names = "--from", required = true, paramLabel = "KEY", description = "The key that signs and pays the fee.")
    String from = "";

    Identity signer(Session session) {
        return session.identity(from);
    }
}
