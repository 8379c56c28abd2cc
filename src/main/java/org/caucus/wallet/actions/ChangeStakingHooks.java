package org.caucus.wallet.actions;

import java.util.List;
import org.caucus.cosmos.Address;
import org.caucus.protocol.nft.StakingExecute;
import org.caucus.wallet.account.StakingContract;
import org.caucus.wallet.compose.Context;
import org.caucus.wallet.compose.Form;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.words.Phrases;

/** A contract that the staking contract tells, or stops telling, of every stake. */
final class ChangeStakingHooks extends StakingAmendment {

    ChangeStakingHooks() {
        super("staking-hook", "Change staking hooks", ChangeHooks.CHANGE, ChangeHooks.CONTRACT);
    }

    @Override
    StakingExecute order(Form form, StakingContract today) {
        Address hook = form.get(ChangeHooks.CONTRACT);
        boolean adding = ChangeHooks.adds(form, today.hooks());
        if (hook.equals(form.context().account().account().membership())) {
            throw new Refusal("That contract counts the account's votes, and must hear of every stake.");
        }
        return adding ? new StakingExecute.AddHook(hook) : new StakingExecute.RemoveHook(hook);
    }

    @Override
    Note today(StakingContract contract, Context context) {
        List<String> hooks =
                contract.hooks().stream().map(context.labels()::full).toList();
        return Note.info("A hook that fails undoes the stake or unstake. "
                + (hooks.isEmpty() ? "There is none today." : "Today: " + Phrases.list(hooks) + "."));
    }
}
