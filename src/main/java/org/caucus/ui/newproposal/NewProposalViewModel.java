package org.caucus.ui.newproposal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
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
import org.caucus.wallet.proposal.Proposal;
import org.caucus.wallet.proposal.Voting;
import org.caucus.wallet.signing.PreparedTx;
import org.jspecify.annotations.Nullable;

/** Drafts one proposal. Nothing typed is lost if the review is cancelled or the chain refuses. */
public final class NewProposalViewModel extends Screen {

    enum Kind {
        PAYMENT,
        MEMBERS,
        SETTINGS
    }

    private record Loaded(AccountState state, AddressBook.Contents names) {}

    private static final String CHANGED =
            "The account's members or settings have changed since you opened this form. Make your change again on the new ones.";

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
        kind.addListener((unused, old, chosen) -> {
            activity().clear();
            fixMembersUnlessShown();
        });
    }

    @Override
    public void show() {
        activity().load("Reading the account…", this::read, this::display);
    }

    @Override
    public void refresh() {
        activity().refresh(this::read, this::display);
    }

    @Override
    public boolean holdsInput() {
        return !Stream.of(title, description, payment.recipient(), payment.amount())
                        .allMatch(Field::isBlank)
                || kind.get() != Kind.PAYMENT;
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
        Optional<Constitution> amended = current.get().filter(today -> kind.get() != Kind.PAYMENT);
        Supplier<PreparedTx<Proposal>> prepare = () -> {
            // A proposal replaces all settings, so one drafted on the old ones would quietly undo the change.
            if (amended.filter(base -> !base.equals(session.accounts().constitution(account)))
                    .isPresent()) {
                throw new Refusal(CHANGED);
            }
            return session.voting().propose(account, draft, signer);
        };
        workspace.dialogs().sign(prepare, receipt -> {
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

    private Loaded read() {
        return new Loaded(session.accounts().state(account), AddressBook.Contents.of(session));
    }

    private void display(Loaded loaded) {
        Constitution today = loaded.state().constitution();
        book.fill(loaded.names());
        restrictions.set(loaded.state().restrictions());
        payment.setBalances(loaded.state().balances());
        offerProposers(today);
        if (!current.get().equals(Optional.of(today))) {
            if (current.get().isPresent() && kind.get() != Kind.PAYMENT) {
                activity().fail(new Refusal(CHANGED));
            }
            constitution.set(today);
            current.set(Optional.of(today));
            fixMembersUnlessShown();
        }
    }

    private void offerProposers(Constitution today) {
        Identity chosen = proposer.get();
        update(
                proposers,
                book.signers().stream()
                        .filter(identity ->
                                Voting.whyCannotPropose(today, identity).isEmpty())
                        .sorted(Comparator.comparing(
                                identity -> today.weightOf(identity.address()).isEmpty()))
                        .toList());
        proposer.set(
                proposers.contains(chosen)
                        ? chosen
                        : proposers.stream().findFirst().orElse(null));
        whyNot.set(
                proposers.isEmpty()
                        ? Optional.of("None of your keys may propose here. Import a member's key under Keys.")
                        : Optional.empty());
    }

    private void fixMembersUnlessShown() {
        constitution.fixMembers(
                current.get().filter(today -> kind.get() != Kind.MEMBERS).map(Constitution::members));
    }
}
