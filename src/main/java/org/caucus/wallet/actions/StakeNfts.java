package org.caucus.wallet.actions;

import java.util.List;
import org.caucus.cosmos.Address;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.nft.ClaimType;
import org.caucus.protocol.nft.StakingExecute;
import org.caucus.wallet.account.StakingContract;
import org.caucus.wallet.compose.Context;
import org.caucus.wallet.compose.Form;
import org.caucus.wallet.compose.Input;
import org.caucus.wallet.words.Phrases;

/** The account's own NFTs going into a staking contract, or coming out of it. */
final class StakeNfts extends NftKind {

    enum Step {
        STAKE,
        UNSTAKE,
        CLAIM
    }

    private static final Input<Address> CONTRACT =
            Input.address("contract", "Staking contract").required("Enter the contract's address.");

    private final Step step;

    StakeNfts(Step step) {
        super(
                Phrases.lower(step) + "-nfts",
                Phrases.capitalised(Phrases.lower(step)) + " NFTs",
                step == Step.CLAIM ? new Input<?>[] {CONTRACT} : new Input<?>[] {CONTRACT, TOKENS});
        this.step = step;
    }

    @Override
    protected List<CosmosMsg> messages(Form form) {
        Context context = form.context();
        StakingContract contract = StakingContract.read(context.node(), form.get(CONTRACT));
        return switch (step) {
            case STAKE -> contract.stake(context.sender(), form.get(TOKENS));
            case UNSTAKE ->
                List.of(CosmosMsg.execute(contract.address(), new StakingExecute.Unstake(form.get(TOKENS))));
            case CLAIM ->
                List.of(CosmosMsg.execute(
                        contract.address(),
                        new StakingExecute.ClaimNfts(
                                contract.version().matches("2\\.[0-5]\\..*") ? null : new ClaimType.All())));
        };
    }
}
