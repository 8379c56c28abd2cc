package org.caucus.ui.files;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.IntegerBinding;
import javafx.beans.binding.StringBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.collections.ObservableSet;
import org.caucus.ui.mvvm.Route;
import org.caucus.ui.mvvm.Screen;
import org.caucus.ui.mvvm.Workspace;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.files.CaucusFile;
import org.caucus.wallet.files.ProposalFile;
import org.caucus.wallet.files.SignedTransaction;
import org.caucus.wallet.files.SigningRequest;
import org.caucus.wallet.files.TrustFile;
import org.caucus.wallet.offline.Outstanding;
import org.caucus.wallet.offline.RequestBook;
import org.caucus.wallet.offline.RequestReview;
import org.caucus.wallet.offline.Verdict;
import org.caucus.wallet.proposal.Draft;
import org.caucus.wallet.qr.Transfer;
import org.caucus.wallet.review.Labels;
import org.caucus.wallet.words.Phrases;
import org.jspecify.annotations.Nullable;

/** The files that were opened or dropped together, and the requests that wait for their answers. */
public final class FilesViewModel extends Screen {

    record Waiting(Outstanding request, String signer, String state) {}

    private record Loaded(List<Account> accounts, List<OpenedFile> files, List<Waiting> waiting) {}

    final ObservableList<OpenedFile> files = FXCollections.observableArrayList();
    final ObservableList<Waiting> waiting = FXCollections.observableArrayList();
    final ObservableList<Account> accounts = FXCollections.observableArrayList();

    /** The account that drafts are read for. */
    final ObjectProperty<@Nullable Account> sender = new SimpleObjectProperty<>();

    /** The partial signatures that have been handed in from this screen, which leaves nothing to do with them. */
    private final ObservableSet<SignedTransaction> handedIn = FXCollections.observableSet(new HashSet<>());

    final IntegerBinding sendable = Bindings.createIntegerBinding(() -> toSend().size(), files, handedIn);

    final StringBinding sendText = Bindings.createStringBinding(this::sendText, files);

    private final Route.Files route;
    private final List<Source> sources;

    public FilesViewModel(Workspace workspace, Route.Files route) {
        super(workspace);
        this.route = route;
        this.sources = Source.of(route);
        sender.addListener((unused, old, chosen) -> {
            if (old != null && chosen != null) {
                show();
            }
        });
    }

    @Override
    public void show() {
        Optional<Account> chosen = Optional.ofNullable(sender.get());
        activity().read("Reading…", () -> read(chosen), loaded -> {
            update(accounts, loaded.accounts());
            sender.set(chosen.or(() -> accounts.stream().findFirst()).orElse(null));
            files.setAll(loaded.files());
            update(waiting, loaded.waiting());
        });
    }

    @Override
    public void refresh() {
        activity().refresh(this::readWaiting, latest -> update(waiting, latest));
    }

    void choose() {
        List<Path> chosen = workspace.dialogs().chooseFilesToOpen("Open proposals, requests or signed transactions");
        if (!chosen.isEmpty()) {
            workspace.navigator().go(new Route.Files(chosen));
        }
    }

    void readCode() {
        workspace.dialogs().readCode(file -> workspace.navigator().go(Route.Files.holding(file)));
    }

    void showCode(CaucusFile content, String heading) {
        activity()
                .read(
                        "Packing…",
                        () -> Transfer.of(content),
                        transfer -> workspace
                                .dialogs()
                                .showCode(transfer, heading, "On the other machine, choose Files and Read a QR code."));
    }

    void sign(RequestReview review) {
        workspace.dialogs().signRequest(review, file -> {
            if (collectsHere(review.request())) {
                workspace.navigator().go(new Route.Files(List.of(file)));
                workspace.navigator().announce("Signed, and saved as " + file.getFileName() + ".");
            } else {
                workspace.navigator().announce("Signed. Take " + file.getFileName() + " to a machine that is online.");
            }
        });
    }

    void offerPin(CaucusFile file) {
        activity()
                .read(
                        "Checking the signatures…",
                        () -> workspace.caucus().pins().offer(file),
                        offer -> workspace
                                .navigator()
                                .go(new Route.NewPin(offer, file instanceof TrustFile ? new Route.Pinned() : route)));
    }

    void showPins() {
        workspace.navigator().go(new Route.Pinned());
    }

    void sendAll() {
        send(toSend());
    }

    void sendKept(Outstanding request) {
        send(Stream.ofNullable(request.signed()).toList());
    }

    void renew(Verdict verdict) {
        SigningRequest request = verdict.signed().request();
        workspace
                .dialogs()
                .sign(
                        () -> session.requests()
                                .renew(
                                        request,
                                        session.identityOrAddress(
                                                request.signer().toString())),
                        receipt -> {
                            workspace.navigator().go(Route.Fixed.TRANSACTIONS);
                            workspace.navigator().announce("It succeeded in block " + receipt.height() + ".");
                        });
    }

    void discard(Outstanding request) {
        workspace
                .dialogs()
                .confirm(
                        "Discard \"" + request.heading() + "\"?",
                        "The key's next request takes its place. " + RequestBook.COST_OF_DISCARDING,
                        "Discard",
                        () -> activity()
                                .write(
                                        "Discarding…",
                                        () -> session.requests().book().discard(request.signer(), request.sequence()),
                                        this::show));
    }

    void compose(OpenedFile.OfProposal proposal) {
        ProposalFile file = proposal.opened().file();
        proposal.opened()
                .account()
                .ifPresent(account -> activity()
                        .read(
                                "Reading…",
                                () -> new Draft(
                                        file.title().isBlank() ? proposal.name() : file.title(),
                                        file.text(),
                                        session.proposalFiles().messages(file, account)),
                                draft -> workspace.navigator().go(new Route.NewProposal(account, Optional.of(draft)))));
    }

    void goToVote(OpenedFile.OfProposal proposal) {
        proposal.opened()
                .account()
                .ifPresent(account -> workspace
                        .navigator()
                        .go(new Route.Proposals(
                                account, proposal.opened().file().place().map(ProposalFile.Place::id))));
    }

    void importAccount() {
        workspace.navigator().go(Route.Fixed.IMPORT_ACCOUNT);
    }

    /** Whether this home waits for an abstract account's signatures, so that its own need not travel. */
    private boolean collectsHere(SigningRequest request) {
        return request.proxy().isPresent()
                && waiting.stream().anyMatch(row -> row.request().is(request));
    }

    private String sendText() {
        long complete = toSend().stream().filter(SignedTransaction::isComplete).count();
        return complete == 0 ? "Keep the signatures" : "Send " + Phrases.count(complete, "transaction");
    }

    private List<SignedTransaction> toSend() {
        return files.stream()
                .flatMap(file ->
                        file instanceof OpenedFile.OfSigned signed ? Stream.of(signed.verdict()) : Stream.empty())
                .filter(verdict -> verdict.state().canBeSent())
                .map(Verdict::signed)
                .filter(signed -> !handedIn.contains(signed))
                .distinct()
                .toList();
    }

    private void send(List<SignedTransaction> signed) {
        activity()
                .read(
                        "Sending, and waiting for a block. What has left is followed under Transactions.",
                        () -> session.inbox().send(signed),
                        verdicts -> {
                            verdicts.forEach(this::take);
                            long confirmed = verdicts.stream()
                                    .filter(verdict -> verdict.state() == Verdict.State.CONFIRMED)
                                    .count();
                            if (confirmed > 0) {
                                workspace.navigator().announce(Phrases.count(confirmed, "transaction") + " succeeded.");
                            }
                            refresh();
                        });
    }

    private void take(Verdict verdict) {
        if (verdict.state() == Verdict.State.PARTIAL) {
            handedIn.add(verdict.signed());
        }
        Predicate<OpenedFile> isIts = file ->
                file instanceof OpenedFile.OfSigned signed && signed.verdict().isAbout(verdict.signed());
        if (files.stream().noneMatch(isIts)) {
            files.add(new OpenedFile.OfSigned("Kept earlier", verdict, List.of(), Optional.empty()));
        }
        files.setAll(files.stream()
                .map(file -> isIts.test(file) ? ((OpenedFile.OfSigned) file).with(verdict) : file)
                .toList());
    }

    private Loaded read(Optional<Account> chosen) {
        List<Account> kept = session.accounts().book().all();
        Optional<Account> account = chosen.or(() -> kept.stream().findFirst());
        return new Loaded(kept, new Opener(workspace, account, kept).open(sources), readWaiting());
    }

    private List<Waiting> readWaiting() {
        Labels labels = session.labels();
        return session.requests().outstanding().stream()
                .map(queued -> new Waiting(
                        queued.request(), labels.brief(queued.request().signer()), queued.state(labels)))
                .toList();
    }
}
