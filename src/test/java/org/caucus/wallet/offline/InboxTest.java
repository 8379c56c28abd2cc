package org.caucus.wallet.offline;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.UnsignedTx;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.vote.Choice;
import org.caucus.protocol.vote.Status;
import org.caucus.testing.TestHome;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.account.AccountPlan;
import org.caucus.wallet.account.Constitution;
import org.caucus.wallet.files.CaucusFile;
import org.caucus.wallet.files.ProposalFile;
import org.caucus.wallet.files.SignedTransaction;
import org.caucus.wallet.files.SigningRequest;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.offline.Verdict.State;
import org.caucus.wallet.signing.Gas;
import org.junit.jupiter.api.Test;

class InboxTest extends OfflineScenario {

    @Test
    void addressThatNeverHeldFundsIsNamedAndGetsNoRequest() {
        Identity newcomer = home.key("newcomer");
        Account account = home.account("Treasury", TestHome.votesNeeded(2), chair, newcomer);
        Uint64 id = proposePayment(account);

        assertRefused(() ->
                        export(session.voting().vote(account, id, Choice.YES, Identity.elsewhere(newcomer.address()))))
                .hasMessageContainingAll(
                        "has never held funds", newcomer.address().toString());
        assertThat(stick).isEmptyDirectory();
    }

    @Test
    void voteExportedAtSequenceFourIsStaleOnceTheKeySendsSomethingElse() {
        Account account = twoOfThree();
        Uint64 id = proposePayment(account);
        IntStream.range(0, 4).forEach(unused -> overtake());
        SignedTransaction vote = sign(exportYes(account, id));
        overtake();

        Verdict verdict = send(vote);

        assertThat(verdict.state()).isEqualTo(State.STALE);
        assertThat(verdict.explanation())
                .contains("stale", "sequence 4", "moved on to 5", "Its place was taken by", "fresh request");
        assertThat(send(sign(renew(vote.request()))).state()).isEqualTo(State.CONFIRMED);
        assertThat(session.proposals().find(account, id).status()).isEqualTo(Status.PASSED);
    }

    @Test
    void requestsTakeConsecutiveSequencesAndADiscardedOneIsTakenAgain() {
        List<SigningRequest> three = List.of(exportPayment(1), exportPayment(2), exportPayment(3));
        session.requests().book().discard(treasurer.address(), 1);

        assertThat(three).extracting(request -> request.content().sequence()).containsExactly(0L, 1L, 2L);
        assertThat(exportPayment(4).content().sequence()).isEqualTo(1);
    }

    @Test
    void ballotExportedTwiceKeepsItsSequenceAndEitherFileAnswersIt() {
        Account account = twoOfThree();
        Uint64 id = proposePayment(account);
        SigningRequest first = exportYes(account, id);
        passDays(1);
        SigningRequest second = exportYes(account, id);

        assertThat(second).isNotEqualTo(first);
        assertThat(send(sign(first)).state()).isEqualTo(State.CONFIRMED);
        assertThat(send(sign(second)).state()).isEqualTo(State.SUPERSEDED);
    }

    @Test
    void lastBallotExportedIsTheOneThatStandsWhereMembersMayVoteAgain() {
        Account account = treasury(settingsWith("'revoting':true"));
        Uint64 id = proposePayment(account);
        List<SignedTransaction> ballots = Stream.of(Choice.NO, Choice.ABSTAIN, Choice.NO)
                .map(choice -> sign(export(session.voting().vote(account, id, choice, treasurer))))
                .toList();

        session.inbox().send(ballots);

        assertThat(session.proposals().find(account, id).tally().no()).isEqualTo(Uint64.ONE);
    }

    @Test
    void paymentExportedTwiceIsSaidToPayTwice() {
        exportPayment(5);

        assertThat(session.requests()
                        .export(session.funds().send(treasurer, RECIPIENT, ucau(5)), stick.resolve("again.json"))
                        .cautions())
                .contains("sequence 0 asks for exactly the same", "done twice");
    }

    @Test
    void importingTwicePaysOnce() {
        SignedTransaction payment = sign(exportPayment(5));

        assertThat(session.inbox().send(List.of(payment, payment))).hasSize(1);
        assertThat(send(payment).explanation()).contains("sent before", "Nothing was sent again");
        assertThat(balanceOf(RECIPIENT)).isEqualTo(5);
    }

    @Test
    void requestThatWasCarriedOutIsNotRenewed() {
        SigningRequest request = exportPayment(5);
        send(sign(request));

        assertRefused(() -> renew(request)).hasMessageContainingAll("has been carried out", "a second time");
    }

    @Test
    void paymentThatWasMadeUnderAnotherSignatureIsNotCalledStale() {
        SignedTransaction payment = sign(exportPayment(5));
        home.submit(session.funds().send(treasurer, RECIPIENT, ucau(5)));

        Verdict verdict = send(payment);

        assertThat(verdict.state()).isEqualTo(State.SUPERSEDED);
        assertThat(verdict.state().canBeRenewed()).isFalse();
        assertRefused(() -> renew(payment.request())).hasMessageContaining("has been carried out");
    }

    @Test
    void renewedRequestTakesTheSequenceOfOneThatCouldStillRun() {
        SigningRequest old = exportPayment(5);
        session.requests().renew(old, treasurer);
        assertThat(session.requests().outstanding())
                .as("a renewal that is given up loses nothing")
                .hasSize(1);

        SigningRequest fresh = export(session.requests().renew(old, treasurer).with(new Gas.Limit(300_000)));

        assertThat(send(sign(fresh)).state()).isEqualTo(State.CONFIRMED);
        assertThat(send(sign(old)).state()).isEqualTo(State.SUPERSEDED);
        assertThat(balanceOf(RECIPIENT)).isEqualTo(5);
    }

    @Test
    void requestIsNotRenewedAtAnotherSequenceWhileItCouldStillRun() {
        SigningRequest first = exportPayment(1);
        SigningRequest second = exportPayment(2);
        forgetRequests();

        assertRefused(() -> renew(second)).hasMessageContaining("could run as well as a fresh one");
        exportPayment(3);
        assertRefused(() -> renew(first)).hasMessageContaining("Send or discard that one first");
    }

    @Test
    void fileForAnotherChainSaysWhereToSendIt() {
        SigningRequest request = exportPayment(5);
        UnsignedTx here = request.content();
        UnsignedTx elsewhere =
                new UnsignedTx("juno-1", here.accountNumber(), 0, here.messages(), "", 0, here.fee(), here.gasLimit());
        UnsignedTx twin = new UnsignedTx(here.chainId(), 999, 0, here.messages(), "", 0, here.fee(), here.gasLimit());

        assertThat(send(sign(forged(request, elsewhere))).explanation())
                .contains("another chain, juno-1", "Add a network");
        assertThat(send(sign(forged(request, twin))).explanation())
                .contains("another chain with the same id", "Export a new request");
        assertThat(balanceOf(RECIPIENT)).isZero();
    }

    @Test
    void ballotOnAnExpiredProposalIsNotSentAndFreesItsSequence() {
        Account account = twoOfThree();
        SignedTransaction vote = sign(exportYes(account, proposePayment(account)));
        passDays(8);

        Verdict verdict = send(vote);

        assertThat(verdict.state()).isEqualTo(State.EXPIRED);
        assertThat(verdict.explanation()).contains("Proposal 1 has expired", "proposed again");
        assertThat(balanceOf(treasurer.address())).isEqualTo(1_000_000_000);
        assertThat(exportPayment(5).content().sequence()).isZero();
    }

    @Test
    void textThatDiffersFromTheChainsIsNotSentAndAFreshRequestShowsTheTrueOne() {
        Account account = twoOfThree();
        SigningRequest request = exportYes(account, proposePayment(account));
        SigningRequest untrue =
                forged(request, json -> json.withObject("/proposals/0/stored").put("title", "Buy coffee"));

        Verdict verdict = send(sign(untrue));

        assertThat(verdict.state()).isEqualTo(State.PROPOSAL_DIFFERS);
        assertThat(verdict.explanation()).contains("differs from proposal 1 on the chain", "Sign a fresh request");
        SigningRequest fresh = renew(untrue);
        assertThat(fresh.proposals().get(0).stored().title()).isEqualTo("Pay 120CAU");
        assertThat(fresh.sequence()).isEqualTo(untrue.sequence());
    }

    @Test
    void ballotStillCountsAfterOthersHaveVoted() {
        Account account = twoOfThree();
        Uint64 id = proposePayment(account);
        SignedTransaction vote = sign(exportYes(account, id));
        vote(account, id, Choice.YES, secretary);

        assertThat(send(vote).state()).isEqualTo(State.CONFIRMED);
    }

    @Test
    void executionThatSomeoneElseHasDoneCostsNoFee() {
        Account account = twoOfThree();
        Uint64 id = proposePayment(account);
        vote(account, id, Choice.YES, secretary);
        SignedTransaction execution = sign(export(session.voting().execute(account, id, treasurer)));
        execute(account, id, chair);

        assertThat(send(execution).state()).isEqualTo(State.WOULD_FAIL);
        assertThat(balanceOf(treasurer.address())).isEqualTo(1_000_000_000);
        assertThat(balanceOf(RECIPIENT)).isEqualTo(120_000_000);
    }

    @Test
    void otherMessagesAtALaterSequenceAreNotKeptToFollowTheRequest() {
        SigningRequest request = exportPayment(5);
        UnsignedTx other = session.funds()
                .send(treasurer, RECIPIENT, ucau(900))
                .transaction()
                .atSequence(1);

        assertThat(send(sign(forged(request, other))).state()).isEqualTo(State.UNEXPECTED);
        assertThat(session.inbox().send(List.of(sign(request)))).hasSize(1);
        assertThat(balanceOf(RECIPIENT)).isEqualTo(5);
    }

    @Test
    void accountThatWasCreatedFromAnotherMachineIsKeptOnImport() {
        Constitution constitution =
                new Constitution(List.of(seat(chair, 1), seat(treasurer, 1)), TestHome.votesNeeded(2));
        SignedTransaction creation = sign(export(
                session.accounts().create(AccountPlan.of(session.network(), "Grants", constitution), treasurer)));
        session.chain().broadcast(creation.txBytes());

        assertThat(send(creation).state()).isEqualTo(State.CONFIRMED);
        assertThat(session.accounts().book().all()).extracting(Account::name).containsExactly("Grants");
    }

    @Test
    void batchOfAThousandRowsIsExportedReadBackAndSent() {
        Account account = twoOfThree();
        List<CosmosMsg> rows = IntStream.rangeClosed(1, 1_000)
                .mapToObj(row -> payment(row).get(0))
                .toList();
        Uint64 id = send(sign(export(draft(account, chair, rows)))).proposalId().orElseThrow();
        Path file = stick.resolve("file.json");

        session.proposalFiles().of(account, id).write(file);
        assertThat(session.proposalFiles().messages(CaucusFile.read(file, ProposalFile.class), account))
                .isEqualTo(rows);
        sign(exportYes(account, id)).write(file);
        assertThat(send(CaucusFile.read(file, SignedTransaction.class)).state()).isEqualTo(State.CONFIRMED);
    }
}
