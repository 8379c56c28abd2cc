package org.caucus.ui.newproposal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.ObjectBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.caucus.cosmos.Coins;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.ui.constitution.ConstitutionViewModel;
import org.caucus.ui.mvvm.AddressBook;
import org.caucus.ui.mvvm.Field;
import org.caucus.ui.mvvm.Route;
import org.caucus.ui.mvvm.Screen;
import org.caucus.ui.mvvm.Workspace;
import org.caucus.ui.payment.PaymentViewModel;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.account.AccountState;
import org.caucus.wallet.account.Constitution;
import org.caucus.wallet.account.Restrictions;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.proposal.Amendment;
import org.caucus.wallet.proposal.Draft;
import org.caucus.wallet.proposal.Voting;
import org.jspecify.annotations.Nullable;

/** Drafts one proposal. Nothing typed is lost if the review is cancelled or the chain refuses. */
public final class NewProposalViewModel extends Screen {

    enum Kind {
        PAYMENT,
        MEMBERS,
        SETTINGS
    }

    private record Loaded(AccountState state, AddressBook.Contents names) {}

    final Account account;
    final ObjectProperty<Kind> kind = new SimpleObjectProperty<>(Kind.PAYMENT);
    final Field<String> title = Field.required("A proposal needs a title.");
    final Field<String> description = new Field<>("", typed -> typed);
    final PaymentViewModel payment;
    final ConstitutionViewModel constitution;
    final ObservableList<Identity> proposers = FXCollections.observableArrayList();
    final ObjectProperty<@Nullable Identity> proposer = new SimpleObjectProperty<>();
    final ObjectProperty<Optional<String>> whyNot = new SimpleObjectProperty<>(Optional.empty());
    final ObjectProperty<Optional<Constitution>> current = new SimpleObjectProperty<>(Optional.empty());

    final ObjectProperty<Restrictions> restrictions = new SimpleObjectProperty<>(Restrictions.NONE);

    /** Why the account's contracts cannot do the chosen kind of thing. */
    final ObjectBinding<Optional<String>> whyNotKind =
            Bindings.createObjectBinding(this::restriction, kind, restrictions);

    private final AddressBook book;

    public NewProposalViewModel(Workspace workspace, Account account) {
        super(workspace);
        this.account = account;
        this.book = new AddressBook(workspace.network());
        this.payment = new PaymentViewModel(workspace.network(), book, Optional.empty());
        this.constitution = new ConstitutionViewModel(workspace.network(), book);
        // What one kind hides must not be proposed unseen by another.
        kind.addListener((unused, old, chosen) -> {
            activity().clear();
            current.get().ifPresent(today -> constitution.setMembers(today.members()));
        });
    }

    @Override
    public void show() {
        activity()
                .read(
                        "Reading the account…",
                        () -> new Loaded(session.accounts().state(account), AddressBook.Contents.of(session)),
                        this::display);
    }

    @Override
    public void refresh() {
        activity().refresh(() -> session.funds().balances(account.wallet()), payment::setBalances);
    }

    void review() {
        Identity signer = proposer.get();
        Optional<List<CosmosMsg>> messages = current.get().flatMap(this::messages);
        if (!Field.allValid(title) || messages.isEmpty() || signer == null) {
            activity().fail(new Refusal("Correct what is marked, and try again."));
        } else if (messages.get().isEmpty()) {
            activity().fail(new Refusal("You have not changed anything yet."));
        } else {
            activity().clear();
            propose(new Draft(title.get(), description.get(), messages.get()), signer);
        }
    }

    void cancel() {
        workspace.navigator().go(new Route.Proposals(account, Optional.empty()));
    }

    private void propose(Draft draft, Identity signer) {
        workspace.dialogs().sign(() -> session.voting().propose(account, draft, signer), receipt -> {
            workspace
                    .navigator()
                    .go(new Route.Proposals(
                            account, Optional.of(receipt.outcome().id())));
            workspace.navigator().announce(receipt.outcome().summary());
        });
    }

    /** Whether a change of members may change the threshold with it. */
    ObservableValue<Boolean> canChangeThreshold() {
        return restrictions.map(
                limits -> limits.whyNot(Restrictions.Feature.CHANGING_SETTINGS).isEmpty());
    }

    private Optional<String> restriction() {
        return switch (kind.get()) {
            case PAYMENT -> Optional.empty();
            case MEMBERS -> restrictions.get().whyNot(Restrictions.Feature.CHANGING_MEMBERS);
            case SETTINGS -> restrictions.get().whyNot(Restrictions.Feature.CHANGING_SETTINGS);
        };
    }

    /** Nothing while an input is wrong. */
    private Optional<List<CosmosMsg>> messages(Constitution today) {
        return switch (kind.get()) {
            case PAYMENT ->
                payment.validate()
                        ? Optional.of(List.of(CosmosMsg.send(
                                payment.recipient().get(),
                                Coins.of(payment.amount().get()))))
                        : Optional.empty();
            case MEMBERS ->
                constitution.validateVoting()
                        ? Optional.of(Amendment.between(account, today, constitution.constitution(today.settings())))
                        : Optional.empty();
            case SETTINGS ->
                constitution.validateOptions() && constitution.validateVoting()
                        ? Optional.of(Amendment.between(account, today, constitution.constitution()))
                        : Optional.empty();
        };
    }

    private void display(Loaded loaded) {
        Constitution today = loaded.state().constitution();
        book.fill(loaded.names());
        restrictions.set(loaded.state().restrictions());
        payment.setBalances(loaded.state().balances());
        constitution.set(today);
        proposers.setAll(book.signers().stream()
                .filter(identity -> Voting.whyCannotPropose(today, identity).isEmpty())
                .sorted(Comparator.comparing(
                        identity -> today.weightOf(identity.address()).isEmpty()))
                .toList());
        proposer.set(proposers.isEmpty() ? null : proposers.get(0));
        whyNot.set(
                proposers.isEmpty()
                        ? Optional.of("None of your keys may propose here. Import a member's key under Keys.")
                        : Optional.empty());
        current.set(Optional.of(today));
    }
}
