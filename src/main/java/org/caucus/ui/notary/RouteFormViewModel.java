package org.caucus.ui.notary;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.sdjwt.Jwk;
import org.caucus.protocol.sdjwt.Requirement;
import org.caucus.ui.mvvm.Field;
import org.caucus.ui.mvvm.Route;
import org.caucus.ui.mvvm.Workspace;
import org.caucus.wallet.notary.LiveRoute;
import org.caucus.wallet.notary.NotaryText;
import org.caucus.wallet.notary.RoutePlan;
import org.caucus.wallet.problem.Refusal;

/** A verifier route, new or as it is, with its revocation list. */
public final class RouteFormViewModel extends NotaryForm {

    final Optional<LiveRoute> existing;
    final Field<Uint64> number = new Field<>("1", typed -> Uint64.parse(typed.strip()));
    final BooleanProperty trustsSample = new SimpleBooleanProperty();
    final Field<List<Map.Entry<String, Jwk>>> issuers =
            new Field<>("", typed -> NotaryText.lines(typed, NotaryText::issuer));
    final Field<List<Requirement>> criteria =
            new Field<>("", typed -> NotaryText.lines(typed, NotaryText::requirement));
    final BooleanProperty expiring = new SimpleBooleanProperty(true);
    final BooleanProperty revocable = new SimpleBooleanProperty(true);
    final Field<List<Uint64>> revoke = new Field<>("", NotaryText::numbers);
    final Field<List<Uint64>> restore = new Field<>("", NotaryText::numbers);

    private final String asOpened;

    public RouteFormViewModel(Workspace workspace, Route.EditVerifierRoute route) {
        super(
                workspace,
                sender -> route.route().map(LiveRoute::admin).orElse(sender).equals(sender));
        this.existing = route.route();
        existing.map(live -> RoutePlan.of(live.requirements())).ifPresent(plan -> {
            trustsSample.set(plan.trustsSample());
            issuers.text()
                    .set(plan.issuers().stream()
                            .map(issuer ->
                                    issuer.getKey() + " = " + issuer.getValue().x())
                            .collect(joining("\n")));
            criteria.text().set(NotaryText.typed(plan.criteria()));
            expiring.set(plan.expiring());
            revocable.set(plan.revocable());
        });
        this.asOpened = typed();
    }

    @Override
    public boolean holdsInput() {
        return !typed().equals(asOpened);
    }

    boolean offersSample() {
        return workspace.network().playMoney();
    }

    void review() {
        if (!revoke.isBlank() || !restore.isBlank()) {
            activity()
                    .fail(
                            new Refusal(
                                    "This would revoke and restore nothing. Press \"Change the list…\", or empty those numbers."));
        } else if (passes(Field.allValid(number, issuers, criteria))) {
            RoutePlan plan =
                    new RoutePlan(issuers.get(), trustsSample.get(), criteria.get(), expiring.get(), revocable.get());
            Uint64 id = number.get();
            send(
                    orders -> existing.map(live -> orders.setRoute(live.name(), plan))
                            .orElseGet(() -> orders.addRoute(id, plan)),
                    "The route is set.");
        }
    }

    void changeRevocations() {
        if (passes(Field.allValid(revoke, restore))) {
            List<Uint64> revoked = revoke.get();
            List<Uint64> restored = restore.get();
            send(
                    orders -> orders.revoke(existing.orElseThrow().name(), revoked, restored),
                    "The revocation list is changed.");
        }
    }

    void remove() {
        send(orders -> orders.removeRoute(existing.orElseThrow().name()), "The route is deleted.");
    }

    private String typed() {
        return Stream.of(issuers, criteria, revoke, restore)
                .map(field -> field.text().get())
                .collect(joining("\n"));
    }
}
