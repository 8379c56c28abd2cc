package org.caucus.cli;

import java.util.List;
import org.caucus.wallet.Session;
import org.caucus.wallet.words.Phrases;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code allow-list …}. */
@Command(
        name = "allow-list",
        description =
                "Show or set what interchain accounts may run on this chain (sandbox). Their usual host is --network sandbox-host.")
record AllowListCommands(Invocation invocation) {

    private record Allowed(String chainId, List<String> allowMessages) {}

    @Command(description = "Show the allowed message types.")
    void show() {
        Session session = invocation.session();
        Allowed allowed =
                new Allowed(session.network().chainId(), session.sandbox().allowList());
        String types =
                allowed.allowMessages().equals(List.of("*")) ? "every message" : Phrases.list(allowed.allowMessages());
        invocation.print().result(allowed, "Interchain accounts on %s may run %s.".formatted(allowed.chainId(), types));
    }

    @Command(description = "Allow exactly these type URLs, or everything with '*'.")
    void set(@Parameters(paramLabel = "TYPE_URL", arity = "1..*") List<String> typeUrls) {
        invocation.session().sandbox().setAllowList(typeUrls);
        show();
    }
}
