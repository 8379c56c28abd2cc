package org.caucus.wallet.actions;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.caucus.cosmos.Address;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.wallet.account.Restrictions;
import org.caucus.wallet.compose.ActionKind;
import org.caucus.wallet.compose.Context;
import org.caucus.wallet.compose.Form;
import org.caucus.wallet.compose.Input;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.words.Durations;

/** Staking with a validator. */
final class Delegate extends ActionKind {

    private static final Input<Address> VALIDATOR = StakeInputs.validator("validator", "Validator");

    Delegate() {
        super("stake", Kinds.STAKING, "Stake", VALIDATOR, StakeInputs.AMOUNT);
    }

    @Override
    public Optional<String> whyNot(Context context) {
        return context.restrictions().whyNot(Restrictions.Feature.STAKING_MESSAGES);
    }

    @Override
    protected List<CosmosMsg> messages(Form form) {
        return List.of(new CosmosMsg.Staking.Delegate(
                StakeInputs.existing(form.get(VALIDATOR), form.context()), StakeInputs.amount(form)));
    }

    @Override
    protected List<Note> remarks(Form form) {
        Context context = form.context();
        return List.of(
                context.available(StakeInputs.token(context)),
                Note.info("Unstaking it later takes "
                        + Durations.roughly(context.stakes().unbondingTime()) + "."));
    }

    @Override
    protected Optional<Map<String, String>> recognise(List<CosmosMsg> messages, Context context) {
        return messages.get(0) instanceof CosmosMsg.Staking.Delegate stake
                ? Optional.of(Map.of(
                        VALIDATOR.name(), stake.validator(),
                        StakeInputs.AMOUNT.name(), StakeInputs.text(stake.amount(), context)))
                : Optional.empty();
    }
}
