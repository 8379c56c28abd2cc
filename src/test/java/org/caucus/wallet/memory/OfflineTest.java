package org.caucus.wallet.memory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.caucus.chain.ChainException;
import org.caucus.cosmos.Coin;
import org.caucus.rpc.mock.Mishap;
import org.caucus.rpc.mock.MockNode;
import org.caucus.rpc.mock.RpcCall;
import org.caucus.wallet.AccountSummary;
import org.caucus.wallet.RemoteScenario;
import org.caucus.wallet.Session;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.proposal.Listing;
import org.caucus.wallet.proposal.ProposalList;
import org.caucus.wallet.signing.PreparedTx;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class OfflineTest extends RemoteScenario {
    private Identity chair;
    private Account treasury;

    @BeforeEach
    void createAccount() {
        addNetwork(node);
        chair = fundedKey("chair");
        treasury = submit(creation(chair));
    }

    private static boolean asksForPageTwo(RpcCall call) {
        return call.is("SmartContractState") && call.data().toStringUtf8().contains("\"start_after\":30");
    }

    private Reading<List<Listing>> proposals() {
        return session()
                .liveOrRemembered(open ->
                        open.lister().list(treasury, ProposalList.Extent.ALL).listings());
    }

    @Test
    void accountOpensOfflineAfterARestartWithItsHeightAndAge() {
        chain.faucet(treasury.wallet());
        Reading<AccountSummary> live = session().liveOrRemembered(open -> AccountSummary.read(open, treasury));
        long height = height();
        restart();
        chain.faucet(treasury.wallet());
        clock.advance(Duration.ofHours(3));
        node.goAway();

        Reading<AccountSummary> offline = session().liveOrRemembered(open -> AccountSummary.read(open, treasury));

        assertThat(live.caveat(clock.instant())).isEmpty();
        assertThat(offline.value().state().balances().amountOf("ucau")).isEqualTo(1_000_000_000);
        assertThat(offline.caveat(clock.instant()).orElseThrow())
                .contains("HTTP 502", "block " + height + ", read 3 hours ago");
    }

    @Test
    void rateLimitOnPageTwoIsWaitedOut() {
        propose(treasury, chair, 32);
        waits.clear();
        AtomicBoolean limited = new AtomicBoolean(true);
        node.on(call -> asksForPageTwo(call) && limited.getAndSet(false), MockNode.suffer(Mishap.tooManyRequests("2")));

        Reading<List<Listing>> reading = proposals();

        assertThat(reading.value()).hasSize(32);
        assertThat(reading.remembered()).isEmpty();
        assertThat(waits).containsExactly(Duration.ofSeconds(2));
    }

    @Test
    void listWhoseSecondPageNeverComesIsNotShownFromTheNodeOrFromMemory() {
        propose(treasury, chair, 32);
        waits.clear();
        node.on(OfflineTest::asksForPageTwo, MockNode.suffer(Mishap.tooManyRequests("2")));

        assertThatThrownBy(this::proposals).hasMessageContaining("too many requests");
        assertThat(waits).containsExactly(Duration.ofSeconds(2), Duration.ofSeconds(2));

        restart();
        assertThat(session()
                        .remembered(open -> open.lister()
                                .list(treasury, ProposalList.Extent.ALL)
                                .listings()))
                .isEmpty();
    }

    @Test
    void reviewNeverComesFromMemory() {
        Function<Session, PreparedTx<Coin>> review = open -> open.funds().send(chair, RECIPIENT, Coin.of(1, "ucau"));
        session().live(review);
        assertThat(session().remembered(open -> open.funds().balances(chair.address())))
                .isPresent();

        assertThat(session().remembered(review)).isEmpty();
        node.goAway();
        assertThatThrownBy(() -> session().liveOrRemembered(review)).isInstanceOf(ChainException.class);
    }
}
