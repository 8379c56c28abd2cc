package org.caucus.ui.identity;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.caucus.cosmos.Address;
import org.caucus.ui.mvvm.Activity;
import org.caucus.ui.mvvm.AddressBook;
import org.caucus.ui.mvvm.Field;
import org.caucus.ui.mvvm.Holder;
import org.caucus.ui.mvvm.Route;
import org.caucus.ui.mvvm.Screen;
import org.caucus.ui.mvvm.Workspace;
import org.caucus.wallet.compliance.Blank;
import org.caucus.wallet.compliance.Blanks;
import org.caucus.wallet.compliance.Errand;
import org.caucus.wallet.compliance.Filed;
import org.caucus.wallet.compliance.Filing;
import org.caucus.wallet.compose.Composition;
import org.caucus.wallet.compose.TypedAction;
import org.caucus.wallet.identity.Issuer;
import org.caucus.wallet.problem.Refusal;
import org.jspecify.annotations.Nullable;

/** The form of one change to the compliance module, which a key signs or an account is asked to make. */
public final class ErrandViewModel extends Screen {

    private record Loaded(AddressBook.Contents names, List<Holder> senders, List<Issuer> issuers, Instant now) {}

    final Errand errand;
    final AddressBook book;
    final ObjectProperty<Optional<List<Issuer>>> issuers = new SimpleObjectProperty<>(Optional.empty());
    final ObservableList<Holder> senders = FXCollections.observableArrayList();
    final ObjectProperty<@Nullable Holder> sender = new SimpleObjectProperty<>();

    private final Filing start;
    private final Optional<Address> holder;
    private final ObjectProperty<Blank.Setting> setting;
    private final Map<Blank<?>, Field<?>> fields = new LinkedHashMap<>();
    private final Map<Blank<?>, Field<Address>> addresses = new HashMap<>();
    private final Activity suggesting;

    public ErrandViewModel(Workspace workspace, Route.FileErrand route) {
        super(workspace);
        this.start = route.filing();
        this.holder = route.holder();
        this.errand = start.errand();
        this.book = new AddressBook(workspace.network());
        this.setting = new SimpleObjectProperty<>(
                new Blank.Setting(workspace.network(), book.labels().get(), session.now()));
        this.suggesting = workspace.newActivity();
        for (Blank<?> blank : errand.blanks()) {
            if (blank.shape() == Blank.Shape.ADDRESS) {
                addresses.put(blank, add(blank, Address.class));
            } else {
                add(blank, Object.class);
            }
        }
        Optional.ofNullable(fields.get(Blanks.ISSUER))
                .ifPresent(issuer -> issuer.text().subscribe(this::suggestSender));
    }

    @Override
    public void show() {
        activity().load("Asking the chain…", this::read, this::display);
    }

    /** A reading that failed or was stopped is tried again. */
    @Override
    public void refresh() {
        if (issuers.get().isEmpty()) {
            activity().refresh(this::read, this::display);
        }
    }

    @Override
    public boolean holdsInput() {
        return fields.entrySet().stream()
                .anyMatch(entry -> entry.getKey().shape() != Blank.Shape.ISSUER
                        && !entry.getValue().text().get().equals(start.text(entry.getKey())));
    }

    @Override
    public void hide() {
        super.hide();
        suggesting.cancel();
    }

    Field<?> field(Blank<?> blank) {
        return requireNonNull(fields.get(blank));
    }

    Field<Address> address(Blank<?> blank) {
        return requireNonNull(addresses.get(blank));
    }

    void submit() {
        activity().clear();
        if (!Field.allValid(fields.values().toArray(Field<?>[]::new))) {
            return;
        }
        Filing filing = filing();
        if (sender.get() instanceof Holder.Person key) {
            workspace
                    .dialogs()
                    .sign(
                            () -> session.compliance().prepare(filing, key.identity()),
                            receipt -> finish(receipt.outcome()));
        } else if (sender.get() instanceof Holder.Dao dao) {
            Composition begun =
                    new Composition(errand.title(), "", List.of(new TypedAction(errand.id(), filing.texts(), null)));
            workspace.navigator().go(new Route.NewProposal(dao.account(), Optional.empty(), Optional.of(begun)));
        } else {
            activity().fail(new Refusal("You need a key to sign this. Create or import one under Keys."));
        }
    }

    void cancel() {
        goBack(Optional.empty());
    }

    private <T> Field<T> add(Blank<?> blank, Class<T> type) {
        Field<T> field = new Field<>(start.text(blank), typed -> type.cast(blank.read(typed, setting.get())), setting);
        fields.put(blank, field);
        return field;
    }

    private Filing filing() {
        Map<String, String> texts = new HashMap<>();
        fields.forEach((blank, field) -> texts.put(blank.name(), field.text().get()));
        return new Filing(errand, texts);
    }

    private Loaded read() {
        List<Issuer> offered = errand.blanks().contains(Blanks.ISSUER)
                ? session.compliance().register().issuers()
                : List.of();
        return new Loaded(
                AddressBook.Contents.of(session),
                Holder.allOf(session),
                offered,
                session.latest().time());
    }

    private void display(Loaded loaded) {
        book.fill(loaded.names());
        setting.set(new Blank.Setting(workspace.network(), loaded.names().labels(), loaded.now()));
        update(senders, loaded.senders());
        sender.set(senders.stream().findFirst().orElse(null));
        if (loaded.issuers().size() == 1 && field(Blanks.ISSUER).isBlank()) {
            field(Blanks.ISSUER).text().set(loaded.issuers().get(0).address().toString());
        }
        issuers.set(Optional.of(loaded.issuers()));
        suggestSender();
    }

    /** It gives way to a choice that the user makes meanwhile. */
    private void suggestSender() {
        Filing filing = filing();
        Holder before = sender.get();
        List<Address> candidates = senders.stream().map(Holder::address).toList();
        suggesting.read(
                "Finding who can send it…",
                () -> session.compliance().likelySender(filing, candidates),
                likely -> senders.stream()
                        .filter(each ->
                                likely.equals(Optional.of(each.address())) && Objects.equals(sender.get(), before))
                        .findFirst()
                        .ifPresent(sender::set));
    }

    private void finish(Filed filed) {
        goBack(Optional.ofNullable(filed.user()));
        workspace.navigator().announce(filed.summary());
    }

    private void goBack(Optional<Address> verified) {
        Route.IdentityTab tab = switch (errand) {
            case ISSUE_VERIFICATION, SUBMIT_PROOF, REVOKE_VERIFICATION -> Route.IdentityTab.LOOK_UP;
            case ADD_OPERATOR, REMOVE_OPERATOR -> Route.IdentityTab.OPERATORS;
            case SET_UP_ISSUER, CREATE_ISSUER, UPDATE_ISSUER, VERIFY_ISSUER, UNVERIFY_ISSUER, REMOVE_ISSUER ->
                Route.IdentityTab.ISSUERS;
        };
        workspace.navigator().go(new Route.Identities(tab, verified.or(() -> holder)));
    }
}
