package org.caucus.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.notary.AssetType;
import org.caucus.protocol.notary.VerifierRoute;
import org.caucus.wallet.notary.Info;
import org.caucus.wallet.notary.InfoPlan;
import org.caucus.wallet.notary.Orders;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.schema.MessageText;
import org.caucus.wallet.words.Phrases;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code notary info …}. */
@Command(name = "info", description = "Manage NotaryInfos, which say what is checked before notarising.")
record NotaryInfoCommands(Invocation invocation) {

    /** The two routes of a NotaryInfo. */
    static final class Routes {

        @Option(names = "--caller-route", paramLabel = "[APP/]ID", description = "The route that senders must pass.")
        @Nullable
        String caller;

        @Option(names = "--caller-require", paramLabel = "CRITERION", description = "What they must show beyond it.")
        List<String> ofCaller = new ArrayList<>();

        @Option(names = "--asset-route", paramLabel = "[APP/]ID", description = "The route that assets must pass.")
        @Nullable
        String asset;

        @Option(names = "--asset-require", paramLabel = "CRITERION", description = "What they must show beyond it.")
        List<String> ofAsset = new ArrayList<>();

        Optional<VerifierRoute> caller(Orders orders) {
            return read("--caller", caller, ofCaller, orders);
        }

        Optional<VerifierRoute> asset(Orders orders) {
            return read("--asset", asset, ofAsset, orders);
        }

        private static Optional<VerifierRoute> read(
                String lead, @Nullable String route, List<String> criteria, Orders orders) {
            if (route == null && !criteria.isEmpty()) {
                throw new Refusal(lead + "-require needs " + lead + "-route.");
            }
            return Optional.ofNullable(route)
                    .map(name -> Orderer.route(lead + "-route", name, orders)
                            .requiring(Orderer.criteria(lead + "-require", criteria)));
        }
    }

    /** The application's own contracts. */
    static final class Hooks {

        @Option(
                names = "--allow",
                paramLabel = "ADDRESS",
                split = ",",
                description = "Let only these senders notarise.")
        List<String> allowed = new ArrayList<>();

        @Option(
                names = "--verifier-code",
                paramLabel = "CODE_ID",
                description = "Or have a contract of this code approve each asset.")
        @Nullable
        Uint64 verifierCode;

        @Option(names = "--verifier-message", paramLabel = "JSON", description = "What creates that contract.")
        String verifierMessage = "{}";

        @Option(
                names = "--then",
                paramLabel = "ACTION",
                description = "instantiate: a contract for each asset. execute: one that is told of each.")
        InfoPlan.Sequel sequel = InfoPlan.Sequel.NOTHING;

        @Option(names = "--then-code", paramLabel = "CODE_ID", description = "Its code, if not the built-in one.")
        @Nullable
        Uint64 sequelCode;

        @Option(names = "--then-message", paramLabel = "JSON", description = "What creates the one that is told.")
        String sequelMessage = "{}";

        InfoPlan.Hooks read(Invocation invocation) {
            return new InfoPlan.Hooks(
                    allowed.stream()
                            .map(sender -> invocation.address("--allow", sender))
                            .toList(),
                    Optional.ofNullable(verifierCode),
                    Refusal.about("--verifier-message", () -> MessageText.parse(verifierMessage)),
                    sequel,
                    Optional.ofNullable(sequelCode),
                    Refusal.about("--then-message", () -> MessageText.parse(sequelMessage)));
        }
    }

    @Command(description = "List them, with their routes.")
    void list() {
        List<Info> infos = invocation.session().notary().reader().infos();
        invocation.print().result(infos.stream().map(NotaryJson.InfoJson::of).toList(), () -> {
            for (Info info : infos) {
                invocation.print().say(info.title());
                invocation.print().facts("  ", info.facts(invocation.session().labels()));
            }
            invocation.print().say(Phrases.count(infos.size(), "NotaryInfo") + ".");
        });
    }

    @Command(description = "Register one. Only its routes and its admin can change afterwards.")
    void register(
            @Option(names = "--type", paramLabel = "TYPE", required = true, description = "invoice or document.")
                    AssetType type,
            @Option(names = "--admin", paramLabel = "ADDRESS", description = "If not the sender.") @Nullable
                    String admin,
            @Option(names = "--bind-sender", description = "A caller's credential must name the sender.")
                    boolean bindSender,
            @Mixin Routes routes,
            @Mixin Hooks hooks,
            @Mixin Orderer orderer,
            @Mixin Signing signing) {
        Optional<Address> chosen = Optional.ofNullable(admin).map(typed -> invocation.address("--admin", typed));
        orderer.give(
                invocation,
                signing,
                orders -> orders.register(new InfoPlan(
                        type,
                        chosen,
                        routes.caller(orders),
                        routes.asset(orders),
                        bindSender,
                        hooks.read(invocation))));
    }

    @Command(description = "Replace the routes that are given.")
    void routes(
            @Parameters(paramLabel = "ID") Uint64 id,
            @Mixin Routes routes,
            @Mixin Orderer orderer,
            @Mixin Signing signing) {
        orderer.give(
                invocation, signing, orders -> orders.changeRoutes(id, routes.caller(orders), routes.asset(orders)));
    }

    @Command(description = "Hand it to another admin, at once.")
    void transfer(
            @Parameters(index = "0", paramLabel = "ID") Uint64 id,
            @Parameters(index = "1", paramLabel = "ADDRESS") String admin,
            @Mixin Orderer orderer,
            @Mixin Signing signing) {
        orderer.give(invocation, signing, orders -> orders.handOver(id, invocation.address("ADDRESS", admin)));
    }

    @Command(description = "Remove it. Its assets stay.")
    void remove(@Parameters(paramLabel = "ID") Uint64 id, @Mixin Orderer orderer, @Mixin Signing signing) {
        orderer.give(invocation, signing, orders -> orders.remove(id));
    }
}
