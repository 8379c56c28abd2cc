package org.caucus.cli;

import java.util.List;
import org.caucus.chain.SandboxControls;
import org.caucus.cosmos.Address;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.words.Phrases;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code role …}. */
@Command(name = "role", description = "Hand out what a real chain fixes at genesis (sandbox).")
record RoleCommands(Invocation invocation) {

    private record Granted(String role, Address address) {}

    @Command(
            description =
                    "Give an address a role: factory-owner, abstract-account-authority, compliance-operator or notary-authority.")
    void grant(@Parameters(paramLabel = "ROLE") String name, @Parameters(paramLabel = "ADDRESS") String address) {
        List<SandboxControls.Role> roles = List.of(SandboxControls.Role.values());
        SandboxControls.Role role = roles.stream()
                .filter(known -> Phrases.lower(known).equalsIgnoreCase(name.replace('_', '-')))
                .findFirst()
                .orElseThrow(() -> new Refusal("There is no such role. There are: "
                        + Phrases.list(roles.stream().map(Phrases::lower).toList()) + "."));
        Address holder = invocation.address("ADDRESS", address);
        invocation.session().sandbox().grantRole(role, holder);
        invocation
                .print()
                .result(new Granted(Phrases.lower(role), holder), holder + " is now the " + Phrases.lower(role) + ".");
    }
}
