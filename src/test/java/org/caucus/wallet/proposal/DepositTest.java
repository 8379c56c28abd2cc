package org.caucus.wallet.proposal;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.cw20.Cw20Query;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.vote.Choice;
import org.caucus.wallet.DaoScenario;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.account.Deposits;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.signing.PreparedTx;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DepositTest extends DaoScenario {
    @Test
    void nativeDepositIsAnnouncedHeldAndReturnedOnExecution() {
        Account account = withDeposit("10CAU", false);
        PreparedTx<Proposal> prepared = draft(account, chair, payment(1));
        Uint64 id = home.submit(prepared).id();
        long afterProposing = balanceOf(chair.address());

        assertThat(notes(prepared, Note.Level.INFO))
                .contains(
                        "You put down a deposit of 10 CAU. It comes back when the proposal is executed, and is lost if it is rejected.");
        assertThat(balanceOf(account.vote())).isEqualTo(10_000_000);

        vote(account, id, Choice.YES, treasurer);
        execute(account, id, treasurer);
        assertThat(balanceOf(chair.address()) - afterProposing).isEqualTo(10_000_000);
    }

    @ParameterizedTest
    @CsvSource({"true, 10000000", "false, 0"})
    void closingReturnsTheDepositOnlyIfThatWasPromised(boolean refund, long returned) {
        Account account = withDeposit("10CAU", refund);
        Uint64 id = proposePayment(account);
        long afterProposing = balanceOf(chair.address());
        passDays(7);

        home.submit(session.voting().close(account, id, treasurer));

        assertThat(balanceOf(chair.address()) - afterProposing).isEqualTo(returned);
    }

    @Test
    void cw20DepositIsAllowedAndDrawnInOneTransaction() {
        Address token = newToken();
        Account account = withDeposit("250cw20:" + token, true);
        PreparedTx<Proposal> prepared = draft(account, chair, payment(1));
        Uint64 id = home.submit(prepared).id();

        assertThat(prepared.review().actions().get(0).text()).endsWith("take 2.5 GOV of the cw20 token " + token);
        assertThat(chairsTokens(token)).isEqualTo(750);

        vote(account, id, Choice.YES, treasurer);
        execute(account, id, treasurer);
        assertThat(chairsTokens(token)).isEqualTo(1_000);
    }

    @Test
    void proposerWithoutTheNativeDepositIsToldSo() {
        Account account = withDeposit("2000CAU", true);

        assertRefused(() -> draft(account, treasurer, payment(1)))
                .hasMessage("The deposit is 2,000 CAU, and treasurer holds less.");
    }

    @Test
    void proposerWithoutTheCw20DepositIsToldSo() {
        Address token = newToken();
        Account account = withDeposit("250cw20:" + token, true);

        assertRefused(() -> draft(account, treasurer, payment(1)))
                .hasMessage("The deposit is 2.5 GOV of the cw20 token " + token + ", and treasurer holds less.");
    }

    @Test
    void depositInWhatIsNoTokenIsRefused() {
        assertRefused(() -> withDeposit("250cw20:" + RECIPIENT, true)).hasMessageContaining("not a cw20 contract");
    }

    @Test
    void outsiderPutsDownTheDepositOfNonMembers() {
        Account account = treasury(settingsWith("""
                'open_proposal_submission': true,
                'open_proposal_deposit': {'amount': '30', 'denom': {'native': 'ucau'}, 'refund_failed_proposals': true}
                """));

        proposePayment(account);
        home.submit(draft(account, home.fundedKey("outsider"), payment(1)));

        assertThat(balanceOf(account.vote())).isEqualTo(30);
    }

    private Account withDeposit(String typed, boolean refund) {
        return treasury(
                settingsWith("'proposal_deposit': " + Json.tree(Deposits.parse(session.network(), typed, refund))));
    }

    private BigInteger chairsTokens(Address token) {
        return new Node(session.chain())
                .smart(token, new Cw20Query.Balance(chair.address()))
                .balance();
    }
}
