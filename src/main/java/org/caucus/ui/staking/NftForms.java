package org.caucus.ui.staking;

import javafx.scene.Node;
import org.caucus.ui.widget.Buttons;
import org.caucus.ui.widget.FormPage;
import org.caucus.ui.widget.Inputs;
import org.caucus.ui.widget.Layouts;
import org.caucus.wallet.nft.Edition;
import org.caucus.wallet.words.Phrases;
import org.caucus.wallet.words.SafeText;

/** The forms that lead off the NFTs page. */
public final class NftForms {
    private NftForms() {}

    public static Node newCollection(NewCollectionViewModel model) {
        return new FormPage(
                        "New collection",
                        "Only the key that creates a collection can mint in it. The chain charges for it; the review says how much.",
                        Layouts.card(
                                Inputs.text("collection-id", "Id", "Letters and digits, such as founders", model.id),
                                Inputs.text("collection-symbol", "Symbol", "Such as FND", model.symbol),
                                Inputs.text("collection-name", "Name (optional)", model.name),
                                Inputs.signer("creator", "Created by", model.creators, model.creator)))
                .signedBy(model.creators, model.activity())
                .withFoot(
                        model.activity(),
                        Buttons.of("back", "Cancel", model::cancel),
                        Buttons.primary("review", "Review…", model::review));
    }

    public static Node mint(MintViewModel model) {
        return new FormPage(
                        "Mint in " + model.collection.title(),
                        "Several NFTs are numbered: each number follows the id and the name, and replaces {n} in the picture's URI.",
                        Layouts.card(
                                Inputs.text("nft-id", "Id", "Letters and digits, such as seat", model.id),
                                Layouts.flow(
                                        Inputs.number("nft-count", "How many", "up to " + Edition.MOST, model.count),
                                        Inputs.number("nft-first", "First number (optional)", "", model.first)),
                                Inputs.text("nft-name", "Name (optional)", model.name),
                                Inputs.text(
                                        "nft-picture",
                                        "Picture (optional)",
                                        "A data:, file: or https: URI. Without one, Caucus draws it.",
                                        model.picture),
                                Inputs.address("recipient", "Recipient", model.recipient, model.book)))
                .withFoot(
                        model.activity(),
                        Buttons.of("back", "Cancel", model::cancel),
                        Buttons.primary("review", "Review…", model::review));
    }

    public static Node transfer(TransferViewModel model) {
        return new FormPage(
                        "Transfer " + Phrases.count(model.chosen.ids().size(), "NFT") + " from "
                                + model.chosen.owner().name(),
                        SafeText.line(Phrases.clipped(String.join(", ", model.chosen.ids()))),
                        Layouts.card(Inputs.address("recipient", "Recipient", model.recipient, model.book)))
                .withFoot(
                        model.activity(),
                        Buttons.of("back", "Cancel", model::cancel),
                        Buttons.primary("review", "Review…", model::review));
    }
}
