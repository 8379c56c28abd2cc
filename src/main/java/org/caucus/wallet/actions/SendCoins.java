package org.caucus.wallet.actions;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.Token;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.wallet.compose.ActionKind;
import org.caucus.wallet.compose.Context;
import org.caucus.wallet.compose.Form;
import org.caucus.wallet.compose.Input;
import org.caucus.wallet.compose.TypedAction;
import org.caucus.wallet.review.Note;

/** A payment in a native token. */
public final class SendCoins extends ActionKind {

    private static final Input<Address> RECIPIENT =
            Input.address("recipient", "Recipient").required("Enter a recipient.");

    public SendCoins() {
        super("send", Kinds.FUNDS, "Send", RECIPIENT, CoinInputs.AMOUNT, CoinInputs.TOKEN);
    }

    /** With the amount left to be typed. */
    public static TypedAction to(Address recipient) {
        return new TypedAction(new SendCoins().id(), Map.of(RECIPIENT.name(), recipient.toString()), null);
    }

    public TypedAction of(Address recipient, Coin amount, Context context) {
        return start(context).with(texts(recipient.toString(), amount, context));
    }

    @Override
    protected List<CosmosMsg> messages(Form form) {
        return List.of(CosmosMsg.send(form.get(RECIPIENT), Coins.of(form.get(CoinInputs.AMOUNT))));
    }

    @Override
    protected List<Note> remarks(Form form) {
        return CoinInputs.available(form);
    }

    @Override
    protected Optional<Map<String, String>> recognise(List<CosmosMsg> messages, Context context) {
        return messages.get(0) instanceof CosmosMsg.Bank.Send send
                        && send.amount().size() == 1
                ? Optional.of(texts(send.toAddress(), send.amount().get(0), context))
                : Optional.empty();
    }

    private static Map<String, String> texts(String recipient, Coin amount, Context context) {
        Token token = context.typable(amount.denom());
        return Map.of(
                RECIPIENT.name(), recipient,
                CoinInputs.AMOUNT.name(), token.plain(amount.amount()),
                CoinInputs.TOKEN.name(), token.symbol());
    }
}
