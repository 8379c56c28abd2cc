package org.caucus.wallet.actions;

import java.util.List;
import java.util.Optional;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.nft.StakingExecute;
import org.caucus.wallet.account.StakingContract;
import org.caucus.wallet.compose.Context;
import org.caucus.wallet.compose.Form;
import org.caucus.wallet.compose.Input;
import org.caucus.wallet.review.Note;

/** What only a staking contract's DAO can do to it. */
abstract class StakingAmendment extends NftKind {

    StakingAmendment(String id, String name, Input<?>... inputs) {
        super(id, name, inputs);
    }

    /** The order for a valid form. */
    abstract StakingExecute order(Form form, StakingContract today);

    abstract Note today(StakingContract contract, Context context);

    @Override
    public final Where where() {
        return Where.OWN_CHAIN;
    }

    @Override
    public final Optional<String> whyNot(Context context) {
        return ownContract(context).isPresent()
                ? Optional.empty()
                : Optional.of("This account's members are not stakers of NFTs.");
    }

    @Override
    protected final List<CosmosMsg> messages(Form form) {
        StakingContract contract = read(form.context());
        return List.of(CosmosMsg.execute(contract.address(), order(form, contract)));
    }

    @Override
    protected final List<Note> remarks(Form form) {
        return List.of(today(read(form.context()), form.context()));
    }

    private static StakingContract read(Context context) {
        return StakingContract.read(context.node(), ownContract(context).orElseThrow());
    }
}
