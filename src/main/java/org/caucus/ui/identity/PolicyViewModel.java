package org.caucus.ui.identity;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BadValueException;
import org.caucus.protocol.compliance.VerificationKind;
import org.caucus.ui.mvvm.Route;
import org.caucus.ui.mvvm.Screen;
import org.caucus.ui.mvvm.Workspace;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.identity.Issuer;
import org.caucus.wallet.identity.Policy;
import org.caucus.wallet.problem.Problem;

/** The form of an account's policy. */
public final class PolicyViewModel extends Screen {

    /** An issuer to tick. One that the policy names and the chain no longer has stays in the list, so that it is not dropped unseen. */
    record Source(Address address, String name, BooleanProperty trusted) {}

    final Account account;
    final Map<VerificationKind, BooleanProperty> kinds = new EnumMap<>(VerificationKind.class);
    final ObservableList<Source> sources = FXCollections.observableArrayList();
    final BooleanProperty loaded = new SimpleBooleanProperty();
    final BooleanProperty kept = new SimpleBooleanProperty();
    final StringProperty meaning = new SimpleStringProperty("");

    private Optional<Policy> saved = Optional.empty();
    private boolean touched;

    public PolicyViewModel(Workspace workspace, Route.EditPolicy route) {
        super(workspace);
        this.account = route.account();
        Stream.of(VerificationKind.values()).forEach(kind -> kinds.put(kind, box(false)));
    }

    /** The saved policy is read first, so that it can be removed while the chain is away. */
    @Override
    public void show() {
        activity()
                .load(
                        "Reading the policy…",
                        () -> session.compliance().policies().of(account.wallet()),
                        policy -> {
                            saved = policy;
                            kept.set(policy.isPresent());
                            activity().load("Asking the chain…", this::issuers, this::display);
                        });
    }

    @Override
    public void refresh() {
        if (!loaded.get() && !activity().busy().get()) {
            show();
        }
    }

    @Override
    public boolean holdsInput() {
        return touched;
    }

    void save() {
        try {
            Policy policy = policy();
            activity()
                    .write(
                            "Saving…",
                            () -> session.compliance().setPolicy(account, policy),
                            () -> done("The policy is saved."));
        } catch (BadValueException unfinished) {
            activity().fail(unfinished);
        }
    }

    void remove() {
        activity()
                .write(
                        "Removing…",
                        () -> session.compliance().policies().forget(account.wallet()),
                        () -> done("The policy is removed."));
    }

    void close() {
        workspace.navigator().go(new Route.Identities(Route.IdentityTab.POLICIES));
    }

    private List<Issuer> issuers() {
        return session.compliance().register().issuers();
    }

    private void display(List<Issuer> issuers) {
        List<Address> named = saved.map(Policy::issuers).orElse(List.of());
        Map<Address, String> names = new LinkedHashMap<>();
        issuers.forEach(
                issuer -> names.put(issuer.address(), issuer.title() + (issuer.verified() ? "" : " (not verified)")));
        named.forEach(address -> names.putIfAbsent(address, "A removed issuer"));
        sources.setAll(names.entrySet().stream()
                .map(issuer -> new Source(issuer.getKey(), issuer.getValue(), box(named.contains(issuer.getKey()))))
                .toList());
        List<VerificationKind> wanted = saved.map(Policy::kinds).orElse(List.of(VerificationKind.KYC));
        kinds.forEach((kind, ticked) -> ticked.set(wanted.contains(kind)));
        explain();
        touched = false;
        loaded.set(true);
    }

    private BooleanProperty box(boolean ticked) {
        BooleanProperty box = new SimpleBooleanProperty(ticked);
        box.addListener((unused, was, is) -> {
            touched = true;
            explain();
        });
        return box;
    }

    private Policy policy() {
        return new Policy(
                kinds.entrySet().stream()
                        .filter(kind -> kind.getValue().get())
                        .map(Map.Entry::getKey)
                        .toList(),
                sources.stream()
                        .filter(source -> source.trusted().get())
                        .map(Source::address)
                        .toList());
    }

    private void explain() {
        Map<Address, String> names = sources.stream().collect(Collectors.toMap(Source::address, Source::name));
        try {
            meaning.set(policy().describe(issuer -> names.getOrDefault(issuer, "")));
        } catch (BadValueException unfinished) {
            meaning.set(Problem.of(unfinished).message());
        }
    }

    private void done(String news) {
        close();
        workspace.navigator().announce(news);
    }
}
