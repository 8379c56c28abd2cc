package org.caucus.wallet.notary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.math.BigInteger;
import java.util.List;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.cw20.Cw20Execute;
import org.caucus.protocol.vote.Choice;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.files.SigningRequest;
import org.caucus.wallet.proposal.Draft;
import org.caucus.wallet.proposal.Proposal;
import org.caucus.wallet.review.Assessment;
import org.caucus.wallet.review.Risk;
import org.caucus.wallet.signing.PreparedTx;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CitedInvoiceTest extends NotaryScenario {

    private static final AssetFile BILL = invoice("a1", "120", RECIPIENT);
    private static final String LINE = "Invoice: " + BILL.id();

    private Account account;

    @BeforeEach
    void notariseTheBill() {
        account = twoOfThree();
        guardedInfo();
        notarise(BILL);
    }

    @Test
    void firstPaymentShowsTheInvoiceAndHasNoRisk() {
        PreparedTx<Proposal> first = paying("For March.\n" + LINE);

        assertThat(words(first.review().actions()))
                .contains(
                        "Amount: 120.00 EUR",
                        "Owner: " + RECIPIENT,
                        "Status: Notarised",
                        "Due: 31 Jan 2027",
                        "Caller route: Route 1 of chair",
                        "No earlier proposal");
        assertThat(first.review().risks()).isEmpty();
        assertThat(session.proposals().detail(account, home.submit(first).id()).risks())
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Invoice: %s",
                "INVOICE: DID:DCHAIN:NOTARY:%S",
                "Thanks!\r\n - **invoice:** did:dchain:notary:%s (March)\r\n"
            })
    void secondPaymentIsFlaggedHoweverTheFirstSpelledIt(String spelling) {
        home.submit(paying(spelling.formatted(BILL.id().dataHash())));

        PreparedTx<Proposal> second = paying(LINE);

        assertThat(risks(second, Risk.Code.DUPLICATE_INVOICE))
                .singleElement()
                .asString()
                .contains("Proposal 1", "which is open");
        assertThat(second.review().assessment().toAccept()).containsExactly(Risk.Code.DUPLICATE_INVOICE);
    }

    @Test
    void earlierProposalIsFlaggedOnlyOnceALaterOneHasPaid() {
        Uint64 first = home.submit(paying(LINE)).id();
        Uint64 second = home.submit(paying(LINE)).id();
        assertThat(session.proposals().detail(account, first).risks()).isEmpty();

        vote(account, second, Choice.YES, treasurer);
        execute(account, second, chair);

        assertThat(risks(session.voting().vote(account, first, Choice.YES, treasurer), Risk.Code.DUPLICATE_INVOICE))
                .singleElement()
                .asString()
                .contains("Proposal 2", "executed", "a second time");
    }

    @Test
    void rejectedPrecedentIsOnlyAWarning() {
        home.submit(paying(LINE));
        passDays(8);

        assertThat(paying(LINE).review().risks())
                .extracting(Risk::code, Risk::severity)
                .containsExactly(tuple(Risk.Code.DUPLICATE_INVOICE, Risk.Severity.WARNING));
    }

    @Test
    void sameBillInOtherBytesIsFlaggedAndAnotherBillIsNot() {
        AssetFile respaced = file(BILL.data().toStringUtf8().replace(",", ", "));
        AssetFile april = invoice("a2", "120", RECIPIENT);
        notarise(respaced);
        notarise(april);
        home.submit(paying(LINE));

        assertThat(risks(paying("Invoice: " + respaced.id()), Risk.Code.DUPLICATE_INVOICE))
                .singleElement()
                .asString()
                .contains("another file with the same owner");
        assertThat(paying("Invoice: " + april.id()).review().risks()).isEmpty();
    }

    @Test
    void invoiceThatIsNotNotarisedOrIsAnothersIsWarnedOf() {
        AssetFile anothers = invoice("b1", "120", secretary.address());
        PreparedTx<Proposal> early = paying("Invoice: " + anothers.id() + "\nInvoice: 2027-17");
        assertThat(words(early.review().actions()))
                .contains("which is not notarised", "\"Invoice: 2027-17\" names no asset id");
        assertThat(risks(early, Risk.Code.UNVERIFIED_INVOICE)).hasSize(1);

        notarise(anothers);
        assertThat(risks(paying("Invoice: " + anothers.id()), Risk.Code.UNVERIFIED_INVOICE))
                .singleElement()
                .asString()
                .contains("belongs to secretary");
    }

    @Test
    void namingTheOwnerIsNotPayingIt() {
        List<CosmosMsg> messages = List.of(
                CosmosMsg.send(secretary.address(), Coins.of(ucau(120_000_000))),
                CosmosMsg.execute(newToken(), new Cw20Execute.DecreaseAllowance(RECIPIENT, BigInteger.ONE, null)));

        assertThat(session.assessor()
                        .draft(account, "Pay the printer", LINE, messages)
                        .risks())
                .filteredOn(risk -> risk.code() == Risk.Code.UNVERIFIED_INVOICE)
                .extracting(Risk::text)
                .singleElement()
                .asString()
                .contains("nothing here goes to that address");
    }

    @Test
    void offlineReviewSaysThatNothingWasChecked() {
        Uint64 id = home.submit(paying(LINE)).id();
        SigningRequest request = session.requests()
                .export(session.voting().vote(account, id, Choice.YES, treasurer), files.resolve("request.json"))
                .request();

        Assessment offline = home.caucus().offlineSigner().review(request).assessment();

        assertThat(words(offline.actions()))
                .contains(BILL.id() + ", which was not checked")
                .doesNotContain("No earlier proposal");
        assertThat(offline.risks()).extracting(Risk::code).containsExactly(Risk.Code.UNVERIFIED_INVOICE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "%s", "\n%s", "Words\n%s", "Words\r\n\n%s", "%s\n", "%s\n%s", "Invoice: 17"})
    void formGivesBackTheDescriptionThatItOpened(String pattern) {
        String description = pattern.replace("%s", LINE);

        assertThat(Citations.split(description).joined()).isEqualTo(description);
    }

    private void notarise(AssetFile file) {
        home.submit(notarising(secretary, showing(credential(secretary.address(), "DE", 1), file)));
    }

    private PreparedTx<Proposal> paying(String description) {
        return session.voting()
                .propose(account, new Draft("Pay the printer", description, payment(120_000_000)), chair);
    }
}
