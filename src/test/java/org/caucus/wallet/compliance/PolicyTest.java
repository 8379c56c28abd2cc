package org.caucus.wallet.compliance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.math.BigInteger;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.Uint64;
import org.caucus.engine.TestChain;
import org.caucus.protocol.compliance.VerificationKind;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.cw20.Cw20Execute;
import org.caucus.protocol.membership.Member;
import org.caucus.protocol.proxy.WalletExecute;
import org.caucus.protocol.vote.Choice;
import org.caucus.testing.TestHome;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.files.CaucusFile;
import org.caucus.wallet.files.SigningRequest;
import org.caucus.wallet.identity.Policy;
import org.caucus.wallet.identity.PolicyBook;
import org.caucus.wallet.proposal.Proposal;
import org.caucus.wallet.review.Mark;
import org.caucus.wallet.review.Risk;
import org.caucus.wallet.signing.PreparedTx;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PolicyTest extends IssuerScenario {

    @TempDir
    Path elsewhere;

    private Account account;

    @BeforeEach
    void requireKycFromAcme() {
        account = twoOfThree();
        compliance.setPolicy(account, new Policy(List.of(VerificationKind.KYC), List.of(acme)));
    }

    @Test
    void eachRecipientIsMarkedOnceWithTheWorstFirst() {
        file(kyc("chair", ""), chair);
        file(kyc("treasurer", "1d"), chair);
        file(revoking(file(kyc("secretary", ""), chair)), chair);
        passDays(2);
        List<CosmosMsg> payments = Stream.of(
                        chair.address(),
                        treasurer.address(),
                        secretary.address(),
                        RECIPIENT,
                        RECIPIENT,
                        account.wallet())
                .map(recipient -> CosmosMsg.send(recipient, Coins.of(ucau(1))))
                .toList();

        PreparedTx<Proposal> prepared = draft(account, chair, payments);

        assertThat(marks(prepared))
                .extracting(Mark::address, Mark::status)
                .containsExactly(
                        tuple(secretary.address().toString(), Mark.Status.REVOKED),
                                tuple(treasurer.address().toString(), Mark.Status.EXPIRED),
                        tuple(RECIPIENT.toString(), Mark.Status.UNVERIFIED),
                                tuple(chair.address().toString(), Mark.Status.VALID));
        assertThat(risks(prepared, Risk.Code.UNVERIFIED_RECIPIENT)).hasSize(3);
        assertRefused(() -> session.transactions().submit(prepared)).hasMessageContaining("unverified_recipient");
    }

    @Test
    void onlyAValidOneOfTheRightTypeFromANamedIssuerCounts() {
        file(kyc(RECIPIENT, "").with(Blanks.TYPE, "aml"), chair);
        file(kyc(RECIPIENT, "").with(Blanks.ISSUER, setUp("Acme", chair)), chair);
        assertThat(paymentsMark()).isEqualTo(Mark.Status.UNVERIFIED);

        file(revoking(file(kyc(RECIPIENT, ""), chair)), chair);
        file(kyc(RECIPIENT, "30d"), chair);
        assertThat(paymentsMark()).isEqualTo(Mark.Status.VALID);
        assertThat(draft(account, chair, payment(1)).review().risks()).isEmpty();

        compliance.setPolicy(account, new Policy(List.of(VerificationKind.AML), List.of()));
        assertThat(paymentsMark()).isEqualTo(Mark.Status.VALID);
        file(about(Errand.UNVERIFY_ISSUER), chair);
        assertThat(paymentsMark()).isEqualTo(Mark.Status.UNVERIFIED);
    }

    @Test
    void newMemberIsMarkedButNotOneWhoseWeightChanges() {
        assertThat(marks(draft(
                        account, chair, reseat(account, List.of(new Member(RECIPIENT, Uint64.ONE), seat(chair, 2))))))
                .extracting(Mark::address, Mark::role)
                .containsExactly(tuple(RECIPIENT.toString(), Mark.Role.NEW_MEMBER));
    }

    @Test
    void noSpellingOfAPaymentEscapes() {
        Address token = newToken();
        List<CosmosMsg> spellings = List.of(
                new CosmosMsg.Bank.Send(RECIPIENT.toString().toUpperCase(Locale.ROOT), List.of(ucau(1))),
                CosmosMsg.of(TestChain.payment(account.wallet(), RECIPIENT, 1)),
                CosmosMsg.execute(account.wallet(), new WalletExecute.Execute(payment(1))),
                CosmosMsg.execute(token, new Cw20Execute.Transfer(RECIPIENT, BigInteger.ONE)),
                CosmosMsg.execute(token, new Cw20Execute.IncreaseAllowance(RECIPIENT, BigInteger.ONE, null)),
                new CosmosMsg.Distribution.SetWithdrawAddress(RECIPIENT.toString()),
                new CosmosMsg.Wasm.Execute(RECIPIENT.toString(), Bytes.utf8("{}"), List.of(ucau(1))));

        assertThat(spellings)
                .allSatisfy(message -> assertThat(session.assessor()
                                .draft(account, "T", "", List.of(message))
                                .marks())
                        .extracting(Mark::address, Mark::status)
                        .containsExactly(tuple(RECIPIENT.toString(), Mark.Status.UNVERIFIED)));
    }

    @Test
    void recipientOnAnotherChainIsNotCheckedEvenIfItsAddressIsValidHere() {
        file(kyc(RECIPIENT, ""), chair);
        CosmosMsg transfer = new CosmosMsg.Ibc.Transfer(
                "channel-0", RECIPIENT.toString(), ucau(1), new CosmosMsg.Ibc.Timeout(null, null), null);

        assertThat(session.assessor().draft(account, "T", "", List.of(transfer)).marks())
                .extracting(Mark::status)
                .containsExactly(Mark.Status.NOT_CHECKED);
    }

    @Test
    void revocationAfterTheProposalShowsOnTheVoteAndTheExecutionButNotOnceItHasRun() {
        Filed issued = file(kyc(RECIPIENT, ""), chair);
        Uint64 id = proposePayment(account);
        file(revoking(issued), chair);

        assertThat(session.proposals().detail(account, id).marks())
                .extracting(Mark::status)
                .containsExactly(Mark.Status.REVOKED);
        assertThat(session.voting()
                        .vote(account, id, Choice.YES, treasurer)
                        .review()
                        .assessment()
                        .toAccept())
                .containsExactly(Risk.Code.UNVERIFIED_RECIPIENT);
        assertThat(session.voting()
                        .vote(account, id, Choice.NO, treasurer)
                        .review()
                        .assessment()
                        .toAccept())
                .isEmpty();
        vote(account, id, Choice.YES, treasurer);
        assertThat(marks(session.voting().execute(account, id, chair)))
                .extracting(Mark::status)
                .containsExactly(Mark.Status.REVOKED);
        execute(account, id, chair);
        assertThat(session.proposals().detail(account, id).risks()).isEmpty();
    }

    @Test
    void policyConcernsNeitherOtherAccountsNorKeysAndCanBeRemoved() {
        assertThat(marks(draft(home.account("Other", TestHome.votesNeeded(1), chair), chair, payment(1))))
                .isEmpty();
        assertThat(marks(session.funds().send(chair, RECIPIENT, ucau(1)))).isEmpty();
        compliance.policies().forget(account.wallet());
        assertThat(marks(draft(account, chair, payment(1)))).isEmpty();
    }

    @Test
    void offlineSignerIsToldThatNobodyWasCheckedWhicheverHomeHasThePolicy() {
        file(kyc(RECIPIENT, ""), chair);
        Uint64 id = proposePayment(account);
        SigningRequest withPolicy = exportYes(id);
        Policy policy = compliance.policies().of(account.wallet()).orElseThrow();
        compliance.policies().forget(account.wallet());
        SigningRequest without = exportYes(id);
        compliance.setPolicy(account, policy);

        try (TestHome cold = new TestHome(elsewhere.resolve("cold"))) {
            assertThat(List.of(
                            cold.caucus().offlineSigner().review(withPolicy, Optional.empty()),
                            home.caucus().offlineSigner().review(without, Optional.empty())))
                    .allSatisfy(review -> {
                        assertThat(review.assessment().marks())
                                .extracting(Mark::status)
                                .containsExactly(Mark.Status.NOT_CHECKED);
                        assertThat(review.assessment().risks())
                                .extracting(Risk::code, Risk::severity)
                                .containsExactly(tuple(Risk.Code.UNVERIFIED_RECIPIENT, Risk.Severity.WARNING));
                    });
        }
    }

    @Test
    void policyCannotNameWhatIsNoIssuer() {
        assertRefused(() ->
                        compliance.setPolicy(account, new Policy(List.of(VerificationKind.KYC), List.of(RECIPIENT))))
                .hasMessage(RECIPIENT + " is not an issuer.");
    }

    @Test
    void fileOfVersionOneIsRead() throws URISyntaxException {
        Address contract = Address.parse("caucus1wkwy0xh89ksdgj9hr347dyd2dw7zesmtrue6kfzyml4vdtz6e5wsp6sz7w");

        assertThat(new PolicyBook(Path.of(
                                getClass().getResource("policies-v1.json").toURI()))
                        .of(contract))
                .contains(new Policy(List.of(VerificationKind.KYC, VerificationKind.CREDIT_SCORE), List.of(contract)));
    }

    private SigningRequest exportYes(Uint64 id) {
        Path file = elsewhere.resolve("request.json");
        session.requests().export(session.voting().vote(account, id, Choice.YES, treasurer), file);
        return CaucusFile.read(file, SigningRequest.class);
    }

    private Mark.Status paymentsMark() {
        return marks(draft(account, chair, payment(1))).get(0).status();
    }

    private static List<Mark> marks(PreparedTx<?> prepared) {
        return prepared.review().assessment().marks();
    }
}
