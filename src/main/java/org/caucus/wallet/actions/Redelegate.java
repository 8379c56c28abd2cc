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
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.review.Note;

/** Moving a stake to another validator, without waiting for it to unbond. */
final class Redelegate extends ActionKind {

    private static final Input<Address> FROM = StakeInputs.stakedWith("from", "From validator");
    private static final Input<Address> TO = StakeInputs.validator("to", "To validator");

    Redelegate() {
        super("redelegate", Kinds.STAKING, "Redelegate", FROM, TO, StakeInputs.AMOUNT);
    }

    @Override
    public Optional<String> whyNot(Context context) {
        return context.restrictions().whyNot(Restrictions.Feature.STAKING_MESSAGES);
    }

    @Override
    protected List<CosmosMsg> messages(Form form) {
        if (form.get(FROM).equals(form.get(TO))) {
            throw new Refusal("Choose two different validators.");
        }
        return List.of(new CosmosMsg.Staking.Redelegate(
                StakeInputs.existing(form.get(FROM), form.context()),
                StakeInputs.existing(form.get(TO), form.context()),
                StakeInputs.amount(form)));
    }

    @Override
    protected List<Note> remarks(Form form) {
        return StakeInputs.staked(form, FROM).toList();
    }

    @Override
    protected Optional<Map<String, String>> recognise(List<CosmosMsg> messages, Context context) {
        return messages.get(0) instanceof CosmosMsg.Staking.Redelegate move
                ? Optional.of(Map.of(
                        FROM.name(), move.srcValidator(),
                        TO.name(), move.dstValidator(),
                        StakeInputs.AMOUNT.name(), StakeInputs.text(move.amount(), context)))
                : Optional.empty();
    }
}
