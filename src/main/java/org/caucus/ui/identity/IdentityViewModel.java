package org.caucus.ui.identity;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.caucus.chain.SandboxControls;
import org.caucus.cosmos.Address;
import org.caucus.protocol.compliance.AdapterConfig;
import org.caucus.ui.mvvm.Activity;
import org.caucus.ui.mvvm.AddressBook;
import org.caucus.ui.mvvm.Field;
import org.caucus.ui.mvvm.Route;
import org.caucus.ui.mvvm.Screen;
import org.caucus.ui.mvvm.Workspace;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.compliance.Blanks;
import org.caucus.wallet.compliance.Filing;
import org.caucus.wallet.identity.Dossier;
import org.caucus.wallet.identity.Issuer;
import org.caucus.wallet.identity.Operator;
import org.caucus.wallet.identity.PolicyBook;
import org.caucus.wallet.identity.Register;
import org.caucus.wallet.review.Labels;
import org.caucus.wallet.words.Fact;

/** The compliance module's records, and the accounts' policies. */
public final class IdentityViewModel extends Screen {

    /**
     * An issuer with its details in words.
     *
     * @param issues whether it is an adapter, through which Caucus can issue
     */
    record IssuerRow(Issuer issuer, boolean issues, List<Fact> facts) {}

    record OperatorRow(Operator operator, Optional<String> name) {}

    record PolicyRow(Account account, Optional<String> rule) {}

    private record Loaded(List<IssuerRow> issuers, Optional<List<OperatorRow>> operators) {}

    private record Local(AddressBook.Contents names, List<PolicyRow> policies) {}

    final ObjectProperty<Route.IdentityTab> tab;
    final AddressBook book;
    final Field<Address> sought;
    final ObjectProperty<Optional<Dossier>> dossier = new SimpleObjectProperty<>(Optional.empty());
    final Activity lookingUp;
    final Activity asking;
    final BooleanProperty loaded = new SimpleBooleanProperty();
    final ObservableList<IssuerRow> issuers = FXCollections.observableArrayList();
    final ObservableList<OperatorRow> operators = FXCollections.observableArrayList();
    final BooleanProperty listsOperators = new SimpleBooleanProperty(true);
    final Field<Address> founder;
    final ObservableList<PolicyRow> policies = FXCollections.observableArrayList();

    private final Optional<Address> first;

    public IdentityViewModel(Workspace workspace, Route.Identities route) {
        super(workspace);
        this.tab = new SimpleObjectProperty<>(route.tab());
        this.first = route.sought();
        this.book = new AddressBook(workspace.network());
        this.sought = addressField(first.map(Address::toString).orElse(""));
        this.founder = addressField("");
        this.lookingUp = workspace.newActivity();
        this.asking = workspace.newActivity();
        sought.text().subscribe(() -> {
            lookingUp.cancel();
            dossier.set(Optional.empty());
        });
    }

    @Override
    public void show() {
        activity().load("Reading your names…", this::readLocal, this::display);
        asking.load("Asking the chain…", this::read, this::display);
        first.ifPresent(this::lookUp);
    }

    @Override
    public void refresh() {
        activity().refresh(this::readLocal, this::display);
        asking.refresh(this::read, this::display);
        dossier.get().ifPresent(shown -> lookingUp.refresh(() -> dossierOf(shown.address()), this::display));
    }

    @Override
    public void hide() {
        super.hide();
        asking.cancel();
        lookingUp.cancel();
    }

    boolean isSandbox() {
        return workspace.network().isSandbox();
    }

    void lookUp() {
        if (Field.allValid(sought)) {
            lookUp(sought.get());
        }
    }

    void begin(Filing filing) {
        go(new Route.FileErrand(filing, dossier.get().map(Dossier::address)));
    }

    void go(Route route) {
        workspace.navigator().go(route);
    }

    void makeInitialOperator() {
        if (Field.allValid(founder)) {
            Address holder = founder.get();
            activity()
                    .write(
                            "Appointing…",
                            () -> session.sandbox().grantRole(SandboxControls.Role.COMPLIANCE_OPERATOR, holder),
                            () -> {
                                founder.reset();
                                workspace
                                        .navigator()
                                        .announce(book.labels().get().brief(holder) + " is an initial operator.");
                            });
        }
    }

    private Field<Address> addressField(String initial) {
        return new Field<>(
                initial,
                typed ->
                        Blanks.address(typed, workspace.network(), book.labels().get()),
                book.labels());
    }

    private void lookUp(Address address) {
        lookingUp.read("Asking the chain…", () -> dossierOf(address), this::display);
    }

    private Dossier dossierOf(Address address) {
        return session.compliance().register().dossier(address);
    }

    /** The policies are kept on this computer, and must show even while the chain is away. */
    private Local readLocal() {
        AddressBook.Contents names = AddressBook.Contents.of(session);
        PolicyBook kept = session.compliance().policies();
        return new Local(
                names,
                names.accounts().stream()
                        .map(account -> new PolicyRow(
                                account,
                                kept.of(account.wallet()).map(policy -> policy.describe(names.labels()::full))))
                        .toList());
    }

    private Loaded read() {
        Register register = session.compliance().register();
        Labels labels = session.labels();
        return new Loaded(
                register.issuers().stream()
                        .map(issuer -> row(issuer, register.adapter(issuer.address()), labels))
                        .toList(),
                register.operators()
                        .map(all -> all.stream()
                                .map(operator -> new OperatorRow(operator, labels.of(operator.address())))
                                .toList()));
    }

    private static IssuerRow row(Issuer issuer, Optional<AdapterConfig> adapter, Labels labels) {
        Stream<Fact> owner = adapter.stream().map(config -> new Fact("Owner", labels.full(config.owner())));
        return new IssuerRow(
                issuer,
                adapter.isPresent(),
                Stream.concat(issuer.facts(labels).stream(), owner).toList());
    }

    private void display(Local local) {
        book.fill(local.names());
        update(policies, local.policies());
    }

    private void display(Loaded latest) {
        update(issuers, latest.issuers());
        update(operators, latest.operators().orElse(List.of()));
        listsOperators.set(latest.operators().isPresent());
        loaded.set(true);
    }

    private void display(Dossier latest) {
        dossier.set(Optional.of(latest));
    }
}
