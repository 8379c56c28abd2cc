package org.caucus.ui.contracts;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.caucus.cosmos.Coins;
import org.caucus.ui.mvvm.AddressBook;
import org.caucus.ui.mvvm.Field;
import org.caucus.ui.mvvm.Holder;
import org.caucus.ui.mvvm.Route;
import org.caucus.ui.mvvm.Screen;
import org.caucus.ui.mvvm.Workspace;
import org.caucus.ui.schema.MessageViewModel;
import org.caucus.wallet.code.ContractTerms;
import org.caucus.wallet.code.Instance;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.proposal.Draft;
import org.caucus.wallet.schema.Addressee;
import org.caucus.wallet.schema.EntryPoint;
import org.caucus.wallet.signing.PreparedTx;
import org.caucus.wallet.words.Fact;
import org.jspecify.annotations.Nullable;

/** What the forms of the Contracts screen share: the code or contract that they are about, and who sends them. */
public abstract class ContractForm extends Screen {

    private record Loaded(AddressBook.Contents names, List<Fact> about, Optional<String> admin) {}

    final AddressBook book;
    final ObservableList<Fact> about = FXCollections.observableArrayList();
    final ObservableList<Holder> senders = FXCollections.observableArrayList();
    final ObjectProperty<@Nullable Holder> sender = new SimpleObjectProperty<>();

    private final Optional<Addressee> subject;

    ContractForm(Workspace workspace, Optional<Addressee> subject) {
        super(workspace);
        this.subject = subject;
        this.book = new AddressBook(workspace.network());
    }

    @Override
    public void show() {
        activity().load("Reading…", this::read, this::display);
    }

    /** A reading that failed or was stopped is tried again. */
    @Override
    public void refresh() {
        if (senders.isEmpty()) {
            activity().refresh(this::read, this::display);
        }
    }

    /** Whether the contract's admin is the sender to offer first. */
    boolean needsAdmin() {
        return false;
    }

    final MessageViewModel newMessage(EntryPoint entry, String text) {
        return new MessageViewModel(workspace, book, session::contracts, entry, text);
    }

    final Field<Coins> newFunds() {
        return new Field<>(
                "", typed -> ContractTerms.funds(typed, workspace.network().amounts()));
    }

    final void close() {
        workspace.navigator().go(new Route.Contracts(subject));
    }

    /** The sender, provided that there is one and that every check has passed. Otherwise it says what is lacking. */
    final Optional<Holder> senderIf(Boolean... checks) {
        activity().clear();
        if (List.of(checks).contains(false)) {
            activity().fail(new Refusal(Field.SOME_ARE_MARKED));
            return Optional.empty();
        }
        if (sender.get() == null) {
            activity().fail(new Refusal("You need a key to sign this. Create or import one under Keys."));
        }
        return Optional.ofNullable(sender.get());
    }

    /** Hands the message to the composer, or has the key review and sign it. */
    final <T> void send(Holder from, Draft proposal, Function<Identity, PreparedTx<T>> prepare, Consumer<T> then) {
        if (from instanceof Holder.Person key) {
            workspace.dialogs().sign(() -> prepare.apply(key.identity()), receipt -> then.accept(receipt.outcome()));
        } else {
            workspace.navigator().go(new Route.NewProposal(((Holder.Dao) from).account(), Optional.of(proposal)));
        }
    }

    final void finish(Addressee result, String news) {
        workspace.navigator().go(new Route.Contracts(Optional.of(result)));
        workspace.navigator().announce(news);
    }

    private Loaded read() {
        AddressBook.Contents names = AddressBook.Contents.of(session);
        if (subject.orElse(null) instanceof Addressee.Contract contract) {
            Instance instance = session.contracts().instance(contract.address());
            Fact label = new Fact("Label", instance.title() + ", of code " + instance.codeId());
            return new Loaded(
                    names,
                    Stream.concat(Stream.of(label), instance.facts(names.labels()).stream())
                            .toList(),
                    Optional.ofNullable(instance.admin()));
        }
        List<Fact> facts = subject.map(code ->
                        session.contracts().code(((Addressee.Code) code).id()).facts(names.labels()))
                .orElse(List.of());
        return new Loaded(names, facts, Optional.empty());
    }

    private void display(Loaded loaded) {
        book.fill(loaded.names());
        update(about, loaded.about());
        update(senders, sendersOf(loaded.names()));
        sender.set(senders.stream()
                .filter(each -> needsAdmin()
                        && loaded.admin().equals(Optional.of(each.address().toString())))
                .findFirst()
                .or(() -> senders.stream().findFirst())
                .orElse(null));
    }

    /** Keys first, then accounts, then the watched addresses, which can only export what they would sign. */
    private static List<Holder> sendersOf(AddressBook.Contents names) {
        return Stream.<Stream<Holder>>of(
                        names.identities().stream().filter(Identity::canSign).map(Holder.Person::new),
                        names.accounts().stream().map(Holder.Dao::new),
                        names.identities().stream()
                                .filter(identity -> !identity.canSign())
                                .map(Holder.Person::new))
                .flatMap(senders -> senders)
                .toList();
    }
}
