package org.caucus.realnode;

import static org.assertj.core.api.Assertions.assertThat;

import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Uint64;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.proposal.Proposal;
import org.caucus.wallet.signing.Fate;
import org.caucus.wallet.signing.Gas;
import org.caucus.wallet.signing.PreparedTx;
import org.caucus.wallet.signing.SentTx;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Signers and fees, as a real chain treats them. */
@Tag("real-node")
@ExtendWith(SharedChain.class)
class RealSigningTest extends Scenario {
    private static final long YEAR_2100 = 4_102_444_800L;

    private final RealChain chain;

    RealSigningTest(RealChain chain) {
        this.chain = chain;
    }

    @ParameterizedTest
    @CsvSource({"false, ContinuousVestingAccount", "true, DelayedVestingAccount"})
    void vestingAccountSignsAgainAndAgain(boolean delayed, String type) {
        Identity vesting = key("vesting", recipient.toString());
        chain.transact(
                "vesting", "create-vesting-account", vesting.address(), "1000ugold", YEAR_2100, "--delayed=" + delayed);
        chain.give(vesting.address(), 5_000_000);

        submit(session.funds().send(vesting, recipient, Coin.of(20, RealChain.DENOM)));
        submit(session.funds().send(vesting, recipient, Coin.of(3, RealChain.DENOM)));

        assertThat(chain.query("auth", "account", vesting.address()).toString()).contains(type);
        assertThat(balance(recipient)).isEqualTo(23);
        assertRefused(() -> session.funds().send(vesting, recipient, Coin.of(1_000, "ugold")))
                .hasMessageStartingWith("There are not enough funds");
    }

    @Test
    void transactionThatRunsOutOfGasIsFailedWithItsFeeSpent() {
        Account account = twoOfThree();
        PreparedTx<Proposal> starved = draft(account, payment(1)).with(new Gas.Limit(100_000));
        long before = balance(chair.address());

        assertRefused(() -> submit(starved))
                .hasMessageContainingAll("ran out of gas at its limit of 100000", "the fee of 0.0025 STAKE was spent");

        SentTx sent = session.transactions().outbox().recorded().get(0);
        assertThat(sent.fate())
                .isInstanceOfSatisfying(
                        Fate.Failed.class,
                        failed -> assertThat(failed.feeSpent()).isTrue());
        assertThat(chain.awaitTransaction(sent.hash().toString()).path("log").asText())
                .contains("out of gas");
        assertThat(before - balance(chair.address())).isEqualTo(2_500);
        assertThat(propose(account, payment(1))).isEqualTo(Uint64.ONE);
    }

    @Test
    void transactionWithTooLittleGasToBeAdmittedCostsNothing() {
        PreparedTx<Coin> starved = session.funds()
                .send(chair, recipient, Coin.of(1, RealChain.DENOM))
                .with(new Gas.Limit(1_000));
        long before = balance(chair.address());

        assertRefused(() -> submit(starved)).hasMessageContainingAll("ran out of gas", "No fee was spent.");

        assertThat(balance(chair.address())).isEqualTo(before);
    }

    @Test
    void keyThatTheChainHasNeverSeenIsToldHowToGetFunds() {
        Identity unseen = key("unseen", recipient.toString());

        assertRefused(() -> session.funds().send(unseen, recipient, Coin.of(1, RealChain.DENOM)))
                .hasMessageEndingWith("Send some STAKE to " + unseen.address() + ".");
    }
}
