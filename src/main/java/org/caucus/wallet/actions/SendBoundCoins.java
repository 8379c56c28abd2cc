package org.caucus.wallet.actions;

import java.util.Map;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coin;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.tba.TokenInfo;
import org.caucus.wallet.compose.Composition;
import org.caucus.wallet.compose.Form;
import org.caucus.wallet.compose.Input;
import org.caucus.wallet.compose.Look;
import org.caucus.wallet.tba.BoundOrders;
import org.caucus.wallet.tba.BoundStep;

/** A payment out of the account of an NFT. */
public final class SendBoundCoins extends BoundKind {
    /** It names its token, as the choice beside other amounts is of what the proposal's own account holds. */
    private static final Input<Coin> AMOUNT = new Input<Coin>(
                    "amount",
                    "Amount",
                    "Such as 12.5CAU",
                    Look.Plain.TEXT,
                    (text, form) -> form.context().amounts().parse(text))
            .required("Enter an amount.");

    public SendBoundCoins() {
        super(BoundStep.SPEND, "tba-send", "Pay from an NFT's account", RECIPIENT, AMOUNT);
    }

    public Composition proposal(TokenInfo token, Address recipient, String amount) {
        return proposal(token, Map.of(RECIPIENT.name(), recipient.toString(), AMOUNT.name(), amount));
    }

    @Override
    CosmosMsg message(BoundOrders orders, Form form) {
        return orders.send(form.get(RECIPIENT), form.get(AMOUNT));
    }
}
