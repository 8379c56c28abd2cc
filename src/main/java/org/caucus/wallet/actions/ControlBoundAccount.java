package org.caucus.wallet.actions;

import java.util.Map;
import org.caucus.cosmos.Coins;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.tba.TokenInfo;
import org.caucus.wallet.compose.Composition;
import org.caucus.wallet.compose.Form;
import org.caucus.wallet.compose.Input;
import org.caucus.wallet.compose.Look;
import org.caucus.wallet.tba.BoundOrders;
import org.caucus.wallet.tba.BoundStep;
import org.caucus.wallet.words.Phrases;

/** The steps that settle whether an NFT has an account, and whom that obeys. */
public final class ControlBoundAccount extends BoundKind {
    private static final Input<Coins> FUNDS = new Input<>(
            "funds",
            "Put in at once (optional)",
            "Such as 5CAU",
            Look.Plain.TEXT,
            (text, form) -> text.isBlank()
                    ? Coins.NONE
                    : Coins.of(form.context().amounts().parse(text)));

    private final BoundStep step;

    /** Any step but spending. */
    public ControlBoundAccount(BoundStep step) {
        super(
                step,
                "tba-" + Phrases.lower(step),
                step.verb() + " an NFT's account",
                makesOne(step) ? new Input<?>[] {FUNDS} : new Input<?>[0]);
        this.step = step;
    }

    /** The funds are for a new account. */
    public Composition proposal(TokenInfo token, String funds) {
        return proposal(token, makesOne(step) ? Map.of(FUNDS.name(), funds) : Map.of());
    }

    @Override
    CosmosMsg message(BoundOrders orders, Form form) {
        return switch (step) {
            case CREATE -> orders.create(form.get(FUNDS), false);
            case RESET -> orders.reset(form.get(FUNDS), false);
            case FREEZE -> orders.freeze();
            case UNFREEZE -> orders.unfreeze();
            case TAKE_OVER -> orders.takeOver();
            case SPEND -> throw new IllegalStateException("Spending has kinds of its own");
        };
    }

    private static boolean makesOne(BoundStep step) {
        return step == BoundStep.CREATE || step == BoundStep.RESET;
    }
}
