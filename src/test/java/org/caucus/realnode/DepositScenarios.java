package org.caucus.realnode;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import org.caucus.chain.TxResult;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.cw20.Cw20Instantiate;
import org.caucus.protocol.cw20.Cw20Query;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.vote.Choice;
import org.caucus.protocol.vote.Status;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.proposal.Draft;
import org.caucus.wallet.proposal.Proposal;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.signing.Intent;
import org.caucus.wallet.signing.PreparedTx;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a proposer puts down, and when it comes back. The chair proposes and signs nothing more, so that no fee blurs a refund. */
abstract class DepositScenarios extends Scenario {
    private static final long DEPOSIT = 10_000_000;

    @Test
    void nativeDepositIsHeldByVoteAndReturnedOnExecution() {
        Account account = funded(treasury(settings(nativeDeposit(false)), 1, 1, 1));
        Uint64 id = propose(account, payment(1));
        long afterProposing = balance(chair.address());
        assertThat(balance(account.vote())).isEqualTo(DEPOSIT);

        vote(account, id, Choice.YES, treasurer);
        execute(account, id, treasurer);

        assertThat(balance(chair.address()) - afterProposing).isEqualTo(DEPOSIT);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void closingReturnsTheDepositOnlyIfThatWasPromised(boolean promised) {
        Account account = treasury(settings(nativeDeposit(promised) + ", 'max_voting_period': {'height': 5}"), 1, 1, 1);
        Uint64 id = propose(account, payment(1));
        long afterProposing = balance(chair.address());
        expired(account, id);

        submit(session.voting().close(account, id, treasurer));

        assertThat(balance(chair.address()) - afterProposing).isEqualTo(promised ? DEPOSIT : 0);
    }

    @Test
    void proposerIsToldTrulyWhatAnEarlyRejectionDoesToTheDeposit() {
        Account account = treasury(settings(nativeDeposit(true)), 1, 2, 0);
        PreparedTx<Proposal> proposal = draft(account, payment(1));

        assertThat(vote(account, submit(proposal).id(), Choice.NO, treasurer).status())
                .isEqualTo(Status.REJECTED);

        boolean refunded = venue.refundsOnEarlyRejection();
        assertThat(balance(account.vote())).isEqualTo(refunded ? 0 : DEPOSIT);
        assertThat(notes(proposal, Note.Level.INFO))
                .anyMatch(note ->
                        note.endsWith(refunded ? "executed or rejected." : "is lost if it is voted down before that."));
    }

    @Test
    void cw20DepositIsDrawnWithTheProposalAndReturnedOnExecution() {
        Address token = tokenOfTheChair();
        Account account = funded(treasury(settings(deposit("{'cw20': '" + token + "'}", 250, true)), 1, 1, 1));
        assertRefused(() -> session.voting().propose(account, new Draft("Pay", "", payment(1)), treasurer))
                .hasMessage("The deposit is 2.5 GOV of the cw20 token " + token + ", and treasurer holds less.");

        Uint64 id = propose(account, payment(1));
        assertThat(tokensOf(token, chair.address())).isEqualTo(750);
        assertThat(tokensOf(token, account.vote())).isEqualTo(250);

        vote(account, id, Choice.YES, treasurer);
        execute(account, id, treasurer);
        assertThat(tokensOf(token, chair.address())).isEqualTo(1_000);
    }

    @Test
    void depositInWhatIsNoTokenIsRefused() {
        assertRefused(() -> treasury(settings(deposit("{'cw20': '" + recipient + "'}", 250, true)), 1, 1, 1))
                .hasMessage("The deposit's token is not a cw20 contract.");
    }

    private String nativeDeposit(boolean refund) {
        return deposit("{'native': '" + venue.denom() + "'}", DEPOSIT, refund);
    }

    private static String deposit(String denom, long amount, boolean refund) {
        return "'proposal_deposit': {'amount': '%d', 'denom': %s, 'refund_failed_proposals': %s}"
                .formatted(amount, denom, refund);
    }

    private Address tokenOfTheChair() {
        Cw20Instantiate token = new Cw20Instantiate(
                "Governance",
                "GOV",
                2,
                List.of(new Cw20Instantiate.Holding(chair.address(), BigInteger.valueOf(1_000))),
                null,
                null);
        CosmosMsg creation =
                new CosmosMsg.Wasm.Instantiate(null, venue.cw20Code(session), Json.write(token), List.of(), "token");
        return submit(session.transactions()
                        .prepare(new Intent<>("Make a token", chair, List.of(creation), List.of(), TxResult::events)))
                .stream()
                .flatMap(event -> event.value("_contract_address").stream())
                .map(Address::parse)
                .findFirst()
                .orElseThrow();
    }

    private long tokensOf(Address token, Address holder) {
        return new Node(session.chain())
                .smart(token, new Cw20Query.Balance(holder))
                .balance()
                .longValueExact();
    }
}
