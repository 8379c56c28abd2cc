package org.caucus.ui.notary;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.caucus.cosmos.Address;
import org.caucus.protocol.notary.AssetId;
import org.caucus.protocol.notary.FeeSchedule;
import org.caucus.ui.mvvm.Activity;
import org.caucus.ui.mvvm.Field;
import org.caucus.ui.mvvm.Holder;
import org.caucus.ui.mvvm.Route;
import org.caucus.ui.mvvm.Screen;
import org.caucus.ui.mvvm.Workspace;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.actions.SendCoins;
import org.caucus.wallet.compose.Composition;
import org.caucus.wallet.notary.Asset;
import org.caucus.wallet.notary.AssetFile;
import org.caucus.wallet.notary.Citations;
import org.caucus.wallet.notary.Figure;
import org.caucus.wallet.notary.Finding;
import org.caucus.wallet.notary.Info;
import org.caucus.wallet.notary.LiveRoute;
import org.caucus.wallet.notary.NotaryReader;
import org.caucus.wallet.notary.NotaryText;
import org.caucus.wallet.problem.Problem;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.review.Labels;
import org.caucus.wallet.words.Fact;

/** Checks a file or an asset id, and lists the NotaryInfos, the user's routes and the rates. */
public final class NotaryViewModel extends Screen {

    /**
     * What a check has found.
     *
     * @param file absent if an id was looked up
     * @param fault why the file cannot be notarised
     */
    record Checked(
            Finding finding,
            String name,
            Optional<Path> file,
            List<Fact> facts,
            Optional<String> fault,
            boolean updatable,
            List<Account> payers) {}

    /**
     * A NotaryInfo, a route, or the rates.
     *
     * @param editor present if one of the user's keys or accounts is its admin
     */
    record Entry(String title, List<Fact> facts, Optional<Route> editor) {}

    private record Loaded(List<Entry> infos, List<Entry> routes, Entry rates) {}

    private static final int SHORT_ID = 12;

    final Field<AssetId> assetId = new Field<>("", NotaryText::assetId);
    final ObjectProperty<Optional<Checked>> checked = new SimpleObjectProperty<>(Optional.empty());
    final Activity checking;
    final ObservableList<Entry> infos = FXCollections.observableArrayList();
    final ObservableList<Entry> routes = FXCollections.observableArrayList();
    final ObjectProperty<Optional<Entry>> rates = new SimpleObjectProperty<>(Optional.empty());
    final BooleanProperty loaded = new SimpleBooleanProperty();

    private final Route.Notary route;

    public NotaryViewModel(Workspace workspace, Route.Notary route) {
        super(workspace);
        this.route = route;
        this.checking = workspace.newActivity();
    }

    @Override
    public void show() {
        activity().load("Asking the chain…", this::read, this::display);
        route.shown().ifPresent(this::check);
        route.file().ifPresent(this::check);
    }

    @Override
    public void refresh() {
        activity().refresh(this::read, this::display);
    }

    @Override
    public void hide() {
        super.hide();
        checking.cancel();
    }

    @Override
    public boolean takes(List<Path> dropped) {
        if (dropped.size() == 1) {
            check(dropped.get(0));
        }
        return dropped.size() == 1;
    }

    boolean issuesTestCredentials() {
        return workspace.network().playMoney();
    }

    void go(Route next) {
        workspace.navigator().go(next);
    }

    void chooseFile() {
        workspace.dialogs().chooseFileToOpen("Choose a file to check").ifPresent(this::check);
    }

    void lookUp() {
        if (Field.allValid(assetId)) {
            check(assetId.get());
        }
    }

    /** The amount is left to be typed: an invoice is in a currency, and a payment in a token. */
    void pay(Asset invoice, Account payer) {
        Composition payment = new Composition(
                "Pay the invoice for " + invoice.amount().orElseThrow(),
                Citations.adding("", invoice.id()),
                List.of(SendCoins.to(invoice.owner())));
        go(new Route.NewProposal(payer, Optional.empty(), Optional.of(payment)));
    }

    private void check(AssetId id) {
        check(() -> described(
                session.notary().check(id), "Asset " + id.dataHash().substring(0, SHORT_ID) + "…", Optional.empty()));
    }

    private void check(Path path) {
        check(() -> {
            AssetFile file = AssetFile.read(path);
            Finding finding = session.notary().check(file);
            return finding.asset().isPresent()
                    ? described(finding, file.name(), Optional.of(path))
                    : priced(finding, file, path);
        });
    }

    /** The earlier answer goes at once, so that it is never taken for this one. */
    private void check(Supplier<Checked> asking) {
        checked.set(Optional.empty());
        checking.read("Asking the notary…", asking, found -> checked.set(Optional.of(found)));
    }

    private Checked described(Finding finding, String name, Optional<Path> file) {
        Optional<Asset> invoice =
                finding.asset().filter(asset -> asset.invoice().isPresent());
        boolean updatable = invoice.filter(bill ->
                        Holder.allOf(session).stream().map(Holder::address).anyMatch(bill::isManagedBy))
                .isPresent();
        return new Checked(
                finding,
                name,
                file,
                finding.facts(session.labels()),
                Optional.empty(),
                updatable,
                invoice.isPresent() ? session.accounts().book().all() : List.of());
    }

    private Checked priced(Finding finding, AssetFile file, Path path) {
        List<Fact> facts = finding.facts(session.labels());
        Optional<String> fault = Optional.empty();
        try {
            facts = session.notary().quote(file, file.likelyType()).facts(workspace.network(), session.labels());
        } catch (Refusal unfit) {
            fault = Optional.of(Problem.of(unfit).message());
        }
        return new Checked(finding, file.name(), Optional.of(path), facts, fault, false, List.of());
    }

    private Loaded read() {
        NotaryReader reader = session.notary().reader();
        Labels labels = session.labels();
        List<Address> own =
                Holder.allOf(session).stream().map(Holder::address).distinct().toList();
        List<Info> all = reader.infos();
        Stream<LiveRoute> inUse = all.stream()
                .flatMap(Info::gates)
                .flatMap(gate -> gate.today().stream())
                .filter(used -> own.contains(used.admin()));
        return new Loaded(
                all.stream()
                        .map(info -> new Entry(
                                info.title(),
                                info.facts(labels),
                                Optional.<Route>of(new Route.EditNotaryInfo(Optional.of(info)))
                                        .filter(unused -> own.contains(info.admin()))))
                        .toList(),
                Stream.concat(own.stream().flatMap(app -> reader.routesOf(app).stream()), inUse)
                        .distinct()
                        .map(live -> new Entry(
                                "Route " + live.name().id() + " of "
                                        + labels.brief(live.name().app()),
                                live.facts(labels),
                                Optional.<Route>of(new Route.EditVerifierRoute(Optional.of(live)))
                                        .filter(unused -> own.contains(live.admin()))))
                        .toList(),
                rates(reader, labels, own));
    }

    private Entry rates(NotaryReader reader, Labels labels, List<Address> own) {
        FeeSchedule fees = reader.fees();
        Address authority = reader.authority();
        return new Entry(
                "Rates",
                Stream.concat(
                                Figure.facts(fees, workspace.network()).stream(),
                                Stream.of(new Fact("Set by", labels.full(authority))))
                        .toList(),
                Optional.<Route>of(new Route.SetNotaryRate(authority, fees)).filter(unused -> own.contains(authority)));
    }

    private void display(Loaded found) {
        rates.set(Optional.of(found.rates()));
        update(infos, found.infos());
        update(routes, found.routes());
        loaded.set(true);
    }
}
