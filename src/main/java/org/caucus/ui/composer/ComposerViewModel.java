package org.caucus.ui.composer;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.ui.constitution.ConstitutionViewModel;
import org.caucus.ui.mvvm.AddressBook;
import org.caucus.ui.mvvm.Field;
import org.caucus.ui.mvvm.FileNames;
import org.caucus.ui.mvvm.Route;
import org.caucus.ui.mvvm.Screen;
import org.caucus.ui.mvvm.Workspace;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.account.Constitution;
import org.caucus.wallet.actions.BatchPayment;
import org.caucus.wallet.compose.ActionKind;
import org.caucus.wallet.compose.Catalogue;
import org.caucus.wallet.compose.Composer;
import org.caucus.wallet.compose.Composition;
import org.caucus.wallet.compose.Context;
import org.caucus.wallet.compose.SavedDraft;
import org.caucus.wallet.compose.TypedAction;
import org.caucus.wallet.files.ProposalFile;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.proposal.Amendment;
import org.caucus.wallet.proposal.Draft;
import org.caucus.wallet.proposal.Proposal;
import org.caucus.wallet.proposal.Voting;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.signing.PreparedTx;
import org.jspecify.annotations.Nullable;

/** Composes one proposal from a list of actions. All that is typed is kept as a draft until it is proposed. */
public final class ComposerViewModel extends Screen {

    private record Loaded(Context context, AddressBook.Contents names) {}

    private record Opening(Loaded loaded, Composition composition) {}

    final Account account;
    final Catalogue catalogue;
    final DraftsViewModel drafts;
    final Field<String> title = Field.required("A proposal needs a title.");
    final Field<String> description = new Field<>("", typed -> typed);
    final ObservableList<ActionViewModel> actions = FXCollections.observableArrayList();

    /** The action that the user added last, for the view to go to. */
    final ObjectProperty<Optional<ActionViewModel>> added = new SimpleObjectProperty<>(Optional.empty());

    /** What the members and the threshold would come to, if the actions change them. */
    final ObservableList<Note> meaning = FXCollections.observableArrayList();

    final ObservableList<Identity> proposers = FXCollections.observableArrayList();
    final ObjectProperty<@Nullable Identity> proposer = new SimpleObjectProperty<>();
    final ObjectProperty<Optional<String>> whyNot = new SimpleObjectProperty<>(Optional.empty());
    final BooleanProperty ready = new SimpleBooleanProperty();

    private final Composer composer;
    private final Optional<Draft> start;
    private final ObjectProperty<Context> context = new SimpleObjectProperty<>();
    private final Desk desk;

    /** The action that an empty composer offers. Until it is edited, it gives way to another kind. */
    private Optional<ActionViewModel> suggested = Optional.empty();

    private boolean opening;

    public ComposerViewModel(Workspace workspace, Route.NewProposal route) {
        super(workspace);
        this.account = route.account();
        this.start = route.start();
        this.composer = session.composer();
        this.catalogue = composer.catalogue();
        this.drafts = new DraftsViewModel(workspace, account);
        this.desk = new Desk(workspace, new AddressBook(workspace.network()), context);
        Stream.of(title, description).forEach(field -> field.text().addListener((unused, old, typed) -> save()));
    }

    @Override
    public void show() {
        drafts.list();
        activity().load("Reading the account…", this::readOpening, this::begin);
    }

    @Override
    public void refresh() {
        drafts.list();
        if (ready.get()) {
            activity().refresh(this::read, this::display);
        } else {
            activity().refresh(this::readOpening, this::begin);
        }
    }

    @Override
    public boolean holdsInput() {
        return drafts.autosave.problem.get().isPresent();
    }

    void add(ActionKind kind) {
        Context now = context.get();
        activity().read("Adding…", () -> startOf(kind, now), fresh -> {
            suggested.filter(first -> !first.typed().kind().equals(kind.id())).ifPresent(actions::remove);
            suggested = Optional.empty();
            ActionViewModel action = editorOf(fresh);
            actions.add(action);
            added.set(Optional.of(action));
            rearranged();
        });
    }

    /** Replaces an action by a new one of its kind, drafted on the account as it is now. */
    void restart(ActionViewModel action) {
        Context now = context.get();
        TypedAction outdated = action.typed();
        activity().read("Reading the account…", () -> startOf(catalogue.kindOf(outdated), now), fresh -> {
            if (actions.contains(action)) {
                actions.set(actions.indexOf(action), editorOf(fresh));
            }
            rearranged();
        });
    }

    /** Moves it one place up or down. It is the neighbour that is taken out, so that the action keeps the keyboard. */
    void move(ActionViewModel action, int step) {
        int index = actions.indexOf(action);
        actions.add(index, actions.remove(index + step));
        rearranged();
    }

    void remove(ActionViewModel action) {
        actions.remove(action);
        rearranged();
    }

    void resume(SavedDraft draft) {
        drafts.open(draft);
        open(draft.composition());
    }

    void discard() {
        drafts.confirmDeletion(() -> {
            drafts.deleteOpen();
            close();
        });
    }

    void close() {
        workspace.navigator().go(new Route.Proposals(account, Optional.empty()));
    }

    void review() {
        Identity signer = requireNonNull(proposer.get());
        withDraft(draft -> {
            Composition composition = composition();
            workspace.dialogs().sign(() -> prepare(composition, draft, signer), receipt -> proposed(receipt.outcome()));
        });
    }

    void export() {
        withDraft(draft -> workspace
                .dialogs()
                .chooseFileToSave("Export the draft", FileNames.of(draft.title(), "proposal"))
                .ifPresent(file -> activity()
                        .write(
                                "Exporting…",
                                () -> ProposalFile.of(draft).write(file),
                                () -> workspace.navigator().announce("The draft is in " + file.getFileName() + "."))));
    }

    /** Validates the form, and builds its proposal in the background from the account as it is at this moment. */
    void withDraft(Consumer<Draft> use) {
        List<Boolean> checks =
                actions.stream().map(action -> action.editor.validate()).toList();
        if (!Field.allValid(title) || checks.contains(false)) {
            activity().fail(new Refusal("Correct what is marked, and try again."));
        } else if (actions.isEmpty()) {
            activity().fail(new Refusal("Add an action first."));
        } else {
            Composition composition = composition();
            activity().read("Reading the account…", this::read, loaded -> build(composition, loaded, use));
        }
    }

    /** The form stays open for typing meanwhile, and a proposal must never be older than what it shows. */
    private void build(Composition composition, Loaded loaded, Consumer<Draft> use) {
        display(loaded);
        actions.forEach(ActionViewModel::lookAgain);
        activity().read("Checking the actions…", () -> composer.draft(composition, loaded.context()), draft -> {
            if (composition.equals(composition())) {
                use.accept(draft);
            } else {
                withDraft(use);
            }
        });
    }

    private void proposed(Proposal proposal) {
        drafts.deleteOpen();
        workspace.navigator().go(new Route.Proposals(account, Optional.of(proposal.id())));
        workspace.navigator().announce(proposal.summary());
    }

    /** The review may be prepared again much later, as after a wait for funds. */
    private PreparedTx<Proposal> prepare(Composition composition, Draft draft, Identity signer) {
        Context now = composer.context(account);
        composer.requireCurrent(composition, now);
        return session.voting().propose(account, draft, signer).noting(BatchPayment.warnings(composition, now));
    }

    private Composition composition() {
        return new Composition(
                title.text().get(),
                description.text().get(),
                actions.stream().map(ActionViewModel::typed).toList());
    }

    private static TypedAction startOf(ActionKind kind, Context now) {
        kind.requirePossible(now);
        return kind.start(now);
    }

    private Loaded read() {
        return new Loaded(composer.context(account), AddressBook.Contents.of(session));
    }

    private Opening readOpening() {
        Loaded loaded = read();
        Composition composition = start.map(draft -> composer.reopen(draft, loaded.context()))
                .orElseGet(() ->
                        new Composition("", "", List.of(catalogue.kinds().get(0).start(loaded.context()))));
        return new Opening(loaded, composition);
    }

    private void begin(Opening first) {
        display(first.loaded());
        open(first.composition());
        suggested = actions.stream().findFirst().filter(action -> start.isEmpty());
        ready.set(true);
    }

    private void open(Composition composition) {
        opening = true;
        title.reset();
        title.text().set(composition.title());
        description.text().set(composition.description());
        actions.setAll(composition.actions().stream().map(this::editorOf).toList());
        suggested = Optional.empty();
        opening = false;
        activity().clear();
        explain();
    }

    private ActionViewModel editorOf(TypedAction typed) {
        ActionViewModel action = new ActionViewModel(typed, desk, () -> {
            suggested = Optional.empty();
            save();
        });
        action.preview.addListener((unused, old, latest) -> explain());
        action.lookAgain();
        return action;
    }

    private void rearranged() {
        activity().clear();
        explain();
        // Trying out forms leaves no draft behind; typing does.
        if (drafts.kept.get()) {
            save();
        }
    }

    private void save() {
        if (!opening) {
            activity().clear();
            drafts.save(composition());
        }
    }

    private void display(Loaded loaded) {
        Context before = context.get();
        Context now = loaded.context();
        desk.book().fill(loaded.names());
        context.set(now);
        offerProposers(loaded.names().identities(), now.account().constitution());
        // Most refreshes bring only a new block, which is not worth every action's queries.
        if (before != null
                && !(before.account().constitution().equals(now.account().constitution())
                        && before.balances().equals(now.balances()))) {
            actions.forEach(ActionViewModel::lookAgain);
        }
    }

    private void explain() {
        Constitution today = context.get().account().constitution();
        List<CosmosMsg> messages = actions.stream()
                .flatMap(action -> action.preview.get().messages().stream())
                .toList();
        Constitution afterwards = Amendment.outcome(account, today, messages);
        update(
                meaning,
                afterwards.equals(today)
                        ? List.of()
                        : ConstitutionViewModel.notesOn(
                                afterwards, context.get().labels()));
    }

    /** Keys before watched addresses, which can only export what they would sign; and members before others. */
    private void offerProposers(List<Identity> identities, Constitution today) {
        Identity chosen = proposer.get();
        update(
                proposers,
                identities.stream()
                        .filter(identity ->
                                Voting.whyCannotPropose(today, identity).isEmpty())
                        .sorted(Comparator.comparing((Identity identity) -> !identity.canSign())
                                .thenComparing(identity ->
                                        today.weightOf(identity.address()).isEmpty()))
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
}
