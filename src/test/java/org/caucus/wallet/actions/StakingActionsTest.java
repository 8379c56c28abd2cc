package org.caucus.wallet.actions;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.caucus.cosmos.Address;
import org.caucus.wallet.compose.Composing;
import org.caucus.wallet.compose.Look;
import org.caucus.wallet.compose.TypedAction;
import org.caucus.wallet.stake.Validator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class StakingActionsTest extends Composing {

    private static final String COIN = "{'denom':'ucau','amount':'1500000'}";

    private Address large;
    private Address medium;

    @BeforeEach
    void readValidators() {
        List<Validator> validators = session.stakes().validators();
        large = validators.get(0).operator();
        medium = validators.get(1).operator();
    }

    @Test
    void stakeUnstakeAndRedelegateAreInTheStakingToken() {
        assertGives(
                action("stake", "validator=" + large, "amount=1.5"),
                "{'staking':{'delegate':{'validator':'%s','amount':%s}}}",
                large,
                COIN);
        assertGives(
                action("unstake", "validator=" + large, "amount=1.5CAU"),
                "{'staking':{'undelegate':{'validator':'%s','amount':%s}}}",
                large,
                COIN);
        assertGives(
                action("redelegate", "from=" + large, "to=" + medium, "amount=1500000ucau"),
                "{'staking':{'redelegate':{'src_validator':'%s','dst_validator':'%s','amount':%s}}}",
                large,
                medium,
                COIN);
    }

    @Test
    void wrongValidatorOrTokenIsRefused() {
        Address nobody = Address.of("caucusvaloper", RECIPIENT.bytes());

        assertRefused(() -> messages(action("stake", "validator=" + RECIPIENT, "amount=1")))
                .hasMessageContaining("starts with caucusvaloper1");
        assertRefused(() -> messages(action("stake", "validator=" + nobody, "amount=1")))
                .hasMessageContaining("has no validator");
        assertRefused(() -> messages(action("stake", "validator=" + large, "amount=1uatom")))
                .hasMessageContaining("must be in CAU");
        assertRefused(() -> messages(action("redelegate", "from=" + large, "to=" + large, "amount=1")))
                .hasMessageContaining("two different");
    }

    @Test
    void onlyDelegationsAreOfferedToUnstakeAndClaimFrom() {
        assertRefused(() -> messages(action("claim-rewards"))).hasMessageContaining("nothing staked");
        enact(account, messages(action("stake", "validator=" + medium, "amount=20")));

        assertThat(options("stake"))
                .hasSize(4)
                .last()
                .extracting(Look.Option::label)
                .asString()
                .endsWith("jailed");
        assertThat(options("unstake"))
                .singleElement()
                .extracting(Look.Option::label)
                .asString()
                .startsWith("Medium validator")
                .endsWith("20 CAU staked");
        assertThat(options("claim-rewards")).extracting(Look.Option::value).containsExactly("all", medium.toString());
        assertGives(
                action("claim-rewards"), "{'distribution':{'withdraw_delegator_reward':{'validator':'%s'}}}", medium);
    }

    @Test
    void govVoteOffersWhatIsOpenAndWarnsOfWhatIsNot() {
        TypedAction vote = action("gov-vote", "proposal=4", "option=no_with_veto");

        assertGives(vote, "{'gov':{'vote':{'proposal_id':4,'option':'no_with_veto'}}}");
        assertThat(remarks(vote)).containsExactly("Governance proposal 4 is not open for votes.");
        assertThat(options("gov-vote")).containsExactly(new Look.Option("1", "1. Practice proposal"));
    }

    private List<Look.Option> options(String kind) {
        Look first = Kinds.ALL.find(kind).orElseThrow().inputs().get(0).look();
        return ((Look.Choice) first).options().apply(context());
    }
}
