package org.caucus.realnode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.caucus.chain.ChainException;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.vote.Choice;
import org.caucus.protocol.vote.Status;
import org.caucus.testing.TestHome;
import org.caucus.wallet.AccountSummary;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.memory.Reading;
import org.caucus.wallet.proposal.ProposalList;
import org.caucus.wallet.signing.PreparedTx;
import org.caucus.wallet.signing.SentTx;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The node dies in the middle of a transaction, and Caucus is closed before it is back. These tests have a chain to themselves. */
@Tag("real-node")
class KilledNodeTest extends Scenario {
    private static RealChain chain;
    private static PowerCut cut;

    @RegisterExtension
    static final ParameterResolver VENUE = new ParameterResolver() {
        @Override
        public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
            return parameter.getParameter().getType() == Venue.class;
        }

        @Override
        public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
            return new NodeVenue(chain, cut.endpoint());
        }
    };

    @BeforeAll
    static void startChain() throws IOException {
        chain = new RealChain();
        cut = new PowerCut(chain);
    }

    @AfterEach
    void leaveTheNodeRunning() {
        chain.revive();
    }

    @AfterAll
    static void stopChain() throws IOException {
        chain.close();
        cut.close();
    }

    /** A payment from a key, since no contract would stop that from being made twice. */
    @ParameterizedTest
    @CsvSource({"BEFORE_ARRIVAL, unknown", "AFTER_ACCEPTANCE, submitted", "BEFORE_THE_ANSWER, unknown"})
    void recipientIsPaidExactlyOnce(PowerCut.Moment moment, String stateMeanwhile) {
        long before = balance(chair.address());
        SentTx sent = cutShort(session.funds().send(chair, recipient, Coin.of(700, RealChain.DENOM)), moment);
        assertThat(recorded(sent).state()).isEqualTo(stateMeanwhile);

        assertThat(endOf(sent).state()).isEqualTo("confirmed");

        assertThat(cut.transactionsSeen()).hasSize(1);
        assertThat(balance(recipient)).isEqualTo(700);
        assertThat(before - balance(chair.address()))
                .isEqualTo(700 + sent.fee().amount().longValueExact());
    }

    @Test
    void accountWhoseCreationWasCutShortIsKept() {
        SentTx sent = cutShort(
                creation(TestHome.votesNeeded(2), List.of(seat(chair, 1), seat(treasurer, 1))),
                PowerCut.Moment.BEFORE_THE_ANSWER);
        assertThat(session.accounts().book().all()).isEmpty();

        endOf(sent);

        Account account = session.accounts().book().find("Treasury");
        assertThat(chain.members(account.group()))
                .containsOnlyKeys(
                        chair.address().toString(), treasurer.address().toString());
    }

    @Test
    void accountOpensFromMemoryWhileItsExecutionWaitsForTheNode() {
        Account account = funded(twoOfThree());
        Uint64 id = propose(account, payment(900));
        vote(account, id, Choice.YES, treasurer);
        session.live(online -> AccountSummary.read(online, account));
        session.live(
                online -> online.lister().list(account, ProposalList.Extent.ALL).listings());
        SentTx sent = cutShort(session.voting().execute(account, id, secretary), PowerCut.Moment.BEFORE_ARRIVAL);

        Reading<AccountSummary> summary = session.liveOrRemembered(offline -> AccountSummary.read(offline, account));
        assertThat(summary.value().state().balances()).isEqualTo(Coins.of(Coin.of(1_000_000_000, RealChain.DENOM)));
        assertThat(summary.caveat(session.now()).orElseThrow()).contains("as of block");
        assertThat(session.liveOrRemembered(offline -> offline.lister()
                                .list(account, ProposalList.Extent.ALL)
                                .listings())
                        .value())
                .extracting(listing -> listing.proposal().status())
                .containsExactly(Status.PASSED);
        assertThatThrownBy(() -> session.voting().execute(account, id, chair)).isInstanceOf(ChainException.class);

        assertThat(endOf(sent).state()).isEqualTo("confirmed");
        assertThat(balance(recipient)).isEqualTo(900);
        assertThat(session.liveOrRemembered(online -> AccountSummary.read(online, account))
                        .remembered())
                .isEmpty();
    }

    private SentTx cutShort(PreparedTx<?> prepared, PowerCut.Moment moment) {
        cut.plan(moment);
        SentTx sent = session.transactions().send(prepared);
        restart();
        return sent;
    }

    /** Starts the node again and has Caucus look until it knows. The keystore is locked, so nothing can be signed anew. */
    private SentTx endOf(SentTx sent) {
        chain.revive();
        return Eventually.get("the end of " + sent.hash(), () -> {
            session.transactions().outbox().settle();
            return Optional.of(recorded(sent)).filter(now -> !now.isUnderWay());
        });
    }

    private SentTx recorded(SentTx sent) {
        return session.transactions().outbox().recorded().stream()
                .filter(each -> each.hash().equals(sent.hash()))
                .findFirst()
                .orElseThrow();
    }
}
