package org.caucus.cli;

import java.util.Optional;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.ibc.Controller;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which of an account's interchain accounts a command means. */
final class HostOption {

    @Option(
            names = "--host",
            paramLabel = "HOST",
            description = "Among several interchain accounts: its host's network or chain id, or its controller.")
    @Nullable
    String host;

    Controller of(Invocation invocation, Account account) {
        return invocation.session().interchain().find(account, Optional.ofNullable(host));
    }
}
