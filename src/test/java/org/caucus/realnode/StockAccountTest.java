package org.caucus.realnode;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.Any;
import java.util.List;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.cw.ProtobufForm;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.membership.Member;
import org.caucus.protocol.proxy.WalletExecute;
import org.caucus.protocol.vote.Choice;
import org.caucus.protocol.vote.Settings;
import org.caucus.protocol.vote.Status;
import org.caucus.testing.TestHome;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.account.Constitution;
import org.caucus.wallet.account.Restrictions;
import org.caucus.wallet.network.StockContract;
import org.caucus.wallet.proposal.Amendment;
import org.caucus.wallet.proposal.Proposal;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.signing.PreparedTx;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What holds only for an account of stock contracts. */
@Tag("real-node")
@ExtendWith(SharedChain.class)
class StockAccountTest extends Scenario {
    private static final CosmosMsg GOVERNANCE_VOTE = new CosmosMsg.Gov.Vote(Uint64.ONE, null, CosmosMsg.Gov.Option.YES);

    private final RealChain chain;

    StockAccountTest(RealChain chain) {
        this.chain = chain;
    }

    @Test
    void creatorIsAdminOfNothing() {
        Account account = twoOfThree();

        for (Address contract : List.of(account.wallet(), account.group(), account.vote())) {
            JsonNode info = chain.query("wasm", "contract", contract).required("contract_info");
            assertThat(info.path("creator").asText()).isEqualTo(chair.address().toString());
            assertThat(info.path("admin").asText()).isEqualTo(account.wallet().toString());
        }
        assertThat(chain.smart(account.wallet(), "{'admin_list': {}}").path("admins"))
                .extracting(JsonNode::asText)
                .containsExactly(account.vote().toString());
        assertThat(chain.smart(account.group(), "{'admin': {}}").path("admin").asText())
                .isEqualTo(account.wallet().toString());
        assertThat(chain.smart(account.vote(), "{'config': {}}")
                        .path("group_addr")
                        .asText())
                .isEqualTo(account.group().toString());
    }

    @Test
    void whitelistBuiltWithStargateSendsAProtobufMessage() {
        Account account = funded(twoOfThree());

        enact(account, List.of(protobufPayment(account, 11)));

        assertThat(balance(recipient)).isEqualTo(11);
        assertThat(session.accounts().state(account).restrictions().reasons())
                .doesNotContainKeys(
                        Restrictions.Feature.GOV_MESSAGES,
                        Restrictions.Feature.IBC_MESSAGES,
                        Restrictions.Feature.STAKING_MESSAGES);
    }

    @Test
    void whitelistIsNotProposedAFormThatItLacksOfAKindThatItKnows() {
        Account account = twoOfThree();
        CosmosMsg asInCosmWasm1 = new CosmosMsg.Gov.Vote(Uint64.ONE, CosmosMsg.Gov.Option.YES, null);
        CosmosMsg predictable = new CosmosMsg.Wasm.Instantiate2(
                null, Uint64.ONE, "label", Bytes.utf8("{}"), List.of(), Bytes.utf8("salt"));

        assertRefused(() -> draft(account, List.of(predictable)))
                .hasMessageContaining("cannot parse this form of 'wasm' message");
        assertThat(submit(draft(account, List.of(asInCosmWasm1))).stored().msgs())
                .as("a vote is respelled for the contracts that will run it")
                .containsExactly(Json.tree(
                        CosmosMsg.execute(account.wallet(), new WalletExecute.Execute(List.of(GOVERNANCE_VOTE)))));
    }

    @Test
    void publishedWhitelistPaysButIsNotProposedWhatItCannotParse() {
        use(StockContract.WALLET, Build.PUBLISHED_WHITELIST);
        Account account = funded(twoOfThree());

        for (CosmosMsg message :
                List.of(protobufPayment(account, 11), GOVERNANCE_VOTE, new CosmosMsg.Ibc.CloseChannel("channel-0"))) {
            assertRefused(() -> draft(account, List.of(message)))
                    .hasMessageContainingAll("cannot parse", "'stargate'", "'gov'", "'ibc'", "never execute");
        }
        enact(account, payment(3));
        assertThat(balance(recipient)).isEqualTo(3);
    }

    @Test
    void unparsableProposalFromElsewherePassesAndItsExecutionIsRefusedWithTheReason() {
        use(StockContract.WALLET, Build.PUBLISHED_WHITELIST);
        Account account = withTheBank();
        proposeElsewhere(
                account, CosmosMsg.execute(account.wallet(), new WalletExecute.Execute(List.of(GOVERNANCE_VOTE))));

        assertThat(vote(account, Uint64.ONE, Choice.YES, chair).status()).isEqualTo(Status.PASSED);
        assertRefused(() -> execute(account, Uint64.ONE, chair))
                .hasMessage("This build of the contract cannot parse 'gov' messages.");
    }

    @Test
    void unwrappedProposalFromElsewhereIsNotShownAsTheAccountsPayment() {
        Account account = funded(withTheBank());
        proposeElsewhere(account, payment(4_000_000).get(0));

        assertThat(actions(account, Uint64.ONE))
                .containsExactly(
                        "As Treasury voting (" + account.vote() + "), which does not hold the account's funds",
                        "  Send 4 STAKE to " + recipient);
        PreparedTx<Proposal> ballot = session.voting().vote(account, Uint64.ONE, Choice.YES, chair);
        assertThat(notes(ballot, Note.Level.WARNING))
                .singleElement()
                .asString()
                .contains("sent by its voting contract");

        submit(ballot);
        assertRefused(() -> execute(account, Uint64.ONE, chair)).hasMessageContaining("not enough funds");
    }

    @Test
    void callOfTheWalletThatCarriesTheDepositsAwayIsNotShownAsTheAccounts() {
        Account account = withTheBank();
        proposeElsewhere(
                account,
                CosmosMsg.execute(
                        account.wallet(), new WalletExecute.Execute(List.of()), Coins.of(Coin.of(1, RealChain.DENOM))));

        assertThat(actions(account, Uint64.ONE).get(0)).startsWith("As Treasury voting");
    }

    @ParameterizedTest
    @CsvSource({
        "revoting, no revoting",
        "automatic_execution, no automatic execution",
        "open_proposal_submission, only from members"
    })
    void optionThatStockContractsLackIsRefusedWithTheReason(String option, String reason) {
        assertRefused(() -> treasury(settings("'" + option + "': true"), 1, 1, 1))
                .hasMessageContainingAll("stock cw3-flex-multisig", reason);
    }

    @Test
    void changeOfSettingsIsRefusedWithTheReason() {
        Account account = twoOfThree();
        Constitution today = session.accounts().constitution(account);
        List<CosmosMsg> change =
                Amendment.between(account, today, new Constitution(today.members(), TestHome.votesNeeded(3)));

        assertRefused(() -> draft(account, change)).hasMessageContaining("fixed when it is created");
    }

    @Test
    void creatorAndMembersAreToldThatARefundableDepositCanStillBeLost() {
        Settings refundable = settings(
                "'proposal_deposit': {'amount': '5', 'denom': {'native': 'ustake'}, 'refund_failed_proposals': true}");
        PreparedTx<Account> creation = creation(refundable, List.of(seat(chair, 1), seat(treasurer, 1)));

        assertThat(notes(creation, Note.Level.INFO)).anyMatch(note -> note.contains("voted down"));
        assertThat(session.accounts().state(submit(creation)).restrictions().all())
                .anyMatch(reason -> reason.contains("voted down"));
    }

    @Test
    void executorRuleIsSetAtCreationAndKept() {
        Account account = funded(treasury(settings("'executor': {'only': '" + secretary.address() + "'}"), 2, 1, 1));
        Uint64 id = propose(account, payment(6));

        assertRefused(() -> execute(account, id, chair)).hasMessage("Only " + secretary.address() + " may execute.");
        execute(account, id, secretary);
        assertThat(balance(recipient)).isEqualTo(6);
    }

    @Test
    void accountOfVersionOneContractsPays() {
        use(StockContract.MEMBERSHIP, Build.GROUP_1);
        use(StockContract.VOTE, Build.FLEX_1);

        enact(funded(twoOfThree()), payment(8));

        assertThat(balance(recipient)).isEqualTo(8);
    }

    private void use(StockContract contract, Build build) {
        home.caucus().networks().change(NodeVenue.NAME, network -> network.withCode(contract, chain.code(build)));
        session = home.caucus().session(NodeVenue.NAME);
    }

    /** The other member is the key of wasmd's command line. */
    private Account withTheBank() {
        return submit(creation(TestHome.votesNeeded(2), List.of(seat(chair, 1), new Member(chain.bank(), Uint64.ONE))));
    }

    private void proposeElsewhere(Account account, CosmosMsg message) {
        chain.execute(
                account.vote(),
                "{'propose': {'title': 'From wasmd', 'description': '', 'msgs': [%s]}}".formatted(Json.tree(message)));
    }

    private CosmosMsg protobufPayment(Account account, long ustake) {
        Any send = ProtobufForm.of(payment(ustake).get(0), account.wallet()).orElseThrow();
        return new CosmosMsg.Stargate(send.getTypeUrl(), send.getValue());
    }
}
