package org.caucus.ui.staking;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.caucus.cosmos.Address;
import org.caucus.protocol.tba.TokenInfo;
import org.caucus.ui.mvvm.Background;
import org.caucus.ui.mvvm.Holder;
import org.caucus.ui.mvvm.Route;
import org.caucus.ui.mvvm.Screen;
import org.caucus.ui.mvvm.Workspace;
import org.caucus.wallet.account.StakingContract;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.nft.Choosing;
import org.caucus.wallet.nft.Holdings;
import org.caucus.wallet.nft.Move;
import org.caucus.wallet.nft.Moved;
import org.caucus.wallet.nft.Nft;
import org.caucus.wallet.nft.NftStaking;
import org.caucus.wallet.nft.OnftReader;
import org.caucus.wallet.nft.Power;
import org.caucus.wallet.problem.Problem;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.signing.PreparedTx;
import org.caucus.wallet.tba.BoundAccounts;
import org.caucus.wallet.words.Amounts;
import org.caucus.wallet.words.Phrases;

/** One holder's tokens of one collection, and what can be done with those that are selected. */
abstract class GalleryViewModel extends Screen {
    /** What the gallery is of. */
    record Subject(String collection, Optional<StakingContract> contract) {}

    /** All that one reading found. There are no holdings while the user has no key. */
    record Sight(
            Subject subject,
            List<Holder> holders,
            Optional<Holder> holder,
            Optional<Holdings> holdings,
            Optional<Power> power,
            Bound bound) {}

    /** The accounts of the holder's tokens, by id, or else why they could not be read. */
    record Bound(Map<String, BoundAccounts.Glance> accounts, List<Note> gaps) {}

    enum Filter {
        ALL,
        HELD,
        STAKED,
        UNSTAKING,
        CLAIMABLE,
        HALF_STAKED;

        boolean admits(Nft nft) {
            return switch (this) {
                case ALL -> true;
                case HELD -> nft.state() == Nft.State.HELD;
                case STAKED -> nft.state() == Nft.State.STAKED;
                case UNSTAKING -> nft.state() == Nft.State.UNSTAKING;
                case CLAIMABLE -> nft.state() == Nft.State.CLAIMABLE;
                case HALF_STAKED -> nft.state().isHalfStaked();
            };
        }

        String words() {
            return Phrases.capitalised(Phrases.words(this));
        }
    }

    /** These only bring tokens home or tidy up, so with nothing selected they are for all that is shown. */
    private static final Set<Move> NEED_NO_SELECTION = Set.of(Move.CLAIM, Move.FINISH, Move.CANCEL);

    final ObjectProperty<Optional<Sight>> sight = new SimpleObjectProperty<>(Optional.empty());
    final ObservableList<Holder> holders = FXCollections.observableArrayList();
    final ObjectProperty<Holder> holder = new SimpleObjectProperty<>();
    final ObjectProperty<Filter> filter = new SimpleObjectProperty<>(Filter.ALL);
    final ObservableList<Nft> shown = FXCollections.observableArrayList();
    final ObservableList<Note> notes = FXCollections.observableArrayList();
    final Selection selection = new Selection(shown);

    private boolean displaying;
    private boolean refreshOwed;

    GalleryViewModel(Workspace workspace, Optional<Holder> firstHolder) {
        super(workspace);
        firstHolder.ifPresent(holder::set);
        holder.subscribe((old, chosen) -> {
            if (!displaying) {
                reload();
            }
        });
        filter.subscribe((old, chosen) -> narrow());
    }

    /** What finds the subject in the background; nothing while there is none. */
    abstract Optional<Supplier<Subject>> subject();

    @Override
    public void show() {
        reload();
    }

    @Override
    public void refresh() {
        // A reading that is under way may yet choose the holder or the collection, and this one must not undo that.
        refreshOwed = activity().busy().get();
        if (!refreshOwed) {
            reader(false).ifPresent(reader -> activity().refresh(reader, this::display));
        }
    }

    /** Empties the gallery first, so that one holder's tokens are never shown under another's name. */
    final void reload() {
        sight.set(Optional.empty());
        shown.clear();
        notes.clear();
        reader(true).ifPresent(reader -> activity().load("Reading the NFTs…", reader, this::displayAndComplete));
    }

    final Background background() {
        return workspace.background();
    }

    final OnftReader module() {
        return session.nfts().reader();
    }

    final Optional<Holdings> holdings() {
        return sight.get().flatMap(Sight::holdings);
    }

    final Amounts amounts() {
        return workspace.network().amounts();
    }

    final boolean hasRegistry() {
        return workspace.network().tbaRegistry() != null;
    }

    final Optional<BoundAccounts.Glance> accountOf(Nft nft) {
        return sight.get().map(seen -> seen.bound().accounts().get(nft.id()));
    }

    /** Opens the account of the one token that is selected. */
    final void openAccount() {
        Sight seen = sight.get().orElseThrow();
        TokenInfo token = new TokenInfo(
                seen.subject().collection(), selection.selected().get(0).id());
        workspace.navigator().go(new Route.NftAccount(token, seen.holder().orElseThrow()));
    }

    /** The ids that the move's button is for. Only a key has such buttons. */
    final List<String> targets(Move move) {
        List<Nft> selected = selection.selected();
        return (selected.isEmpty() && NEED_NO_SELECTION.contains(move) ? shown : selected)
                .stream().filter(move::appliesTo).map(Nft::id).toList();
    }

    final String whyEmpty() {
        if (!shown.isEmpty()) {
            return "";
        }
        return sight.get()
                .map(seen -> seen.holder()
                        .map(owner -> filter.get() == Filter.ALL
                                ? owner.name() + " has no NFTs of this collection."
                                : "None of " + owner.name() + "'s NFTs is "
                                        + filter.get().words().toLowerCase(Locale.ROOT) + ".")
                        .orElse("Add a key, or an address to watch, to see its NFTs."))
                .orElse("");
    }

    final void act(Move move) {
        Sight seen = sight.get().orElseThrow();
        Identity owner = ((Holder.Person) seen.holder().orElseThrow()).identity();
        String collection = seen.subject().collection();
        List<String> ids = targets(move);
        Choosing chosen = new Choosing.These(ids);
        switch (move) {
            case TRANSFER -> workspace.navigator().go(new Route.TransferNfts(owner, collection, ids));
            case BURN -> sign(() -> session.nfts().burn(owner, collection, chosen));
            default ->
                sign(() -> session.nftStaking()
                        .prepare(move, seen.subject().contract().orElseThrow().address(), owner, chosen));
        }
    }

    /** Whose tokens can be shown. It is called in the background. */
    List<Holder> candidates() {
        return session.identities().stream().<Holder>map(Holder.Person::new).toList();
    }

    /** Called with each reading before it is shown. */
    void take(Subject subject) {}

    /** What did not fit stays selected, ready for the next click. */
    private void sign(Supplier<PreparedTx<Moved>> preparation) {
        workspace.dialogs().sign(preparation, receipt -> {
            selection.deselect(receipt.outcome().ids());
            workspace.navigator().announce(receipt.outcome().summary());
        });
    }

    private Optional<Supplier<Sight>> reader(boolean glimpsing) {
        Optional<Holder> wanted = Optional.ofNullable(holder.get());
        return subject().map(finder -> () -> read(finder.get(), wanted, glimpsing));
    }

    private Sight read(Subject subject, Optional<Holder> wanted, boolean glimpsing) {
        List<Holder> candidates = candidates();
        Optional<Holder> owner = wanted.filter(candidates::contains).or(() -> likelyHolder(subject, candidates));
        Optional<Address> address = owner.map(Holder::address);
        NftStaking staking = session.nftStaking();
        Optional<Holdings> holdings = address.filter(whose -> glimpsing)
                .flatMap(whose -> glimpse(subject, whose))
                .or(() -> address.map(whose -> whole(subject, whose)));
        return new Sight(
                subject,
                candidates,
                owner,
                holdings,
                subject.contract().map(contract -> staking.power(contract, address)),
                bound(subject, holdings.map(Holdings::nfts).orElse(List.of())));
    }

    private Optional<Holdings> glimpse(Subject subject, Address whose) {
        return subject.contract()
                .map(contract -> session.nftStaking().glimpse(contract, whose))
                .orElseGet(() -> module().glimpse(subject.collection(), whose));
    }

    private Holdings whole(Subject subject, Address whose) {
        return subject.contract()
                .map(contract -> session.nftStaking().holdings(contract, whose))
                .orElseGet(() -> module().holdings(subject.collection(), whose));
    }

    /** A registry that cannot be read must not take the gallery with it. */
    private Bound bound(Subject subject, List<Nft> nfts) {
        try {
            return new Bound(
                    session.boundAccounts()
                            .glance(
                                    subject.collection(),
                                    nfts.stream().map(Nft::id).toList()),
                    List.of());
        } catch (Refusal unreadable) {
            return new Bound(
                    Map.of(),
                    List.of(Note.warning("The accounts of these NFTs cannot be read. "
                            + Problem.of(unreadable).message())));
        }
    }

    /** The first who holds any, or else has any staked. */
    private Optional<Holder> likelyHolder(Subject subject, List<Holder> candidates) {
        List<Long> counts = module().counts(
                        subject.collection(),
                        candidates.stream().map(Holder::address).toList());
        return IntStream.range(0, counts.size())
                .filter(index -> counts.get(index) > 0)
                .mapToObj(candidates::get)
                .findFirst()
                .or(() -> subject.contract()
                        .flatMap(contract -> candidates.stream()
                                .filter(each -> session.nftStaking()
                                                .power(contract, Optional.of(each.address()))
                                                .own()
                                                .signum()
                                        > 0)
                                .findFirst()))
                .or(() -> candidates.stream().findFirst());
    }

    private void displayAndComplete(Sight seen) {
        if (seen.holdings().filter(some -> !some.whole()).isPresent()) {
            activity().load("Reading the rest…", () -> read(seen.subject(), seen.holder(), false), this::display);
        }
        display(seen);
    }

    private void display(Sight seen) {
        displaying = true;
        update(holders, seen.holders());
        seen.holder().ifPresent(holder::set);
        displaying = false;
        take(seen.subject());
        sight.set(Optional.of(seen));
        update(
                notes,
                Stream.concat(
                                seen.holdings().stream().flatMap(all -> all.notes().stream()),
                                seen.bound().gaps().stream())
                        .toList());
        narrow();
        if (refreshOwed) {
            refresh();
        }
    }

    private void narrow() {
        update(
                shown,
                holdings().stream()
                        .flatMap(all -> all.nfts().stream())
                        .filter(filter.get()::admits)
                        .toList());
    }
}
