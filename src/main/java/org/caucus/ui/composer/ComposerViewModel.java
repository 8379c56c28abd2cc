package org.caucus.ui.composer;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.caucus.cosmos.Address;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.ui.constitution.ConstitutionViewModel;
import org.caucus.ui.mvvm.AddressBook;
import org.caucus.ui.mvvm.Field;
import org.caucus.ui.mvvm.FileNames;
import org.caucus.ui.mvvm.Route;
import org.caucus.ui.mvvm.Screen;
import org.caucus.ui.mvvm.Workspace;
import org.caucus.wallet.Session;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.account.Constitution;
import org.caucus.wallet.actions.BatchPayment;
import org.caucus.wallet.compose.ActionKind;
import org.caucus.wallet.compose.Catalogue;
import org.caucus.wallet.compose.Composer;
import org.caucus.wallet.compose.Composition;
import org.caucus.wallet.compose.Context;
import org.caucus.wallet.compose.Destination;
import org.caucus.wallet.compose.SavedDraft;
import org.caucus.wallet.compose.TypedAction;
import org.caucus.wallet.files.FileKind;
import org.caucus.wallet.files.ProposalFile;
import org.caucus.wallet.ibc.Controller;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.proposal.Amendment;
import org.caucus.wallet.proposal.Draft;
import org.caucus.wallet.proposal.Proposal;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.signing.PreparedTx;

/** Composes one proposal from a list of actions. All that is typed is kept as a draft until it is proposed. */
public final class ComposerViewModel extends Screen {

    private record Loaded(Context context, AddressBook.Contents names, List<Identity> identities) {}

    private record Opening(Loaded loaded, Composition composition, List<DestinationViewModel.Runner> runners) {}

    final Account account;
    final Catalogue catalogue;
    final DraftsViewModel drafts;
    final DestinationViewModel destination = new DestinationViewModel();
    final Field<String> title = Field.required("A proposal needs a title.");
    final DescriptionViewModel description;
    final ObservableList<ActionViewModel> actions = FXCollections.observableArrayList();

    /** The action that the user added last, for the view to go to. */
    final ObjectProperty<Optional<ActionViewModel>> added = new SimpleObjectProperty<>(Optional.empty());

    /** What the members and the threshold would come to, if the actions change them. */
    final ObservableList<Note> meaning = FXCollections.observableArrayList();

    final ProposersViewModel proposers = new ProposersViewModel();
    final BooleanProperty ready = new SimpleBooleanProperty();

    private final Composer composer;
    private final Route.NewProposal route;
    private final ObjectProperty<Context> context = new SimpleObjectProperty<>();
    /** Its names are those of the chain on which the actions run. */
    private Desk desk;

    /** The action that an empty composer offers. Until it is edited, it gives way to another kind. */
    private Optional<ActionViewModel> suggested = Optional.empty();

    private boolean opening;

    public ComposerViewModel(Workspace workspace, Route.NewProposal route) {
        super(workspace);
        this.account = route.account();
        this.route = route;
        this.description = new DescriptionViewModel(workspace);
        this.composer = session.composer();
        this.catalogue = composer.catalogue();
        this.drafts = new DraftsViewModel(workspace, account);
        this.desk = new Desk(workspace, new AddressBook(workspace.network()), context);
        Stream.of(title, description.words, description.invoice, destination.timeout, destination.memo)
                .forEach(field -> field.text().addListener((unused, old, typed) -> save()));
        destination.runner.addListener((unused, old, chosen) -> {
            if (!opening) {
                moveTo(composition(), this::rearranged);
            }
        });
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
            Optional<Address> controller = destination.controller();
            activity().refresh(() -> read(controller), loaded -> {
                if (controller.equals(destination.controller())) {
                    display(loaded);
                }
            });
        } else {
            // This waits for the first reading, after which the user may have begun to type.
            activity().refresh(this::readOpening, opening -> {
                if (!ready.get()) {
                    begin(opening);
                }
            });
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
        moveTo(draft.composition(), () -> drafts.open(draft));
    }

    /** Whether the kind can run on the chain that the actions are for. */
    ObservableValue<Boolean> offers(ActionKind kind) {
        return context.map(kind::suits).orElse(false);
    }

    /** Shows the composition on the chain that it is for. If that cannot be read, the form stays as it was. */
    private void moveTo(Composition composition, Runnable then) {
        Optional<Address> shown = context.get().through().map(Controller::address);
        Composition wanted = suggested.isPresent() && composition.equals(composition())
                ? new Composition(composition.title(), composition.description(), List.of(), composition.destination())
                : composition;
        quietly(() -> destination.set(composition()
                .sentTo(shown.map(address -> new Destination(
                        address,
                        destination.timeout.text().get(),
                        destination.memo.text().get())))));
        activity().read("Reading the account…", () -> opening(Optional.of(wanted)), moved -> {
            begin(moved);
            then.run();
        });
    }

    private void quietly(Runnable change) {
        opening = true;
        change.run();
        opening = false;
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
        Identity signer = requireNonNull(proposers.chosen.get());
        withDraft(draft -> {
            Composition composition = composition();
            workspace.dialogs().sign(() -> prepare(composition, draft, signer), receipt -> proposed(receipt.outcome()));
        });
    }

    void export() {
        withDraft(draft -> workspace
                .dialogs()
                .chooseFileToSave("Export the draft", FileNames.of(draft.title(), FileKind.PROPOSAL))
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
        if (!Field.allValid(title, description.invoice) || !destination.validate() || checks.contains(false)) {
            activity().fail(new Refusal(Field.SOME_ARE_MARKED));
        } else if (actions.isEmpty()) {
            activity().fail(new Refusal("Add an action first."));
        } else {
            Composition composition = composition();
            activity()
                    .read(
                            "Reading the account…",
                            () -> read(composition.controller()),
                            loaded -> build(composition, loaded, use));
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
        workspace.tellOf(proposal);
    }

    /** The review may be prepared again much later, as after a wait for funds. */
    private PreparedTx<Proposal> prepare(Composition composition, Draft draft, Identity signer) {
        Context now = composer.context(account, composition.controller());
        composer.requireCurrent(composition, now);
        return session.voting().propose(account, draft, signer).noting(BatchPayment.warnings(composition, now));
    }

    private Composition composition() {
        return new Composition(
                title.text().get(),
                description.text(),
                actions.stream().map(ActionViewModel::typed).toList(),
                destination.destination().orElse(null));
    }

    private static TypedAction startOf(ActionKind kind, Context now) {
        kind.requirePossible(now);
        return kind.start(now);
    }

    private Loaded read(Optional<Address> controller) {
        Context now = composer.context(account, controller);
        Session there = desk.sessionOf(now);
        return new Loaded(now, AddressBook.Contents.of(there), session.identities());
    }

    private Opening readOpening() {
        return opening(route.begun());
    }

    private Opening opening(Optional<Composition> given) {
        Loaded loaded = read(given.flatMap(Composition::controller));
        Composition composition = given.or(() -> route.start().map(draft -> composer.reopen(draft, loaded.context())))
                .orElseGet(() -> new Composition("", "", List.of()));
        return new Opening(loaded, composition, DestinationViewModel.runnersOf(session, account));
    }

    private void begin(Opening first) {
        Context now = first.loaded().context();
        actions.clear();
        desk = new Desk(workspace, new AddressBook(now.network()), context);
        display(first.loaded());
        Composition composition = first.composition();
        boolean empty = composition.actions().isEmpty();
        quietly(() -> {
            title.reset();
            title.text().set(composition.title());
            description.set(composition.description());
            update(destination.runners, first.runners());
            destination.set(composition);
            actions.setAll((empty ? List.of(catalogue.kinds().get(0).start(now)) : composition.actions())
                    .stream().map(this::editorOf).toList());
        });
        suggested = actions.stream().findFirst().filter(action -> empty);
        activity().clear();
        explain();
        ready.set(true);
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
        proposers.offer(loaded.identities(), now.account());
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
}
