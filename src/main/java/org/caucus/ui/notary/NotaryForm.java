package org.caucus.ui.notary;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.caucus.cosmos.Address;
import org.caucus.protocol.notary.AssetId;
import org.caucus.ui.mvvm.Activity;
import org.caucus.ui.mvvm.AddressBook;
import org.caucus.ui.mvvm.Field;
import org.caucus.ui.mvvm.Holder;
import org.caucus.ui.mvvm.Route;
import org.caucus.ui.mvvm.Screen;
import org.caucus.ui.mvvm.Workspace;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.notary.Order;
import org.caucus.wallet.notary.Orders;
import org.caucus.wallet.problem.Refusal;
import org.jspecify.annotations.Nullable;

/** What the notary's forms share: the user's names, and the key or account in whose name they are sent. */
public abstract class NotaryForm extends Screen {

    private record Loaded(AddressBook.Contents names, List<Holder> holders) {}

    final AddressBook book;
    final ObservableList<Holder> senders = FXCollections.observableArrayList();
    final ObjectProperty<@Nullable Holder> sender = new SimpleObjectProperty<>();

    /** Who can propose in the account that is the sender; nobody while that is a key. */
    final ObservableList<Identity> proposers = FXCollections.observableArrayList();

    final ObjectProperty<Identity> proposer = new SimpleObjectProperty<>();

    private final Predicate<Address> entitled;
    private final Activity seating;

    /** Offers only those of the user's keys and accounts that are entitled to send it. */
    NotaryForm(Workspace workspace, Predicate<Address> entitled) {
        super(workspace);
        this.entitled = entitled;
        this.book = new AddressBook(workspace.network());
        this.seating = workspace.newActivity();
        sender.addListener((unused, old, chosen) -> offerProposers());
    }

    @Override
    public void show() {
        activity()
                .load("Reading…", () -> new Loaded(AddressBook.Contents.of(session), Holder.allOf(session)), loaded -> {
                    book.fill(loaded.names());
                    update(
                            senders,
                            loaded.holders().stream()
                                    .filter(holder -> entitled.test(holder.address()))
                                    .toList());
                    sender.set(senders.stream()
                            .min(Comparator.comparing(holder -> holder instanceof Holder.Person key
                                    && !key.identity().canSign()))
                            .orElse(null));
                });
    }

    /** Whether each of these is empty or an address. */
    static boolean blankOrValid(Field<?>... addresses) {
        return Field.allValid(
                Stream.of(addresses).filter(field -> !field.isBlank()).toArray(Field<?>[]::new));
    }

    final void close() {
        workspace.navigator().go(new Route.Notary(Optional.empty()));
    }

    /** Says so unless every check has passed. */
    final boolean passes(Boolean... checks) {
        activity().clear();
        if (List.of(checks).contains(false)) {
            activity().fail(new Refusal(Field.SOME_ARE_MARKED));
        }
        return !List.of(checks).contains(false);
    }

    final void send(Function<Orders, Order> writing, String news) {
        send(writing, Optional.empty(), news);
    }

    /**
     * Has the key sign the order, or propose it to the account.
     *
     * @param writing runs in the background, and so must not read the form
     * @param shown the asset to show afterwards
     */
    final void send(Function<Orders, Order> writing, Optional<AssetId> shown, String news) {
        Holder chosen = sender.get();
        Identity member = proposer.get();
        if (chosen instanceof Holder.Person key) {
            workspace.dialogs().sign(() -> session.notary().prepare(key.identity(), writing), receipt -> {
                workspace.navigator().go(new Route.Notary(shown));
                workspace
                        .navigator()
                        .announce(receipt.outcome()
                                .map(id -> "It is NotaryInfo " + id + ".")
                                .orElse(news));
            });
        } else if (chosen instanceof Holder.Dao dao && member != null) {
            Account account = dao.account();
            workspace
                    .dialogs()
                    .sign(
                            () -> session.voting()
                                    .propose(
                                            account,
                                            writing.apply(session.notary().ordersOf(account)),
                                            member),
                            receipt -> {
                                workspace
                                        .navigator()
                                        .go(new Route.Proposals(
                                                account,
                                                Optional.of(receipt.outcome().id())));
                                workspace.tellOf(receipt.outcome());
                            });
        } else {
            activity()
                    .fail(seating.failure()
                            .get()
                            .orElseGet(() -> new Refusal(
                                    chosen == null
                                            ? "You need a key to sign this. Create or import one under Keys."
                                            : "None of your keys can propose in " + chosen.name() + ".")));
        }
    }

    private void offerProposers() {
        seating.cancel();
        proposers.clear();
        proposer.set(null);
        if (sender.get() instanceof Holder.Dao dao) {
            seating.read(
                    "Reading the account…",
                    () -> session.voting().proposersAmong(dao.account(), session.identities()),
                    found -> {
                        proposers.setAll(found);
                        found.stream()
                                .min(Comparator.comparing(identity -> !identity.canSign()))
                                .ifPresent(proposer::set);
                    });
        }
    }
}
