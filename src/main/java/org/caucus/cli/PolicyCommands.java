package org.caucus.cli;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.compliance.Blanks;
import org.caucus.wallet.compliance.Compliance;
import org.caucus.wallet.identity.Policy;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.review.Mark;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code policy …}. */
@Command(name = "policy", description = "Have the review check an account's recipients and new members.")
record PolicyCommands(Invocation invocation) {

    private record Shown(Address account, @Nullable Policy policy) {}

    @Command(description = "Show the account's policy.")
    void show(@Parameters(paramLabel = "ACCOUNT") String name) {
        Account account = invocation.account(name);
        Optional<Policy> policy = compliance().policies().of(account.wallet());
        invocation
                .print()
                .result(
                        new Shown(account.wallet(), policy.orElse(null)),
                        policy.map(rule -> rule.describe(invocation.session().labels()::full) + "\n" + Mark.ADVICE)
                                .orElse(account.name() + " has no policy, so nobody is checked."));
    }

    @Command(description = "Set the account's policy. It is kept in this home, and binds nobody.")
    void set(
            @Parameters(paramLabel = "ACCOUNT") String name,
            @Option(
                            names = "--type",
                            paramLabel = "TYPE",
                            required = true,
                            split = ",",
                            description = "Such as kyc. Of several, any one suffices.")
                    List<String> types,
            @Option(
                            names = "--issuer",
                            paramLabel = "ADDRESS",
                            description =
                                    "An issuer whose word counts. Repeat it; without it, any verified one's does.")
                    @Nullable
                    List<String> issuers) {
        List<Address> trusted = Stream.ofNullable(issuers)
                .flatMap(List::stream)
                .map(typed -> Refusal.about("--issuer", () -> compliance().address(typed)))
                .toList();
        Policy policy = Refusal.about(
                "--type", () -> new Policy(types.stream().map(Blanks::kind).toList(), trusted));
        compliance().setPolicy(invocation.account(name), policy);
        show(name);
    }

    @Command(description = "Remove the account's policy.")
    void clear(@Parameters(paramLabel = "ACCOUNT") String name) {
        compliance().policies().forget(invocation.account(name).wallet());
        show(name);
    }

    private Compliance compliance() {
        return invocation.session().compliance();
    }
}
