package org.caucus.wallet.notary;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.Literals;
import org.caucus.protocol.notary.AssetType;
import org.caucus.wallet.DaoScenario;
import org.caucus.wallet.decode.PaperChain;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.review.Action;
import org.caucus.wallet.signing.PreparedTx;
import org.junit.jupiter.api.io.TempDir;

/** A sandbox, and the steps that tests of the notary share. */
abstract class NotaryScenario extends DaoScenario {

    /** A claim that no route asks for. */
    static final String PRIVATE = "1971-03-14";

    @TempDir
    Path files;

    static AssetFile invoice(String document, String euros, Address owner) {
        return file(Literals.tree(
                        "{'odp_hash':'%s','currency_value':{'currency':'EUR','value':'%s'},'expiration':1801353600,'owner':'%s'}",
                        document, euros, owner)
                .toString());
    }

    static AssetFile file(String text) {
        return new AssetFile("invoice.json", Bytes.utf8(text));
    }

    static RoutePlan germans() {
        return new RoutePlan(List.of(), true, List.of(NotaryText.requirement("country = DE")), true, true);
    }

    static String words(List<Action> actions) {
        return String.join("\n", PaperChain.lines(actions));
    }

    RouteName route() {
        return new RouteName(chair.address(), Uint64.ONE);
    }

    Optional<Uint64> order(Identity signer, Function<Orders, Order> writing) {
        return home.submit(session.notary().prepare(signer, writing));
    }

    Uint64 openInfo(AssetType type) {
        return order(
                        chair,
                        orders -> orders.register(new InfoPlan(
                                type,
                                Optional.empty(),
                                Optional.empty(),
                                Optional.empty(),
                                false,
                                InfoPlan.Hooks.none())))
                .orElseThrow();
    }

    /** For invoices, from senders whose own credential says that they are in Germany. */
    Uint64 guardedInfo() {
        order(chair, orders -> orders.addRoute(Uint64.ONE, germans()));
        InfoPlan plan = new InfoPlan(
                AssetType.INVOICE,
                Optional.empty(),
                Optional.of(route().requiring(List.of())),
                Optional.empty(),
                true,
                InfoPlan.Hooks.none());
        return order(chair, orders -> orders.register(plan)).orElseThrow();
    }

    /** Number 7, for NotaryInfo 1. */
    Credential credential(Address subject, String country, int days) {
        return session.notary()
                .issueForTesting(new SampleIssuer.Terms(
                        NotaryText.claims("country = " + country + "\ncity = Bonn\nborn = " + PRIVATE),
                        Optional.of(Uint64.ONE),
                        Optional.of(subject),
                        Optional.empty(),
                        Optional.of(Uint64.of(7)),
                        Optional.of(Duration.ofDays(days))));
    }

    static Notarisation plain(Uint64 info, AssetFile file) {
        return new Notarisation(info, file, Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());
    }

    static Notarisation showing(Credential credential, AssetFile file, String... further) {
        return new Notarisation(
                Uint64.ONE,
                file,
                Optional.empty(),
                Optional.empty(),
                Optional.of(new Disclosing(credential, Set.of(further))),
                Optional.empty());
    }

    PreparedTx<Optional<Uint64>> notarising(Identity signer, Notarisation wanted) {
        return session.notary().prepare(signer, orders -> orders.notarise(wanted));
    }
}
