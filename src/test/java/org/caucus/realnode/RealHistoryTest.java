package org.caucus.realnode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.math.BigInteger;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coin;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.cw20.Cw20Execute;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.history.Entry;
import org.caucus.wallet.history.History;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The history, from wasmd's own events and CometBFT's own index. */
@Tag("real-node")
@ExtendWith(SharedChain.class)
class RealHistoryTest extends Scenario {
    private final RealChain chain;

    RealHistoryTest(RealChain chain) {
        this.chain = chain;
    }

    @Test
    void paymentsTokensAndStakingAddUpToTheBalance() {
        Account account = funded(twoOfThree());
        String validator = chain.query("staking", "validators")
                .at("/validators/0/operator_address")
                .asText();
        Address token = chain.instantiate(
                Build.CW20,
                "{'name':'Governance','symbol':'GOV','decimals':2,'initial_balances':[{'address':'%s','amount':'900'}]}"
                        .formatted(chain.bank()));
        chain.execute(token, "{'transfer':{'recipient':'%s','amount':'250'}}".formatted(account.wallet()));
        Coin stake = Coin.of(400_000_000, RealChain.DENOM);
        enact(
                account,
                List.of(
                        payment(1_500_000).get(0),
                        CosmosMsg.execute(token, new Cw20Execute.Transfer(recipient, BigInteger.valueOf(100))),
                        new CosmosMsg.Staking.Delegate(validator, stake)));
        enact(account, List.of(new CosmosMsg.Distribution.WithdrawDelegatorReward(validator)));

        History history = session.histories().read(account, progress -> {});

        assertThat(history.gaps()).isEmpty();
        assertThat(history.entries())
                .extracting(Entry::action)
                .containsExactly(
                        "Reward",
                        "Executed",
                        "Voted yes",
                        "Proposed",
                        "Delegated",
                        "Sent",
                        "Sent",
                        "Executed",
                        "Voted yes",
                        "Proposed",
                        "Received",
                        "Received");
        assertThat(history.entries().subList(4, 7))
                .extracting(Entry::amount, Entry::party, Entry::title)
                .containsExactly(
                        tuple("-400 STAKE", validator, "A motion"),
                        tuple("-1 GOV (cw20)", recipient.toString(), "A motion"),
                        tuple("-1.5 STAKE", recipient.toString(), "A motion"));
        Entry reward = history.entries().get(0);
        assertThat(reward.deed().change()).isEqualTo(chain.balance(account.wallet()) - 598_500_000);
        assertThat(reward.time().orElseThrow().truncatedTo(ChronoUnit.SECONDS))
                .isEqualTo(Instant.parse(
                        chain.query("tx", reward.hash()).path("timestamp").asText()));
    }
}
