package org.caucus.cli;

import java.util.ArrayList;
import java.util.List;
import org.caucus.cosmos.Uint64;
import org.caucus.wallet.notary.LiveRoute;
import org.caucus.wallet.notary.NotaryText;
import org.caucus.wallet.notary.RoutePlan;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.review.Labels;
import org.caucus.wallet.words.Phrases;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code notary route …}. */
@Command(name = "route", description = "Manage verifier routes: whose credentials count, and what they must say.")
record VerifierRouteCommands(Invocation invocation) {

    /** What a route asks for. */
    static final class Terms {

        @Option(
                names = "--issuer",
                paramLabel = "NAME=KEY",
                description = "An issuer to trust, with its Ed25519 public key in base64url or as a JWK.")
        List<String> issuers = new ArrayList<>();

        @Option(
                names = "--sample-issuer",
                description = "Trust the sandbox's sample issuer, whose key is known to everyone.")
        boolean sample;

        @Option(names = "--require", paramLabel = "CRITERION", description = "Such as country=DE or 'age>17'.")
        List<String> criteria = new ArrayList<>();

        @Option(names = "--expiring", description = "Credentials must show a cw_exp that has not passed.")
        boolean expiring;

        @Option(names = "--revocable", description = "They must show an idx that is not on the revocation list.")
        boolean revocable;

        RoutePlan plan() {
            return new RoutePlan(
                    issuers.stream()
                            .map(typed -> Refusal.about("--issuer", () -> NotaryText.issuer(typed)))
                            .toList(),
                    sample,
                    Orderer.criteria("--require", criteria),
                    expiring,
                    revocable);
        }
    }

    @Command(description = "List the routes that are kept under an address.")
    void list(@Parameters(paramLabel = "APP") String app) {
        Labels labels = invocation.session().labels();
        List<LiveRoute> routes = invocation.session().notary().reader().routesOf(invocation.address("APP", app));
        invocation.print().result(routes.stream().map(NotaryJson.RouteJson::of).toList(), () -> {
            for (LiveRoute route : routes) {
                invocation.print().say(Phrases.capitalised(route.name().words(labels)));
                invocation.print().facts("  ", route.facts(labels));
            }
            invocation.print().say(Phrases.count(routes.size(), "route") + ".");
        });
    }

    @Command(description = "Add a route, or replace all of it but its revocations.")
    void set(
            @Parameters(paramLabel = "[APP/]ID") String route,
            @Mixin Terms terms,
            @Mixin Orderer orderer,
            @Mixin Signing signing) {
        orderer.give(invocation, signing, orders -> orders.setRoute(Orderer.route("ID", route, orders), terms.plan()));
    }

    @Command(description = "Revoke credentials by their idx, or restore them.")
    void revoke(
            @Parameters(index = "0", paramLabel = "[APP/]ID") String route,
            @Parameters(index = "1..*", paramLabel = "IDX", arity = "1..*") List<Uint64> numbers,
            @Option(names = "--undo", description = "Take them off the list instead.") boolean undo,
            @Mixin Orderer orderer,
            @Mixin Signing signing) {
        orderer.give(
                invocation,
                signing,
                orders -> orders.revoke(
                        Orderer.route("ID", route, orders), undo ? List.of() : numbers, undo ? numbers : List.of()));
    }

    @Command(description = "Delete a route.")
    void remove(@Parameters(paramLabel = "[APP/]ID") String route, @Mixin Orderer orderer, @Mixin Signing signing) {
        orderer.give(invocation, signing, orders -> orders.removeRoute(Orderer.route("ID", route, orders)));
    }
}
