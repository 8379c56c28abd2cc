package org.caucus.ui.staking;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.caucus.cosmos.Address;
import org.caucus.ui.mvvm.AddressBook;
import org.caucus.ui.mvvm.Field;
import org.caucus.ui.mvvm.Holder;
import org.caucus.ui.mvvm.Route;
import org.caucus.ui.mvvm.Screen;
import org.caucus.ui.mvvm.Workspace;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.nft.Edition;
import org.caucus.wallet.nft.NftCollection;
import org.caucus.wallet.nft.NftText;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.words.Phrases;

/** The minting of one token or a numbered run, by the collection's creator. */
public final class MintViewModel extends Screen {
    final NftCollection collection;
    final AddressBook book;
    final Field<String> id = new Field<>("", NftText::tokenId);
    final Field<Integer> count = new Field<>("1", Edition::count);
    final Field<Optional<Integer>> first =
            new Field<>("", typed -> typed.isBlank() ? Optional.empty() : Optional.of(Edition.first(typed)));
    final Field<String> name = new Field<>("", NftText::bounded);
    final Field<String> picture = new Field<>("", NftText::bounded);
    final Field<Address> recipient;

    private List<Identity> identities = List.of();

    public MintViewModel(Workspace workspace, NftCollection collection) {
        super(workspace);
        this.collection = collection;
        this.book = new AddressBook(workspace.network());
        this.recipient = book.field(collection.creator());
    }

    @Override
    public void show() {
        activity().refresh(() -> AddressBook.Contents.of(session), contents -> {
            book.fill(contents);
            identities = contents.identities();
            requireCreator();
        });
    }

    @Override
    public boolean holdsInput() {
        return !id.isBlank() || !name.isBlank() || !picture.isBlank();
    }

    void review() {
        if (Field.allValid(id, count, first, name, picture, recipient)) {
            Address to = recipient.get();
            Supplier<Edition> edition = edition(id.get(), name.get(), picture.get(), first.get(), count.get());
            requireCreator()
                    .ifPresent(creator -> workspace
                            .dialogs()
                            .sign(() -> session.nfts().mint(creator, collection.id(), edition.get(), to), receipt -> {
                                leave(identities.stream()
                                        .filter(each -> each.address().equals(to))
                                        .findFirst());
                                workspace
                                        .navigator()
                                        .announce("Minted "
                                                + Phrases.count(
                                                        receipt.outcome().size(), "NFT") + ".");
                            }));
        }
    }

    void cancel() {
        leave(Optional.empty());
    }

    private static Supplier<Edition> edition(
            String id, String name, String picture, Optional<Integer> first, int count) {
        return () -> count == 1 && first.isEmpty()
                ? Edition.single(id, name, picture)
                : Edition.numbered(id, name, picture, first.orElse(1), count);
    }

    private Optional<Identity> requireCreator() {
        Optional<Identity> creator = identities.stream()
                .filter(each -> collection.isCreatedBy(each.address()))
                .findFirst();
        if (creator.isEmpty()) {
            activity()
                    .fail(new Refusal("Only the collection's creator, " + collection.creator()
                            + ", can mint, and that is none of your keys."));
        }
        return creator;
    }

    private void leave(Optional<Identity> holder) {
        workspace.navigator().go(new Route.Nfts(Optional.of(collection.id()), holder.map(Holder.Person::new)));
    }
}
