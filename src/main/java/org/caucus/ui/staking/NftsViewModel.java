package org.caucus.ui.staking;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.caucus.cosmos.Address;
import org.caucus.ui.mvvm.Field;
import org.caucus.ui.mvvm.Holder;
import org.caucus.ui.mvvm.Route;
import org.caucus.ui.mvvm.Workspace;
import org.caucus.wallet.nft.NftCollection;

/** Any collection of the network, with or without a staking contract. */
public final class NftsViewModel extends GalleryViewModel {
    /** The collections, and for each that governs one of the user's accounts, its staking contract. */
    private record Listing(List<NftCollection> collections, Map<String, Address> governing) {}

    final ObservableList<NftCollection> collections = FXCollections.observableArrayList();
    final ObjectProperty<NftCollection> collection = new SimpleObjectProperty<>();
    final BooleanProperty hasNone = new SimpleBooleanProperty();
    final Field<Optional<Address>> contract;

    private final Route.Nfts route;
    private Optional<Listing> listing = Optional.empty();
    private Optional<String> openCollection = Optional.empty();
    private Optional<Address> openContract = Optional.empty();

    public NftsViewModel(Workspace workspace, Route.Nfts route) {
        super(workspace, route.holder());
        this.route = route;
        this.contract = new Field<>(
                "",
                typed -> typed.isBlank()
                        ? Optional.empty()
                        : Optional.of(workspace.network().address(typed)));
        // The box has no value for a moment while it is searched.
        collection.subscribe((old, chosen) -> Optional.ofNullable(chosen)
                .map(NftCollection::id)
                .filter(id -> !openCollection.equals(Optional.of(id)))
                .ifPresent(this::open));
    }

    @Override
    public void show() {
        activity().load("Reading the collections…", this::list, this::offer);
    }

    /** A real chain has thousands of collections, so they are read again only while there are none. */
    @Override
    public void refresh() {
        if (collections.isEmpty()) {
            activity().refresh(this::list, this::offer);
        } else {
            super.refresh();
        }
    }

    @Override
    Optional<Supplier<Subject>> subject() {
        Optional<Address> address = openContract;
        return openCollection.map(id -> () -> address.map(session.nftStaking()::contract)
                .map(found -> new Subject(found.collection(), Optional.of(found)))
                .orElseGet(() -> new Subject(id, Optional.empty())));
    }

    /** A contract that was typed in may be for another collection than the one that was chosen. */
    @Override
    void take(Subject subject) {
        if (!openCollection.equals(Optional.of(subject.collection()))) {
            openCollection = Optional.of(subject.collection());
            find(subject.collection()).ifPresent(collection::set);
        }
    }

    @Override
    List<Holder> candidates() {
        return Holder.allOf(session);
    }

    void openContract() {
        if (Field.allValid(contract)) {
            openContract = contract.get();
            reload();
        }
    }

    void newCollection() {
        workspace.navigator().go(Route.Fixed.NEW_COLLECTION);
    }

    void mint() {
        openCollection
                .flatMap(this::find)
                .ifPresent(open -> workspace.navigator().go(new Route.Mint(open)));
    }

    private void open(String id) {
        openCollection = Optional.of(id);
        openContract = listing.map(known -> known.governing().get(id));
        contract.reset();
        openContract.ifPresent(address -> contract.text().set(address.toString()));
        reload();
    }

    private Optional<NftCollection> find(String id) {
        return collections.stream().filter(each -> each.id().equals(id)).findFirst();
    }

    private Listing list() {
        List<NftCollection> all = module().collections();
        Map<String, Address> governing = new HashMap<>();
        session.accounts().book().all().stream()
                .flatMap(account -> session.nftStaking().governing(account).stream())
                .forEach(address -> governing.putIfAbsent(
                        session.nftStaking().contract(address).collection(), address));
        return new Listing(all, governing);
    }

    private void offer(Listing found) {
        listing = Optional.of(found);
        update(collections, found.collections());
        hasNone.set(collections.isEmpty());
        route.collection()
                .or(() -> found.governing().keySet().stream().sorted().findFirst())
                .flatMap(this::find)
                .or(() -> collections.stream().findFirst())
                .ifPresent(collection::set);
    }
}
