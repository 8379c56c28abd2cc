package org.caucus.ui.staking;

import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.geometry.Pos;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.caucus.ui.widget.Buttons;
import org.caucus.ui.widget.Callouts;
import org.caucus.ui.widget.Inputs;
import org.caucus.ui.widget.Layouts;
import org.caucus.ui.widget.Texts;
import org.caucus.wallet.nft.Move;
import org.caucus.wallet.nft.NftCollection;
import org.kordamp.ikonli.feather.Feather;

/** The NFTs page: the choice of a collection above the gallery. */
public final class NftsView extends BorderPane {
    private static final int CHOICE_WIDTH = 240;

    public NftsView(NftsViewModel model) {
        ComboBox<NftCollection> collection =
                Inputs.search("collection", model.collections, NftCollection::title, model.collection);
        collection.setAccessibleText("Collection");
        collection.setPrefWidth(CHOICE_WIDTH);
        collection.setMinWidth(CHOICE_WIDTH);

        VBox contract =
                Layouts.growing(Inputs.bare("staking-contract", "A staking contract's address", model.contract));
        TextField address = Layouts.styled((TextField) contract.lookup("#staking-contract"), "address-input");
        address.setPromptText("A staking contract's address, to stake there");
        address.setOnAction(event -> model.openContract());
        HBox choice = Layouts.row(collection, contract, Buttons.of("open-contract", "Open", model::openContract));
        choice.setAlignment(Pos.TOP_LEFT);

        BooleanBinding any = Bindings.isNotEmpty(model.collections);
        setTop(Layouts.styled(
                Layouts.column(
                        Layouts.CLOSE,
                        Layouts.row(
                                Layouts.growing(Texts.title("NFTs")),
                                Buttons.of("new-collection", "New collection", Feather.PLUS, model::newCollection),
                                Layouts.shownIf(any, Buttons.of("mint", "Mint", Feather.IMAGE, model::mint))),
                        Layouts.shownIf(any, choice),
                        Layouts.shownIf(
                                model.hasNone,
                                Callouts.info(
                                        "This network has no collections yet. Create one, and then mint its NFTs."))),
                "trouble"));
        setCenter(new GalleryView(model, List.of(Move.TRANSFER, Move.BURN)));
    }
}
