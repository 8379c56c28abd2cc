package org.caucus.ui.proposals;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.StringBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.vote.Choice;
import org.caucus.protocol.vote.Status;
import org.caucus.ui.mvvm.FileNames;
import org.caucus.ui.mvvm.Screen;
import org.caucus.ui.mvvm.Workspace;
import org.caucus.wallet.Session;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.files.FileKind;
import org.caucus.wallet.ibc.Delivery;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.proposal.Proposal;
import org.caucus.wallet.proposal.ProposalDetail;
import org.caucus.wallet.proposal.ProposalReader;
import org.caucus.wallet.proposal.Standing;
import org.caucus.wallet.review.Action;
import org.caucus.wallet.review.Effects;
import org.caucus.wallet.review.Fingerprint;
import org.caucus.wallet.review.Labels;
import org.caucus.wallet.review.Mark;
import org.caucus.wallet.review.Risk;
import org.caucus.wallet.signing.PreparedTx;
import org.caucus.wallet.words.Phrases;
import org.jspecify.annotations.Nullable;

/** One proposal, and what the chosen key can do about it. An empty reason means that it can. */
final class ProposalViewModel extends Screen {

    record Heading(String title, Badge badge, String proposer) {}

    record Content(List<Action> actions, String json, Fingerprint fingerprint, String authorsWords) {}

    record Voter(Badge badge, Optional<String> name, String address, String votes) {
        String words() {
            return badge.text() + " " + name.orElse("") + " " + address;
        }
    }

    private record Loaded(ProposalDetail detail, Effects effects) {}

    private static final Badge NOT_VOTED = new Badge("Not voted", "outline");
    private static final String NO_KEY = "You have no key. Create or import one under Keys.";

    final Uint64 id;
    final ObjectProperty<Optional<Heading>> heading = new SimpleObjectProperty<>(Optional.empty());
    final ObjectProperty<Optional<TallyChart>> tally = new SimpleObjectProperty<>(Optional.empty());
    final ObjectProperty<Optional<Delivery>> delivery = new SimpleObjectProperty<>(Optional.empty());
    final ObjectProperty<Optional<String>> proviso = new SimpleObjectProperty<>(Optional.empty());
    final BooleanProperty takesVetoBallots = new SimpleBooleanProperty();
    final BooleanProperty executed = new SimpleBooleanProperty();

    final StringProperty timeLeft = new SimpleStringProperty("");
    final ObjectProperty<Optional<Content>> content = new SimpleObjectProperty<>(Optional.empty());
    final ObjectProperty<Optional<List<Mark>>> marks = new SimpleObjectProperty<>(Optional.empty());
    final ObjectProperty<Optional<List<Risk>>> risks = new SimpleObjectProperty<>(Optional.empty());
    final ObjectProperty<Optional<Effects>> effects = new SimpleObjectProperty<>(Optional.empty());

    final ObservableList<Voter> voters = FXCollections.observableArrayList();
    final ObservableList<Identity> identities = FXCollections.observableArrayList();
    final ObjectProperty<@Nullable Identity> actor = new SimpleObjectProperty<>();

    private final Account account;
    private final ObjectProperty<List<Standing>> standings = new SimpleObjectProperty<>(List.of());

    final StringBinding whyNotVote = reason(Standing::whyCannotVote);
    final StringBinding whyNotExecute = reason(Standing::whyCannotExecute);
    final StringBinding whyNotClose = reason(Standing::whyCannotClose);

    ProposalViewModel(Workspace workspace, Account account, Uint64 id) {
        super(workspace);
        this.account = account;
        this.id = id;
    }

    @Override
    public void show() {
        load("Reading the proposal…", this::read, this::display);
    }

    void export() {
        workspace
                .dialogs()
                .chooseFileToSave("Export the proposal", FileNames.of(account.name() + " " + id, FileKind.PROPOSAL))
                .ifPresent(file -> activity()
                        .write(
                                "Exporting…",
                                () -> session.proposalFiles().of(account, id).write(file),
                                () -> workspace
                                        .navigator()
                                        .announce("The proposal is in " + file.getFileName() + ".")));
    }

    StringBinding whyNotVote(Choice choice) {
        return reason(standing -> standing.whyCannotVote(choice));
    }

    void vote(Choice choice) {
        act(signer -> session.voting().vote(account, id, choice, signer));
    }

    void execute() {
        act(signer -> session.voting().execute(account, id, signer));
    }

    void close() {
        act(signer -> session.voting().close(account, id, signer));
    }

    private void act(Function<Identity, PreparedTx<Proposal>> prepare) {
        Identity signer = actor.get();
        if (signer != null) {
            workspace.dialogs().sign(() -> prepare.apply(signer), receipt -> workspace.tellOf(receipt.outcome()));
        }
    }

    private StringBinding reason(Function<Standing, Optional<String>> why) {
        return Bindings.createStringBinding(
                () -> standings.get().stream()
                        .filter(standing -> standing.identity().equals(actor.get()))
                        .findFirst()
                        .map(standing -> why.apply(standing).orElse(""))
                        .orElse(NO_KEY),
                standings,
                actor);
    }

    /** Both at once: effects that came later would move the buttons under the user's hand. */
    private Loaded read(Session open) {
        return new Loaded(
                open.proposals().detail(account, id),
                open.isReplaying()
                        ? ProposalReader.CHAIN_IS_AWAY
                        : open.proposals().effects(account, id));
    }

    private void display(Loaded loaded) {
        ProposalDetail detail = loaded.detail();
        Proposal proposal = detail.proposal();
        Labels labels = detail.labels();
        String title = Phrases.clipped(proposal.title());
        heading.set(Optional.of(new Heading(
                title, Badge.of(proposal), labels.brief(proposal.stored().proposer()))));
        String wholeTitle = title.equals(proposal.title()) ? "" : proposal.title();
        String words = (wholeTitle + "\n\n" + proposal.description()).strip().replaceAll("\\n\\s*\\n", "\n\n");
        content.set(Optional.of(new Content(detail.actions(), detail.json(), proposal.fingerprint(), words)));
        marks.set(Optional.of(detail.marks()).filter(found -> !found.isEmpty()));
        risks.set(Optional.of(detail.risks()).filter(found -> !found.isEmpty()));
        effects.set(Optional.of(loaded.effects()));
        delivery.set(proposal.delivery());
        proviso.set(proposal.caveat());
        takesVetoBallots.set(proposal.stored().choices().contains(Choice.VETO));
        executed.set(proposal.status().isFinal());
        tally.set(Optional.of(TallyChart.of(proposal)));
        timeLeft.set(proposal.status() == Status.OPEN || proposal.hasExpired() ? proposal.timeLeft() : "");
        update(voters, votersOf(detail));

        Identity chosen = actor.get();
        standings.set(detail.mine());
        update(identities, detail.mine().stream().map(Standing::identity).toList());
        actor.set(identities.contains(chosen) ? chosen : mostUseful(detail.mine()));
    }

    /** One that can vote for the first time, else one that can vote at all, else a member that can sign. */
    private static @Nullable Identity mostUseful(List<Standing> mine) {
        Comparator<Standing> usefulness = Comparator.<Standing, Boolean>comparing(
                        standing -> standing.whyCannotVote().isEmpty()
                                && standing.proposal().status() == Status.OPEN)
                .thenComparing(standing -> standing.whyCannotExecute().isEmpty())
                .thenComparing(standing -> standing.identity().canSign())
                .thenComparing(Standing::isMemberNow)
                .thenComparing(standing -> standing.ballot().isEmpty());
        return mine.stream().max(usefulness).map(Standing::identity).orElse(null);
    }

    private static List<Voter> votersOf(ProposalDetail detail) {
        List<Voter> voters = new ArrayList<>();
        detail.ballots()
                .forEach(ballot ->
                        voters.add(voter(Badge.of(ballot.vote()), detail.labels(), ballot.voter(), ballot.weight())));
        detail.absent()
                .forEach(member -> voters.add(voter(NOT_VOTED, detail.labels(), member.addr(), member.weight())));
        if (!detail.absentFormerWeight().isZero()) {
            voters.add(new Voter(
                    NOT_VOTED,
                    Optional.empty(),
                    detail.listsAllVoters() ? "Members who have left since" : "Other voters",
                    Phrases.count(detail.absentFormerWeight(), "vote")));
        }
        return voters;
    }

    private static Voter voter(Badge badge, Labels labels, Address who, Uint64 weight) {
        return new Voter(badge, labels.of(who), who.toString(), Phrases.count(weight, "vote"));
    }
}
