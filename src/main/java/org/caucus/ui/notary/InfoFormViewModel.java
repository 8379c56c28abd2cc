package org.caucus.ui.notary;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.notary.AssetType;
import org.caucus.protocol.notary.VerifierRoute;
import org.caucus.protocol.sdjwt.Criterion;
import org.caucus.protocol.sdjwt.Requirement;
import org.caucus.ui.mvvm.AddressBook;
import org.caucus.ui.mvvm.Field;
import org.caucus.ui.mvvm.Route;
import org.caucus.ui.mvvm.Workspace;
import org.caucus.wallet.code.ContractTerms;
import org.caucus.wallet.notary.Gate;
import org.caucus.wallet.notary.Info;
import org.caucus.wallet.notary.InfoPlan;
import org.caucus.wallet.notary.NotaryText;
import org.caucus.wallet.notary.Orders;
import org.caucus.wallet.notary.RouteName;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.schema.MessageText;

/** A NotaryInfo: all of a new one, or the routes and the admin of one that exists. */
public final class InfoFormViewModel extends NotaryForm {

    /** One of the two routes. It is left out while its number is empty. */
    static final class RouteFields {

        final Field<Optional<Uint64>> number = Field.optional("", Uint64::parse);
        final Field<Address> app;

        /** A route that exists cannot be taken away. */
        final boolean isFixed;

        final Field<List<Requirement>> criteria =
                new Field<>("", typed -> NotaryText.lines(typed, NotaryText::requirement));

        /** No text stands for an expiry, and a change of the route must not drop one. */
        private final List<Requirement> kept = new ArrayList<>();

        RouteFields(AddressBook book, Optional<Gate> today) {
            this.app = book.field("");
            this.isFixed = today.isPresent();
            today.map(Gate::route).ifPresent(route -> {
                number.text().set(route.routeId().toString());
                app.text().set(route.appAddr().toString());
                criteria.text().set(NotaryText.typed(route.additional()));
                route.additional().stream()
                        .filter(each -> each.criterion() instanceof Criterion.Expires)
                        .forEach(kept::add);
            });
        }

        boolean validate() {
            return Field.allValid(number) && (number.isBlank() || (Field.allValid(criteria) && blankOrValid(app)));
        }

        /** What is typed now. Where no application is named, it is the sender. */
        Function<Orders, Optional<VerifierRoute>> typed() {
            Optional<Uint64> id = number.get();
            Optional<Address> named = app.value();
            List<Requirement> additional = Stream.concat(criteria.value().orElse(List.of()).stream(), kept.stream())
                    .toList();
            return orders -> id.map(given -> new RouteName(named.orElse(orders.sender()), given).requiring(additional));
        }
    }

    final Optional<Info> existing;
    final ObjectProperty<AssetType> type = new SimpleObjectProperty<>(AssetType.INVOICE);
    final Field<Address> admin = book.field("");
    final RouteFields caller;
    final RouteFields asset;
    final BooleanProperty bindSender = new SimpleBooleanProperty(true);
    final BooleanProperty hooked = new SimpleBooleanProperty();
    final Field<List<Address>> allowed = new Field<>(
            "",
            typed -> NotaryText.lines(typed, line -> book.labels().get().resolve(book.network(), line)),
            book.labels());
    final Field<Optional<Uint64>> verifierCode = Field.optional("", ContractTerms::codeId);
    final Field<JsonNode> verifierMessage = new Field<>("{}", MessageText::parse);
    final ObjectProperty<InfoPlan.Sequel> sequel = new SimpleObjectProperty<>(InfoPlan.Sequel.NOTHING);
    final Field<Optional<Uint64>> sequelCode = Field.optional("", ContractTerms::codeId);
    final Field<JsonNode> sequelMessage = new Field<>("{}", MessageText::parse);

    private final String asOpened;

    public InfoFormViewModel(Workspace workspace, Route.EditNotaryInfo route) {
        super(workspace, sender -> route.info().map(Info::admin).orElse(sender).equals(sender));
        this.existing = route.info();
        this.caller = new RouteFields(book, existing.flatMap(Info::caller));
        this.asset = new RouteFields(book, existing.flatMap(Info::asset));
        this.asOpened = typed();
    }

    @Override
    public boolean holdsInput() {
        return !typed().equals(asOpened);
    }

    void review() {
        if (existing.isPresent() && !admin.isBlank()) {
            activity()
                    .fail(new Refusal(
                            "This changes only the routes. Press \"Hand it over…\", or empty the new admin."));
            return;
        }
        boolean hooksAreValid =
                !hooked.get() || Field.allValid(allowed, verifierCode, verifierMessage, sequelCode, sequelMessage);
        if (!passes(caller.validate(), asset.validate(), hooksAreValid, blankOrValid(admin))) {
            return;
        }
        Function<Orders, Optional<VerifierRoute>> ofCaller = caller.typed();
        Function<Orders, Optional<VerifierRoute>> ofAsset = asset.typed();
        if (existing.isPresent()) {
            send(
                    orders -> orders.changeRoutes(existing.get().id(), ofCaller.apply(orders), ofAsset.apply(orders)),
                    "The routes are changed.");
            return;
        }
        AssetType chosenType = type.get();
        Optional<Address> chosenAdmin = admin.value();
        boolean binding = bindSender.get() && !caller.number.isBlank();
        InfoPlan.Hooks hooks = hooked.get()
                ? new InfoPlan.Hooks(
                        allowed.get(),
                        verifierCode.get(),
                        verifierMessage.get(),
                        sequel.get(),
                        sequelCode.get(),
                        sequelMessage.get())
                : InfoPlan.Hooks.none();
        send(
                orders -> orders.register(new InfoPlan(
                        chosenType, chosenAdmin, ofCaller.apply(orders), ofAsset.apply(orders), binding, hooks)),
                "The NotaryInfo is registered.");
    }

    void handOver() {
        if (passes(Field.allValid(admin))) {
            Address successor = admin.get();
            send(
                    orders -> orders.handOver(existing.orElseThrow().id(), successor),
                    "The NotaryInfo has its new admin.");
        }
    }

    void remove() {
        send(orders -> orders.remove(existing.orElseThrow().id()), "The NotaryInfo is removed.");
    }

    private String typed() {
        return Stream.of(admin, allowed, caller.number, caller.criteria, asset.number, asset.criteria)
                .map(field -> field.text().get())
                .collect(joining("\n"));
    }
}
