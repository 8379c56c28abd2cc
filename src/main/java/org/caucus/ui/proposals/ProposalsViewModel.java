package org.caucus.ui.proposals;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.vote.Status;
import org.caucus.ui.mvvm.Caveat;
import org.caucus.ui.mvvm.Route;
import org.caucus.ui.mvvm.Screen;
import org.caucus.ui.mvvm.Workspace;
import org.caucus.wallet.Session;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.proposal.Listing;
import org.caucus.wallet.proposal.Proposal;
import org.caucus.wallet.proposal.ProposalList;

/** The list of proposals. Those that wait for the user come first, and one is always open beside it. */
public final class ProposalsViewModel extends Screen {

    enum Filter {
        ALL("All proposals", listing -> true),
        WAITING("Waiting for my vote", Listing::awaitsMe),
        OPEN("Open", is(Status.OPEN)),
        PASSED("Ready to execute", is(Status.PASSED)),
        EXECUTED("Executed", is(Status.EXECUTED)),
        REJECTED("Rejected", is(Status.REJECTED).or(is(Status.CLOSED)).or(is(Status.VETOED)));

        final String label;

        @SuppressWarnings("ImmutableEnumChecker") // The predicates have no state.
        private final Predicate<Listing> test;

        Filter(String label, Predicate<Listing> test) {
            this.label = label;
            this.test = test;
        }

        /** Whether it lists proposals that have ended, of which only the newest are read at first. */
        boolean looksBack() {
            return this == EXECUTED || this == REJECTED;
        }

        private static Predicate<Listing> is(Status status) {
            return listing -> listing.proposal().status() == status;
        }
    }

    record Row(Uint64 id, String title, Badge badge, String detail) {

        static Row of(Listing listing) {
            Proposal proposal = listing.proposal();
            Badge badge = listing.awaitsMe() ? Badge.WAITING : Badge.of(proposal);
            return new Row(
                    proposal.id(),
                    proposal.title(),
                    badge,
                    proposal.status() == Status.OPEN ? proposal.timeLeft() : "");
        }
    }

    /** Ten thousand rows take too long to word on the JavaFX thread. */
    private record Prepared(Listing listing, Row row) {}

    /** @param unread the words for a list that is not whole */
    private record Loaded(List<Prepared> listed, String unread) {}

    final StringProperty search = new SimpleStringProperty("");
    final ObjectProperty<Filter> filter = new SimpleObjectProperty<>(Filter.ALL);
    final ObservableList<Row> rows = FXCollections.observableArrayList();
    final ObjectProperty<Optional<ProposalViewModel>> opened = new SimpleObjectProperty<>(Optional.empty());
    final BooleanProperty loaded = new SimpleBooleanProperty();
    final BooleanProperty hasNone = new SimpleBooleanProperty();

    /** How much of the list has been read, or empty if that is all of it. */
    final StringProperty share = new SimpleStringProperty("");

    private final Account account;
    private final Optional<Uint64> askedFor;
    private List<Prepared> all = List.of();
    private volatile ProposalList.Extent extent = ProposalList.Extent.NEWEST;

    public ProposalsViewModel(Workspace workspace, Route.Proposals route) {
        super(workspace);
        this.account = route.account();
        this.askedFor = route.selected();
        search.addListener((unused, old, typed) -> narrow());
        filter.addListener((unused, old, chosen) -> narrow());
    }

    @Override
    public void show() {
        askedFor.ifPresent(this::open);
        load("Reading the proposals…", this::read, this::display);
    }

    @Override
    public void refresh() {
        super.refresh();
        opened.get().ifPresent(Screen::refresh);
    }

    @Override
    public void hide() {
        super.hide();
        opened.get().ifPresent(Screen::hide);
    }

    /** That of the list or of the open proposal, whichever is older. */
    @Override
    public ObservableValue<Optional<Caveat>> caveat() {
        ObservableValue<Optional<Caveat>> ofList = super.caveat();
        return opened.flatMap(proposal -> proposal.map(Screen::caveat).orElse(ofList))
                .flatMap(ofProposal -> ofList.map(listed -> Caveat.older(listed, ofProposal)));
    }

    void open(Uint64 id) {
        if (openedId().equals(Optional.of(id))) {
            return;
        }
        ProposalViewModel proposal = new ProposalViewModel(workspace, account, id);
        opened.get().ifPresent(Screen::hide);
        opened.set(Optional.of(proposal));
        proposal.show();
    }

    Optional<Uint64> openedId() {
        return opened.get().map(proposal -> proposal.id);
    }

    void propose() {
        workspace.navigator().go(new Route.NewProposal(account));
    }

    void readAll() {

        activity()
                .read(
                        "Reading all proposals…",
                        () -> session.liveOrRemembered(open -> read(open, ProposalList.Extent.ALL)),
                        whole -> {
                            extent = ProposalList.Extent.ALL;
                            display(whole.value());
                        });
    }

    private Loaded read(Session open) {
        return read(open, extent);
    }

    private Loaded read(Session open, ProposalList.Extent wanted) {
        ProposalList list = open.lister().list(account, wanted);
        return new Loaded(
                list.listings().stream()
                        .map(listing -> new Prepared(listing, Row.of(listing)))
                        .toList(),
                list.isWhole() ? "" : list.share());
    }

    /** The newest are shown at once, and older ones that can still run join them. */
    private void display(Loaded latest) {
        all = latest.listed();
        share.set(latest.unread());
        loaded.set(true);
        hasNone.set(all.isEmpty());
        arrange();
        if (extent == ProposalList.Extent.NEWEST && !latest.unread().isEmpty()) {
            extent = ProposalList.Extent.CURRENT;
            super.refresh();
        }
    }

    /** What is sought may be among those that have not been read. */
    private void narrow() {
        arrange();
        if (!share.get().isEmpty()
                && !activity().busy().get()
                && (filter.get().looksBack() || !search.get().isBlank())) {
            readAll();
        }
    }

    /** The proposal that is open stays open, so that it cannot be swapped for another under the user's hand. */
    private void arrange() {

        update(
                rows,
                all.stream()
                        .filter(each -> filter.get().test.test(each.listing())
                                && (search.get().isBlank() || each.listing().matches(search.get())))
                        .map(Prepared::row)
                        .toList());
        if (opened.get().isEmpty() && !rows.isEmpty()) {
            open(rows.get(0).id());
        }
    }
}
