package org.caucus.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caucus.engine.Person.ALICE;
import static org.caucus.engine.TestChain.FEE;

import java.time.Duration;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.proto.base.DecCoin;
import org.caucus.cosmos.proto.distribution.MsgCommunityPoolSpend;
import org.caucus.cosmos.proto.distribution.MsgFundCommunityPool;
import org.caucus.cosmos.proto.distribution.MsgSetWithdrawAddress;
import org.caucus.cosmos.proto.distribution.MsgWithdrawDelegatorReward;
import org.caucus.cosmos.proto.distribution.QueryCommunityPoolRequest;
import org.caucus.cosmos.proto.distribution.QueryDelegatorWithdrawAddressRequest;
import org.caucus.engine.core.ChainSpec;
import org.caucus.protocol.Endpoints;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class DistributionTest {

    private static final Duration YEAR = Duration.ofDays(365);
    private static final Address MODULE = ChainSpec.HOME.moduleAddress("distribution");
    private static final Address PAYEE = TestChain.nobody(0);

    @AutoClose
    private final TestChain chain = new TestChain();

    private final Address small = chain.validator("Small");

    @Test
    void yearOfStakeEarnsATenthLessCommissionWhichIsMintedWhenClaimed() {
        chain.delegate(ALICE, small, 500_000_000).succeeds();
        long supply = chain.supply();
        chain.pass(YEAR);
        assertThat(rewards()).isEqualTo(40_000_000);
        assertThat(chain.supply()).isEqualTo(supply);

        assertThat(claim(small).events())
                .containsExactly(
                        "coin_spent: spender=%s amount=40000000ucau".formatted(MODULE),
                                "coin_received: receiver=%s amount=40000000ucau".formatted(ALICE),
                        "transfer: recipient=%s sender=%s amount=40000000ucau".formatted(ALICE, MODULE),
                                "withdraw_rewards: amount=40000000ucau validator=%s delegator=%s"
                                        .formatted(small, ALICE));

        assertThat(rewards()).isZero();
        assertThat(chain.supply()).isEqualTo(supply + 40_000_000);
        chain.assertSupplyIsWhatAllHold();
    }

    @Test
    void changeOfADelegationPaysItsRewardsWhichThatChangeCanStake() {
        chain.delegate(ALICE, small, 500_000_000).succeeds();
        chain.pass(YEAR);

        chain.delegate(ALICE, small, chain.balance(ALICE) - FEE + 40_000_000).succeeds();

        assertThat(chain.balance(ALICE)).isZero();
        assertThat(rewards()).isZero();
    }

    @Test
    void rewardsGoToTheWithdrawAddressButUnstakedCoinsDoNot() {
        chain.delegate(ALICE, small, 500_000_000).succeeds();
        sendRewardsTo(PAYEE).succeeds();
        chain.pass(YEAR);
        chain.undelegate(ALICE, small, 500_000_000).succeeds();
        chain.pass(YEAR);

        assertThat(chain.balance(PAYEE)).isEqualTo(40_000_000);
        assertThat(chain.balance(ALICE)).isEqualTo(TestChain.GIFT - 3 * FEE);
        assertThat(chain.query(
                                Endpoints.WITHDRAW_ADDRESS,
                                QueryDelegatorWithdrawAddressRequest.newBuilder()
                                        .setDelegatorAddress(ALICE.toString())
                                        .build())
                        .getWithdrawAddress())
                .isEqualTo(PAYEE.toString());
        sendRewardsTo(MODULE).fails("sdk", 4, MODULE + " is not allowed to receive external funds: unauthorized");
    }

    @Test
    void stakeWithAJailedValidatorEarnsNothing() {
        Address jailed = chain.validator("Jailed");
        chain.delegate(ALICE, jailed, 500_000_000).succeeds();
        chain.pass(YEAR);

        assertThat(claim(jailed).events())
                .containsExactly("withdraw_rewards: amount=0ucau validator=%s delegator=%s".formatted(jailed, ALICE));
    }

    @Test
    void anyoneFundsTheCommunityPoolAndOnlyGovSpendsIt() {
        var amount = Coin.of(7, "ucau").toProto();
        chain.call(
                        ALICE,
                        MsgFundCommunityPool.newBuilder()
                                .setDepositor(ALICE.toString())
                                .addAmount(amount)
                                .build())
                .succeeds();

        chain.call(
                        ALICE,
                        MsgCommunityPoolSpend.newBuilder()
                                .setAuthority(ALICE.toString())
                                .setRecipient(ALICE.toString())
                                .addAmount(amount)
                                .build())
                .fails("invalid authority");

        assertThat(chain.query(Endpoints.COMMUNITY_POOL, QueryCommunityPoolRequest.getDefaultInstance())
                        .getPoolList())
                .extracting(DecCoin::getAmount)
                .containsExactly("7000000000000000000");
    }

    private Call claim(Address validator) {
        return chain.call(
                ALICE,
                MsgWithdrawDelegatorReward.newBuilder()
                        .setDelegatorAddress(ALICE.toString())
                        .setValidatorAddress(validator.toString())
                        .build());
    }

    private Call sendRewardsTo(Address payee) {
        return chain.call(
                ALICE,
                MsgSetWithdrawAddress.newBuilder()
                        .setDelegatorAddress(ALICE.toString())
                        .setWithdrawAddress(payee.toString())
                        .build());
    }

    private long rewards() {
        return chain.stakes()
                .of(ALICE.address())
                .get(0)
                .rewards()
                .amountOf("ucau")
                .longValueExact();
    }
}
