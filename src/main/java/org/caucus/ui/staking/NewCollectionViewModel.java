package org.caucus.ui.staking;

import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.caucus.ui.mvvm.Field;
import org.caucus.ui.mvvm.Holder;
import org.caucus.ui.mvvm.Route;
import org.caucus.ui.mvvm.Screen;
import org.caucus.ui.mvvm.Workspace;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.nft.NftText;
import org.caucus.wallet.problem.Refusal;

/** The creation of a collection by a key. */
public final class NewCollectionViewModel extends Screen {
    final Field<String> id = new Field<>("", NftText::collectionId);
    final Field<String> symbol = new Field<>("", NftText::symbol);
    final Field<String> name = new Field<>("", NftText::bounded);
    final ObservableList<Identity> creators = FXCollections.observableArrayList();
    final ObjectProperty<Identity> creator = new SimpleObjectProperty<>();

    public NewCollectionViewModel(Workspace workspace) {
        super(workspace);
    }

    @Override
    public void show() {
        activity().refresh(session::identities, identities -> {
            update(creators, identities);
            identities.stream().findFirst().ifPresent(creator::set);
        });
    }

    @Override
    public boolean holdsInput() {
        return !id.isBlank() || !symbol.isBlank() || !name.isBlank();
    }

    void review() {
        Identity signer = creator.get();
        if (signer == null) {
            activity().fail(new Refusal("A key must sign this. Add one under Keys."));
        } else if (Field.allValid(id, symbol, name)) {
            String typedId = id.get();
            String typedSymbol = symbol.get();
            String typedName = name.get();
            workspace
                    .dialogs()
                    .sign(() -> session.nfts().createCollection(signer, typedId, typedSymbol, typedName), receipt -> {
                        workspace
                                .navigator()
                                .go(new Route.Nfts(Optional.of(typedId), Optional.of(new Holder.Person(signer))));
                        workspace
                                .navigator()
                                .announce("Created " + receipt.outcome().title() + ".");
                    });
        }
    }

    void cancel() {
        workspace.navigator().go(new Route.Nfts());
    }
}
