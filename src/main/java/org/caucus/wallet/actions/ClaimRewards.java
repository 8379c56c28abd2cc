package org.caucus.wallet.actions;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coins;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.wallet.account.Restrictions;
import org.caucus.wallet.compose.ActionKind;
import org.caucus.wallet.compose.Context;
import org.caucus.wallet.compose.Form;
import org.caucus.wallet.compose.Input;
import org.caucus.wallet.compose.Look;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.stake.Stake;

/** Claiming staking rewards from one validator, or from each that the sender has staked with. */
final class ClaimRewards extends ActionKind {

    private static final String ALL = "all";

    /** Nothing stands for all. */
    private static final Input<Optional<Address>> VALIDATOR = new Input<>(
            "validator",
            "Validator",
            "A validator's operator address, or all",
            new Look.Choice(ClaimRewards::options),
            (text, form) -> text.strip().equalsIgnoreCase(ALL)
                    ? Optional.empty()
                    : Optional.of(StakeInputs.operator(text, form.context())));

    ClaimRewards() {
        super("claim-rewards", Kinds.STAKING, "Claim rewards", VALIDATOR);
    }

    @Override
    public Optional<String> whyNot(Context context) {
        return context.restrictions().whyNot(Restrictions.Feature.DISTRIBUTION_MESSAGES);
    }

    @Override
    protected Map<String, String> usualTexts(Context context) {
        return Map.of(VALIDATOR.name(), ALL);
    }

    @Override
    protected List<CosmosMsg> messages(Form form) {
        Context context = form.context();
        List<String> validators = form.get(VALIDATOR)
                .map(chosen -> List.of(StakeInputs.existing(chosen, context)))
                .orElseGet(() -> context.stakes().of(context.sender()).stream()
                        .map(stake -> stake.validator().operator().toString())
                        .toList());
        if (validators.isEmpty()) {
            throw new Refusal("The account has nothing staked, so it has no rewards.");
        }
        return validators.stream()
                .<CosmosMsg>map(CosmosMsg.Distribution.WithdrawDelegatorReward::new)
                .toList();
    }

    @Override
    protected Optional<Map<String, String>> recognise(List<CosmosMsg> messages, Context context) {
        return messages.get(0) instanceof CosmosMsg.Distribution.WithdrawDelegatorReward claim
                ? Optional.of(Map.of(VALIDATOR.name(), claim.validator()))
                : Optional.empty();
    }

    private static List<Look.Option> options(Context context) {
        List<Stake> stakes = context.stakes().of(context.sender());
        Coins total = Coins.sum(stakes.stream()
                .flatMap(stake -> stake.rewards().list().stream())
                .toList());
        return Stream.concat(
                        Stream.of(new Look.Option(ALL, "All the account's validators, " + due(total, context))),
                        stakes.stream()
                                .map(stake -> StakeInputs.option(stake.validator(), due(stake.rewards(), context))))
                .toList();
    }

    private static String due(Coins rewards, Context context) {
        return context.amounts().format(rewards.list()) + " to claim";
    }
}
