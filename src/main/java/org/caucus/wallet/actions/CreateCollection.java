package org.caucus.wallet.actions;

import java.util.List;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.nft.OnftMessages;
import org.caucus.wallet.compose.Context;
import org.caucus.wallet.compose.Form;
import org.caucus.wallet.compose.Input;
import org.caucus.wallet.network.Onfts;
import org.caucus.wallet.nft.NftText;
import org.caucus.wallet.review.Note;

/** A collection in which only the account can mint. */
final class CreateCollection extends NftKind {

    private static final Input<String> ID =
            Input.text("id", "Id", "Letters and digits; it can never be changed", NftText::collectionId);
    private static final Input<String> SYMBOL = Input.text("symbol", "Symbol", "At least 3 letters", NftText::symbol);
    private static final Input<String> NAME = Input.text("name", "Name (optional)", "", NftText::bounded);

    CreateCollection() {
        super("create-collection", "Create a collection", ID, SYMBOL, NAME);
    }

    @Override
    protected List<CosmosMsg> messages(Form form) {
        Context context = form.context();
        return List.of(OnftMessages.createCollection(
                form.get(ID),
                form.get(SYMBOL),
                form.get(NAME),
                context.sender(),
                Onfts.creationFee(context.node()).orElseThrow()));
    }

    @Override
    protected List<Note> remarks(Form form) {
        return Onfts.creationFee(form.context().node())
                .map(fee -> Note.info("It costs " + form.context().amounts().format(fee)
                        + ". If the chain changes that fee first, the proposal fails."))
                .stream()
                .toList();
    }
}
