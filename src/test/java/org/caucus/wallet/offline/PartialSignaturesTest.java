package org.caucus.wallet.offline;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.Uint64;
import org.caucus.keys.Secret;
import org.caucus.protocol.abstractaccount.Proxy;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.vote.Choice;
import org.caucus.protocol.vote.Status;
import org.caucus.testing.TestHome;
import org.caucus.wallet.abstractaccount.AbstractAccounts;
import org.caucus.wallet.abstractaccount.Blueprint;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.files.CaucusFile;
import org.caucus.wallet.files.SignedTransaction;
import org.caucus.wallet.files.SigningRequest;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.offline.Verdict.State;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The account "board" takes any two of the three keys. Each signs by itself, as it would on a machine of its own. */
class PartialSignaturesTest extends OfflineScenario {

    private Identity board;

    @BeforeEach
    void registerTheBoard() {
        AbstractAccounts accounts = session.abstractAccounts();
        Blueprint keys = accounts.withKeys(accounts.publicKeys(List.of("chair", "treasurer", "secretary")), 2);
        board = home.submit(accounts.register("board", keys, "", Coins.of(ucau(50_000_000)), chair));
    }

    @Test
    void signatureIsKeptOverARestartAndTheNextCompletesTheVote() {
        Account account = home.account("Treasury", TestHome.votesNeeded(2), chair, board);
        Uint64 id = proposePayment(account);
        SigningRequest request = export(session.voting().vote(account, id, Choice.YES, board));
        SignedTransaction first = signedBy("secretary", request);
        SignedTransaction second = signedBy("chair", request);

        assertThat(send(first).explanation())
                .startsWith("Signed by secretary (%s). 1 more signature is needed, from chair (%s) or treasurer (%s)."
                        .formatted(secretary.address(), chair.address(), treasurer.address()));
        home.restart();
        session = home.session();
        assertThat(send(first).state()).isEqualTo(State.PARTIAL);
        assertThat(session.requests().outstanding())
                .singleElement()
                .extracting(queued -> queued.state(session.labels()))
                .isEqualTo("Signed by secretary. 1 more signature is needed, from chair or treasurer");
        assertThat(check(second).state()).isEqualTo(State.READY);

        assertThat(send(second).state()).isEqualTo(State.CONFIRMED);
        assertThat(session.proposals().find(account, id).status()).isEqualTo(Status.PASSED);
        assertThat(session.requests().outstanding()).isEmpty();
    }

    @Test
    void filesGivenTogetherMakeOneTransactionOnAnyMachineAndALateOneSendsNothing() {
        SigningRequest request = paying(5);
        forgetRequests();

        assertThat(session.inbox().send(List.of(signedBy("treasurer", request), signedBy("chair", request))))
                .extracting(Verdict::state)
                .containsExactly(State.CONFIRMED);

        assertThat(send(signedBy("secretary", request)).state()).isEqualTo(State.SUPERSEDED);
        assertThat(balanceOf(RECIPIENT)).isEqualTo(5);
    }

    @Test
    void fileCanGoFromKeyToKeyAndNoKeySignsTwice() {
        SignedTransaction first = signedBy("secretary", paying(5));
        assertRefused(() -> signedBy("secretary", first))
                .hasMessageEndingWith("this keystore has chair and treasurer.");

        SignedTransaction both = signedBy("board", first);

        assertThat(both.signatures()).containsOnlyKeys(0, 2);
        assertRefused(() -> signedBy("treasurer", both)).hasMessageContaining("has all the signatures");
        assertThat(send(both).state()).isEqualTo(State.CONFIRMED);
    }

    @Test
    void signatureUnderAnotherKeysIndexIsNotKeptAndSpoilsNoOther() {
        SigningRequest request = paying(5);
        SignedTransaction chairs = signedBy("chair", request);
        SignedTransaction misplaced = SignedTransaction.of(
                request, new TreeMap<>(Map.of(1, chairs.signatures().get(0))));

        assertThat(session.inbox().send(List.of(misplaced, chairs)))
                .extracting(Verdict::state)
                .containsExactly(State.INVALID, State.PARTIAL);
        assertThat(send(SignedTransaction.of(request, new TreeMap<>())).explanation())
                .contains("no signature");
        assertThat(send(signedBy("treasurer", request)).state()).isEqualTo(State.CONFIRMED);
    }

    @Test
    void requestThatNamesAnotherThresholdThanTheChainIsRefusedOnImport() {
        SigningRequest lowered = forged(
                paying(5), json -> json.withObject("/context/proxy/threshold").put("threshold", 1));
        forgetRequests();

        Verdict verdict = send(signedBy("chair", lowered));

        assertThat(verdict.state()).isEqualTo(State.PROPOSAL_DIFFERS);
        assertThat(verdict.explanation()).contains("keys or the threshold");
        assertThat(session.requests().outstanding()).isEmpty();
    }

    @Test
    void keysOwnAddressCannotBePassedOffAsAnAbstractAccount() {
        JsonNode proxy =
                Json.tree(new Proxy.Key(treasurer.publicKey().orElseThrow().bytes()));
        SigningRequest request =
                forged(exportPayment(5), json -> json.withObject("/context").set("proxy", proxy));

        assertRefused(() -> review(request)).hasMessageContaining("is a key's address");
    }

    @Test
    void completeOneThatIsEarlyFollowsTheOneBeforeIt() {
        SigningRequest first = paying(1);
        SigningRequest second = paying(2);
        send(signedBy("chair", second));
        send(signedBy("chair", first));
        assertThat(send(signedBy("secretary", second)).state()).isEqualTo(State.EARLY);

        assertThat(session.inbox().send(List.of(signedBy("treasurer", first))))
                .extracting(Verdict::state)
                .containsExactly(State.CONFIRMED, State.CONFIRMED);
        assertThat(balanceOf(RECIPIENT)).isEqualTo(3);
    }

    @Test
    void signaturesOutliveARefusalThatCanBeCured() {

        SigningRequest spending = paying(45_000_000);
        SigningRequest next = paying(45_000_000);
        send(signedBy("board", spending));
        send(signedBy("chair", next));
        assertThat(send(signedBy("secretary", next)).state()).isEqualTo(State.WOULD_FAIL);

        session.sandbox().faucet(board.address());

        assertThat(session.requests().outstanding()).extracting(Queued::ready).containsExactly(true);
        assertThat(send(signedBy("secretary", next)).state()).isEqualTo(State.CONFIRMED);
    }

    @Test
    void exportingAVoteAgainLosesNoSignatureAndMixesNone() {
        Account account = home.account("Treasury", TestHome.votesNeeded(2), chair, board);
        Uint64 id = proposePayment(account);
        SigningRequest old = export(session.voting().vote(account, id, Choice.YES, board));
        send(signedBy("chair", old));
        overtake();
        SigningRequest fresh = export(session.voting().vote(account, id, Choice.YES, board));

        assertThat(send(signedBy("treasurer", fresh)).state()).isEqualTo(State.PARTIAL);
        assertThat(send(signedBy("secretary", old)).state()).isEqualTo(State.CONFIRMED);
    }

    @Test
    void exportingAVoteAgainKeepsTheTransactionThatWasCollectedForIt() {
        Account account = home.account("Treasury", TestHome.votesNeeded(2), chair, board);
        Uint64 id = proposePayment(account);
        SigningRequest first = paying(1);
        SigningRequest vote = export(session.voting().vote(account, id, Choice.YES, board));
        send(signedBy("chair", vote));
        send(signedBy("secretary", vote));

        export(session.voting().vote(account, id, Choice.YES, board));
        send(signedBy("board", first));

        assertThat(session.proposals().find(account, id).status()).isEqualTo(Status.PASSED);
    }

    @Test
    void signaturesOutliveANodeThatTurnsThemAwayUntilTheRequestIsRenewed() {
        SigningRequest usual = paying(5);
        SigningRequest cheap = forged(
                usual,
                usual.content().withFee(Coins.of(ucau(1)), usual.content().gasLimit()));
        forgetRequests();
        send(signedBy("chair", cheap));

        assertThat(send(signedBy("secretary", cheap)).state()).isEqualTo(State.FAILED);
        assertThat(session.requests().outstanding()).extracting(Queued::ready).containsExactly(true);

        SigningRequest fresh = export(session.requests().renew(cheap, board));
        assertThat(session.requests().outstanding()).extracting(Queued::ready).containsExactly(false);
        assertThat(send(signedBy("board", fresh)).state()).isEqualTo(State.CONFIRMED);
    }

    @Test
    void completeFileIsSentUnderItsOwnHashWhateverIsKept() {
        SigningRequest request = paying(5);
        send(signedBy("secretary", request));
        SignedTransaction complete = signedBy("treasurer", signedBy("chair", request));

        assertThat(send(complete).signed().hash()).isEqualTo(complete.hash());
    }

    @Test
    void filesAreOfVersionTwoOnlyWhereAnOlderCaucusWouldMisreadThem() throws IOException {
        Path book = home.caucus().home().networkFolder("sandbox").resolve("requests.json");
        SigningRequest request = paying(5);
        SignedTransaction part = signedBy("chair", request);
        assertThat(FormatsTest.faults("signing-request", written(request))).isEmpty();
        assertThat(FormatsTest.faults("signed-transaction", written(part))).isEmpty();
        assertThat(List.of(written(request), written(part))).allMatch(text -> text.contains("\"version\": 2"));
        assertThat(written(exportPayment(5))).contains("\"version\": 1").doesNotContain("\"proxy\"");
        assertThat(book).content().contains("\"version\": 1");

        send(part);
        assertThat(book).content().contains("\"version\": 2");

        send(signedBy("treasurer", request));
        assertThat(book).content().contains("\"version\": 1");
    }

    private SigningRequest paying(long ucau) {
        return export(session.funds().send(board, RECIPIENT, ucau(ucau)));
    }

    private SignedTransaction signedBy(String key, CaucusFile file) {
        home.caucus().keyring().unlock(Secret.of(TestHome.PASSWORD));
        OfflineSigner signer = home.caucus().offlineSigner();
        return signer.sign(signer.review(file, Optional.of(key)), Set.of());
    }
}
