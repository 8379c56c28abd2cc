package org.caucus.wallet.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.cw20.Cw20Execute;
import org.caucus.protocol.vote.Choice;
import org.caucus.protocol.vote.VoteExecute;
import org.caucus.wallet.DaoScenario;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.proposal.Draft;
import org.caucus.wallet.signing.Intent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HistoryTest extends DaoScenario {

    private History read(Account account) {
        return session.histories().read(account, progress -> {});
    }

    private static List<String> lines(History history) {
        return history.entries().stream()
                .map(entry -> String.join("|", entry.action(), entry.amount(), entry.label(), entry.title()))
                .toList();
    }

    private void send(Identity sender, List<CosmosMsg> messages) {
        home.submit(
                session.transactions().prepare(new Intent<>("Send", sender, messages, List.of(), Function.identity())));
    }

    @Test
    void paymentIsToldFromProposalToTransfer() {
        Account account = twoOfThree();
        session.contacts().add("Acme", RECIPIENT);
        enact(account, payment(1_234_567));

        History history = read(account);

        assertThat(lines(history))
                .containsExactly(
                        "Sent|-1.234567 CAU|Acme|A motion",
                        "Executed||chair|A motion",
                        "Voted yes||treasurer|A motion",
                        "Proposed||chair|A motion",
                        "Received|+1,000 CAU||");
        assertThat(history.gaps()).isEmpty();
        Entry newest = history.entries().get(0);
        assertThat(newest.hash())
                .isEqualTo(session.transactions().outbox().recorded().get(0).hash());
        assertThat(newest.time()).hasValue(session.latest().time());
    }

    @Test
    void automaticExecutionAndClosingAreEntriesToo() {
        Account account = treasury(settingsWith("'automatic_execution': true"));
        vote(account, proposePayment(account), Choice.YES, treasurer);
        Uint64 second = proposePayment(account);
        passDays(8);
        home.submit(session.voting().close(account, second, secretary));

        History history = read(account);

        assertThat(history.entries())
                .extracting(Entry::action)
                .containsExactly("Closed", "Proposed", "Sent", "Executed", "Voted yes", "Proposed", "Received");
        assertThat(history.gaps()).isEmpty();
    }

    @Test
    void changedBallotIsNotShownWithTheLaterChoice() {
        Account account = treasury(settingsWith("'revoting': true"));
        Uint64 id = proposePayment(account);
        vote(account, id, Choice.NO, treasurer);
        vote(account, id, Choice.ABSTAIN, treasurer);

        assertThat(read(account).entries()).extracting(Entry::action).startsWith("Voted abstain", "Voted", "Proposed");
    }

    @Test
    void depositAfterAnExecutionInOneTransactionIsNotTheProposals() {
        Account account = twoOfThree();
        Uint64 id = proposePayment(account);
        vote(account, id, Choice.YES, treasurer);
        send(
                chair,
                List.of(
                        CosmosMsg.execute(account.vote(), new VoteExecute.Execute(id)),
                        CosmosMsg.send(account.wallet(), Coins.of(ucau(7)))));

        assertThat(lines(read(account))).startsWith("Received|+0.000007 CAU|chair|", "Sent|-120 CAU||Pay 120CAU");
    }

    @Test
    void tokenIsKnownByItsContract() {
        Account account = twoOfThree();
        Address token = newToken();
        send(
                chair,
                List.of(CosmosMsg.execute(token, new Cw20Execute.Transfer(account.wallet(), BigInteger.valueOf(250)))));
        enact(
                account,
                List.of(
                        CosmosMsg.execute(token, new Cw20Execute.Transfer(RECIPIENT, BigInteger.valueOf(100))),
                        CosmosMsg.execute(token, new Cw20Execute.Burn(BigInteger.ONE))));

        History history = read(account);

        assertThat(history.entries())
                .filteredOn(entry -> entry.subject().endsWith("Token " + token))
                .extracting(Entry::action, Entry::amount)
                .containsExactly(
                        tuple("Burned", "-0.01 GOV (cw20)"),
                        tuple("Sent", "-1 GOV (cw20)"),
                        tuple("Received", "+2.5 GOV (cw20)"));
        assertThat(history.gaps()).isEmpty();
    }

    @Test
    void titleStaysTextInTheExport(@TempDir Path folder) throws IOException {
        Account account = twoOfThree();
        home.submit(session.voting().propose(account, new Draft("=1+1", "", payment(1)), chair));
        History history = read(account);

        history.exportTo(folder.resolve("out.csv"));

        List<String> lines = Files.readAllLines(folder.resolve("out.csv"));
        assertThat(lines).hasSize(3);
        assertThat(lines.get(1)).contains(",proposed,,,,," + chair.address() + ",chair,1,'=1+1,,");
        assertThat(lines.get(2)).contains(",received,1000,CAU,1000000000,ucau,");
    }

    @Test
    void interruptedReadingGivesNoList() {
        Account account = twoOfThree();
        try {
            assertRefused(() -> session.histories()
                            .read(account, progress -> Thread.currentThread().interrupt()))
                    .hasMessageContaining("stopped");
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }
}
