package org.caucus.wallet.actions;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.tba.TokenInfo;
import org.caucus.wallet.compose.ActionKind;
import org.caucus.wallet.compose.Composition;
import org.caucus.wallet.compose.Context;
import org.caucus.wallet.compose.Form;
import org.caucus.wallet.compose.Input;
import org.caucus.wallet.compose.TypedAction;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.tba.Binding;
import org.caucus.wallet.tba.BoundOrders;
import org.caucus.wallet.tba.BoundStep;
import org.caucus.wallet.tba.TbaRegistry;

/** What the actions on the account of an NFT share. Who may act is only remarked on, as an earlier action may change that. */
public abstract class BoundKind extends ActionKind {
    static final Input<String> COLLECTION = name("collection", "Collection", "Its id, or a cw721's address");
    static final Input<String> NFT = name("nft", "NFT", "The id of the NFT whose account it is");
    static final Input<Address> RECIPIENT =
            Input.address("recipient", "Recipient").required("Enter the recipient.");

    private final BoundStep step;

    BoundKind(BoundStep step, String id, String name, Input<?>... further) {
        super(
                id,
                Kinds.NFT_ACCOUNTS,
                name,
                Stream.concat(Stream.of(COLLECTION, NFT), Stream.of(further)).toArray(Input<?>[]::new));
        this.step = step;
    }

    static Input<String> name(String name, String label, String hint) {
        return Input.text(name, label, hint, text -> text).required("Enter it as the chain spells it.");
    }

    @Override
    public final Where where() {
        return Where.OWN_CHAIN;
    }

    @Override
    public final Optional<String> whyNot(Context context) {
        return TbaRegistry.whyNone(context.network());
    }

    abstract CosmosMsg message(BoundOrders orders, Form form);

    @Override
    protected final List<CosmosMsg> messages(Form form) {
        return List.of(message(orders(form), form));
    }

    @Override
    protected final List<Note> remarks(Form form) {
        if (form.ifValid(COLLECTION).isEmpty() || form.ifValid(NFT).isEmpty()) {
            return List.of();
        }
        Context context = form.context();
        Binding binding = orders(form).binding();
        if (binding.account().isEmpty() && step != BoundStep.CREATE) {
            return List.of();
        }
        return Stream.concat(
                        binding
                                .account()
                                .map(account -> Note.info(
                                        "Its account holds " + account.assets().summary(context.amounts()) + "."))
                                .stream(),
                        binding
                                .whyNot(step, context.sender(), context.labels())
                                .map(reason -> Note.warning("As things stand, this would fail. " + reason))
                                .stream())
                .toList();
    }

    /** A proposal of this one action, for a screen that has asked for its inputs already. */
    final Composition proposal(TokenInfo token, Map<String, String> texts) {
        TypedAction action =
                new TypedAction(id(), Map.of(COLLECTION.name(), token.collection(), NFT.name(), token.id()), null);
        return new Composition(step.heading(token), "", List.of(action.with(texts)));
    }

    private static BoundOrders orders(Form form) {
        Context context = form.context();
        return BoundOrders.of(
                context.network(),
                context.node(),
                context.sender(),
                new TokenInfo(form.get(COLLECTION), form.get(NFT)));
    }
}
