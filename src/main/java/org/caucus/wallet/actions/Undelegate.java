package org.caucus.wallet.actions;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.wallet.account.Restrictions;
import org.caucus.wallet.compose.ActionKind;
import org.caucus.wallet.compose.Context;
import org.caucus.wallet.compose.Form;
import org.caucus.wallet.compose.Input;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.words.Durations;

/** Taking a stake back, which the chain pays out after its unbonding time. */
final class Undelegate extends ActionKind {

    private static final Input<Address> VALIDATOR = StakeInputs.stakedWith("validator", "Validator");

    Undelegate() {
        super("unstake", Kinds.STAKING, "Unstake", VALIDATOR, StakeInputs.AMOUNT);
    }

    @Override
    public Optional<String> whyNot(Context context) {
        return context.restrictions().whyNot(Restrictions.Feature.STAKING_MESSAGES);
    }

    @Override
    protected List<CosmosMsg> messages(Form form) {
        return List.of(new CosmosMsg.Staking.Undelegate(
                StakeInputs.existing(form.get(VALIDATOR), form.context()), StakeInputs.amount(form)));
    }

    @Override
    protected List<Note> remarks(Form form) {
        String wait = Durations.roughly(form.context().stakes().unbondingTime());
        return Stream.concat(
                        StakeInputs.staked(form, VALIDATOR),
                        Stream.of(Note.info("It can be spent " + wait
                                + " after the proposal is executed, and earns nothing meanwhile.")))
                .toList();
    }

    @Override
    protected Optional<Map<String, String>> recognise(List<CosmosMsg> messages, Context context) {
        return messages.get(0) instanceof CosmosMsg.Staking.Undelegate unstake
                ? Optional.of(Map.of(
                        VALIDATOR.name(), unstake.validator(),
                        StakeInputs.AMOUNT.name(), StakeInputs.text(unstake.amount(), context)))
                : Optional.empty();
    }
}
