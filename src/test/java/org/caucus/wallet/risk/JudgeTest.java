package org.caucus.wallet.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caucus.wallet.decode.PaperChain.ANN;
import static org.caucus.wallet.decode.PaperChain.BOB;
import static org.caucus.wallet.decode.PaperChain.CAT;
import static org.caucus.wallet.decode.PaperChain.COLLECTION;
import static org.caucus.wallet.decode.PaperChain.CONTROLLER;
import static org.caucus.wallet.decode.PaperChain.FACTORY;
import static org.caucus.wallet.decode.PaperChain.GROUP;
import static org.caucus.wallet.decode.PaperChain.NOW;
import static org.caucus.wallet.decode.PaperChain.PRETENDER;
import static org.caucus.wallet.decode.PaperChain.STRANGER;
import static org.caucus.wallet.decode.PaperChain.TOKEN;
import static org.caucus.wallet.decode.PaperChain.VOTE;
import static org.caucus.wallet.decode.PaperChain.WALLET;
import static org.caucus.wallet.decode.PaperChain.call;
import static org.caucus.wallet.decode.PaperChain.execution;
import static org.caucus.wallet.decode.PaperChain.forwarded;
import static org.caucus.wallet.decode.PaperChain.signed;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.protobuf.Any;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Anys;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.proto.feegrant.BasicAllowance;
import org.caucus.cosmos.proto.feegrant.MsgGrantAllowance;
import org.caucus.protocol.Literals;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.cw.Timestamp;
import org.caucus.protocol.factory.MultisigTerms;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.membership.Member;
import org.caucus.protocol.proxy.WalletExecute;
import org.caucus.testing.TestHome;
import org.caucus.testing.Vanity;
import org.caucus.wallet.decode.ActionReader;
import org.caucus.wallet.decode.Decoded;
import org.caucus.wallet.decode.Lookup;
import org.caucus.wallet.decode.PaperChain;
import org.caucus.wallet.network.ContractKind;
import org.caucus.wallet.review.Assessment;
import org.caucus.wallet.review.Effects;
import org.caucus.wallet.review.Risk;
import org.caucus.wallet.words.Phrases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The edges of each rule, on {@link PaperChain#ACCOUNT}. The scenarios on a chain try each rule in every spelling. */
class JudgeTest {

    private static final String COUNT = "{'absolute_count':{'weight':2}}";
    private static final String QUORUM = "{'threshold_quorum':{'threshold':'0.5','quorum':'0.6'}}";
    private static final JsonNode LOCK = call(GROUP, "{'update_members':{'add':[],'remove':['%s','%s']}}", BOB, CAT);
    private static final JsonNode UNLOCK = weight(BOB, 1);

    private final PaperChain chain = new PaperChain();

    @Test
    void lockOutIsJudgedByWhatIsLeftInTheEnd() {
        assertThat(risks(removal(BOB))).isEmpty();
        assertThat(risks(removal(BOB), removal(CAT))).containsExactly("severe lockout");
        assertThat(risks(weight(BOB, 0), weight(CAT, 0))).containsExactly("severe lockout");
        assertThat(risks(removal(BOB), settings("'threshold':{'absolute_count':{'weight':3}}")))
                .containsExactly("severe lockout");
        assertThat(risks(LOCK, UNLOCK)).isEmpty();
        assertThat(risks(UNLOCK, LOCK)).containsExactly("severe lockout");
    }

    @Test
    void memberWhoIsAddedAndRemovedAtOnceIsRemoved() {
        assertThat(risks(call(
                        GROUP,
                        "{'update_members':{'remove':['%1$s','%2$s'],'add':[{'addr':'%1$s','weight':1}]}}",
                        BOB,
                        CAT)))
                .containsExactly("severe lockout");
    }

    @Test
    void accountsOwnContractsAreNoVoters() {
        assertThat(risks(LOCK, weight(WALLET, 1))).containsExactly("severe lockout");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'executor':{'only':'nobody'}",
                "'max_voting_period':{'time':0}",
                "'max_voting_period':{'height':1}",
                "'max_voting_period':{'time':18000000000}",
                "'max_voting_period':{'height':18446744073709551615}",
                "'proposal_deposit':{'amount':'1','denom':{'native':'?'},'refund_failed_proposals':true}"
            })
    void settingUnderWhichNoProposalCanRunIsALockOut(String setting) {
        assertThat(risks(settings(setting))).containsExactly("severe lockout");
    }

    @Test
    void depositBeyondTheAccountsOwnMeansMayBeALockOut() {
        String deposit =
                "'proposal_deposit':{'amount':'%d','denom':{'native':'ustake'},'refund_failed_proposals':true}";

        assertThat(risks(settings(deposit.formatted(1_000)))).isEmpty();
        assertThat(risks(settings(deposit.formatted(1_001)))).containsExactly("warning lockout");
    }

    @Test
    void soleExecutorCanBlockEverything() {
        assertThat(risks(settings("'executor':'member'"))).isEmpty();
        assertThat(risks(settings("'executor':{'only':'" + ANN + "'}"))).containsExactly("warning admin_change");
        assertThat(risks(settings("'executor':{'only':'" + STRANGER + "'}"))).containsExactly("severe admin_change");
    }

    @Test
    void outsideContractCannotSeemToUndoALockOut() {
        JsonNode creation = call(
                FACTORY,
                "{'create_multisig':{'instantiate_multisig_msg':%s,'salt':'s','ica_chain_id':'','post_msgs':[%s],"
                        + "'channel_open_init_options':{'connection_id':'a','counterparty_connection_id':'b'}}}",
                Json.tree(MultisigTerms.of(List.of(), TestHome.votesNeeded(2))),
                UNLOCK);

        assertThat(risks(LOCK, forwarded(PRETENDER, UNLOCK))).containsExactly("severe lockout");
        assertThat(risks(LOCK, forwarded(PRETENDER, forwarded(WALLET, UNLOCK)))).containsExactly("severe lockout");
        assertThat(risks(LOCK, creation)).containsExactly("severe lockout");
    }

    @Test
    void outsideContractMayDoAsItSaysWhileAnotherDoesNot() {
        chain.add(new Lookup.Contract(STRANGER, ContractKind.WALLET, null, null));

        assertThat(risks(forwarded(STRANGER, LOCK), forwarded(PRETENDER, UNLOCK)))
                .containsExactly("severe lockout");
    }

    @Test
    void laterMessageOfTheTransactionCannotSeemToUndoIt() {
        Assessment review = chain.review(
                signed(BOB, execution(VOTE, chain.store(LOCK))), signed(BOB, forwarded(PRETENDER, UNLOCK)));

        assertThat(review.toAccept()).containsExactly(Risk.Code.LOCKOUT);
        assertThat(review.effects().changes())
                .extracting(Effects.Change::after)
                .containsExactly("Not a member", "Not a member");
    }

    @Test
    void proposalThatIsOnlyMadeOrVotedOnUndoesNothing() {
        assertThat(risks(LOCK, proposal(UNLOCK))).containsExactly("severe lockout");
        assertThat(risks(LOCK, ballot(chain.store(UNLOCK), "yes"))).containsExactly("severe lockout");
        assertThat(risks(LOCK, execution(VOTE, chain.store(UNLOCK)))).isEmpty();
    }

    @Test
    void executionCannotHideBehindAnEarlierOneThatNeverRuns() {
        JsonNode lock = execution(VOTE, chain.store(LOCK));

        assertThat(risks(proposal(lock, UNLOCK), lock)).containsExactly("severe undecoded");
    }

    @Test
    void changeToAnAccountThatCannotBeReadIsNotPassedAsHarmless() {
        chain.add(new Lookup.Contract(STRANGER, ContractKind.VOTE, null, null));
        Uint64 id = chain.store(STRANGER, COUNT, Optional.empty(), removal(BOB));

        assertThat(codes(chain.review(signed(BOB, execution(STRANGER, id))))).containsExactly("severe undecoded");
    }

    @Test
    void recordThatNoRealContractCouldHoldStillGetsAReview() {
        Uint64 id = chain.store(VOTE, "{'absolute_count':{'weight':9}}", Optional.empty(), transfer(Duration.ZERO));

        assertThat(codes(chain.review(signed(BOB, ballot(id, "no"))))).containsExactly("warning expiring_timeout");
    }

    @Test
    void adminForTheLengthOfOneMessageIsAChangeOfControl() {
        assertThat(risks(admins(VOTE))).isEmpty();
        assertThat(risks(admins(VOTE, STRANGER), admins(VOTE))).containsExactly("severe admin_change");
        assertThat(risks(admins())).containsExactly("severe lockout", "severe admin_change");
        assertThat(risks(admins(WALLET))).containsExactly("severe lockout", "severe admin_change");
    }

    @Test
    void everyOtherHandoverIsAChangeOfControl() {
        assertThat(List.of(
                        call(WALLET, "{'freeze':{}}"),
                        call(GROUP, "{'update_admin':{}}"),
                        call(GROUP, "{'update_admin':{'admin':'%s'}}", STRANGER),
                        call(TOKEN, "{'update_minter':{'new_minter':'%s'}}", STRANGER),
                        call(FACTORY, "{'update_pending_owner':{'pending_owner':'%s'}}", STRANGER),
                        call(CONTROLLER, "{'update_ownership':{'transfer_ownership':{'new_owner':'%s'}}}", STRANGER),
                        Json.tree(new CosmosMsg.Wasm.UpdateAdmin(VOTE.toString(), STRANGER.toString())),
                        Json.tree(new CosmosMsg.Wasm.ClearAdmin(VOTE.toString()))))
                .allSatisfy(message -> assertThat(risks(message)).containsExactly("severe admin_change"));
        assertThat(risks(call(GROUP, "{'add_hook':{'addr':'%s'}}", STRANGER))).containsExactly("warning admin_change");
    }

    @Test
    void everyStandingPermissionIsAGrant() {
        assertThat(List.of(
                        call(TOKEN, "{'increase_allowance':{'spender':'%s','amount':'1'}}", STRANGER),
                        call(
                                TOKEN,
                                "{'decrease_allowance':{'spender':'%s','amount':'0','expires':{'never':{}}}}",
                                STRANGER),
                        call(COLLECTION, "{'approve':{'spender':'%s','token_id':'7'}}", STRANGER),
                        call(COLLECTION, "{'approve_all':{'operator':'%s'}}", STRANGER),
                        Json.tree(new CosmosMsg.Distribution.SetWithdrawAddress(STRANGER.toString())),
                        PaperChain.stargate(Anys.pack(MsgGrantAllowance.newBuilder()
                                .setGranter(WALLET.toString())
                                .setGrantee(STRANGER.toString())
                                .setAllowance(Anys.pack(BasicAllowance.getDefaultInstance()))
                                .build()))))
                .allSatisfy(message -> assertThat(risks(message)).containsExactly("severe authz_grant"));
        assertThat(risks(Json.tree(new CosmosMsg.Distribution.SetWithdrawAddress(WALLET.toString()))))
                .isEmpty();
    }

    @Test
    void soleDeciderIsFoundUnderEveryKindOfThreshold() {
        assertThat(risks(settings("'threshold':{'absolute_count':{'weight':1}}")))
                .containsExactly("severe single_signer");
        assertThat(risks(removal(CAT), settings("'threshold':{'absolute_percentage':{'percentage':'0.5'}}")))
                .containsExactly("severe single_signer");
        assertThat(risks(settings("'threshold':{'threshold_quorum':{'threshold':'1','quorum':'0.3'}}")))
                .containsExactly("severe single_signer");
        assertThat(risks(weight(ANN, 2), settings("'threshold':{'absolute_count':{'weight':3}}")))
                .isEmpty();
    }

    @Test
    void shorterPeriodForLaterProposalsIsAShortenedVote() {
        assertThat(risks(settings("'max_voting_period':{'time':604799}"))).containsExactly("warning shortened_vote");
        assertThat(risks(settings("'max_voting_period':{'height':10}"))).containsExactly("warning shortened_vote");
        assertThat(risks(settings("'max_voting_period':{'time':604801}"))).isEmpty();
    }

    @Test
    void underAQuorumAnUnknownStartIsNotTakenForAFullPeriod() {
        assertThat(codes(chain.review(signed(BOB, ballot(chain.store(VOTE, QUORUM, Optional.empty()), "yes")))))
                .containsExactly("warning shortened_vote");
        assertThat(codes(chain.review(signed(BOB, ballot(chain.store(VOTE, COUNT, Optional.empty()), "yes")))))
                .isEmpty();
    }

    @Test
    void spendIsLargeOverHalfOfABalanceHoweverItIsSplit() {
        JsonNode burn = Json.tree(new CosmosMsg.Bank.Burn(List.of(Coin.of(1, "ustake"))));
        JsonNode gift = Json.tree(new CosmosMsg.Distribution.FundCommunityPool(List.of(Coin.of(1, "ustake"))));
        JsonNode funds = Json.tree(
                CosmosMsg.execute(WALLET, new WalletExecute.Execute(List.of()), Coins.of(Coin.of(1, "ustake"))));

        assertThat(risks(payment(ANN, 250), payment(BOB, 250))).isEmpty();
        assertThat(List.of(payment(CAT, 1), burn, gift, funds, transfer(Duration.ofDays(8))))
                .allSatisfy(more -> assertThat(risks(payment(ANN, 500), more)).containsExactly("warning large_spend"));
        assertThat(risks(call(TOKEN, "{'transfer':{'recipient':'%s','amount':'50'}}", ANN)))
                .isEmpty();
        assertThat(risks(call(TOKEN, "{'transfer':{'recipient':'%s','amount':'51'}}", ANN)))
                .containsExactly("warning large_spend");
        assertThat(risks(Json.tree(new CosmosMsg.Staking.Delegate("validator", Coin.of(1_000, "ustake")))))
                .isEmpty();
    }

    @Test
    void timeoutCountsFromTheEndOfVoting() {
        assertThat(List.of(
                        Duration.ofMinutes(-1),
                        Duration.ofMinutes(10),
                        Duration.ofDays(7).plusMinutes(59)))
                .allSatisfy(
                        timeout -> assertThat(risks(transfer(timeout))).containsExactly("warning expiring_timeout"));
        assertThat(risks(transfer(Duration.ofDays(7).plusHours(1)))).isEmpty();
        assertThat(codes(chain.review(signed(BOB, proposal(transfer(Duration.ofDays(6)))))))
                .containsExactly("warning expiring_timeout");
        assertThat(codes(chain.review(signed(BOB, execution(VOTE, chain.store(transfer(Duration.ofDays(6))))))))
                .isEmpty();
    }

    @Test
    void lookAlikeIsFoundInAMessageThatCaucusCannotRead() {
        assertThat(risks(call(STRANGER, "{'swap':{'to':'%s'}}", Vanity.like(ANN))))
                .containsExactly("severe lookalike_address", "warning undecoded");
    }

    @Test
    void lookAlikeIsNotClearedByASeatInSomeOtherAccount() {
        Address fake = Vanity.like(ANN);
        Situation other = new Situation(
                STRANGER,
                STRANGER,
                null,
                List.of(new Member(fake, Uint64.ONE)),
                TestHome.votesNeeded(1),
                List.of(),
                List.of(),
                null);
        Decoded decoded = new ActionReader(chain.say()).unattributed("", "", List.of(payment(fake, 1)));

        assertThat(new Judge(chain.say(), List.of(PaperChain.ACCOUNT, other), NOW).risks(decoded))
                .extracting(Risk::text)
                .containsExactly(fake + " starts and ends like the member " + ANN + ", but is another address.");
    }

    @Test
    void hiddenCharacterIsFoundAtAnyDepthAndInAnySpelling() {
        assertThat(risks(forwarded(WALLET, call(COLLECTION, "{'burn':{'token_id':'7\\u200b'}}"))))
                .containsExactly("warning hidden_characters");
        assertThat(risks(call(VOTE, "{'propose':{'title':'Pay\\nAnn','description':'','msgs':[]}}")))
                .containsExactly("warning hidden_characters");
        assertThat(risks(call(VOTE, "{'propose':{'title':'é 日本 🚀','description':'One\\r\\n\\tTwo','msgs':[]}}")))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"yes, true", "abstain, true", "no, false", "veto, false"})
    void onlyABallotThatCanHelpAProposalTakesAnAcknowledgement(String choice, boolean needed) {
        Assessment plain = chain.review(signed(BOB, ballot(chain.store(LOCK), choice)));
        Uint64 underAQuorum = chain.store(VOTE, QUORUM, Optional.of(NOW.time()), LOCK);

        assertThat(codes(plain)).containsExactly("severe lockout");
        assertThat(plain.toAccept().contains(Risk.Code.LOCKOUT)).isEqualTo(needed);
        assertThat(chain.review(signed(BOB, ballot(underAQuorum, choice))).toAccept())
                .containsExactly(Risk.Code.LOCKOUT);
    }

    @Test
    void noThatComesWithSomethingElseIsNotAPlainNo() {
        Any no = signed(BOB, ballot(chain.store(), "no"));

        assertThat(chain.review(no, signed(BOB, admins(STRANGER))).toAccept()).containsExactly(Risk.Code.ADMIN_CHANGE);
    }

    /** What someone is told who votes yes on these messages. */
    private List<String> risks(JsonNode... messages) {
        return codes(chain.review(signed(BOB, ballot(chain.store(messages), "yes"))));
    }

    private static List<String> codes(Assessment review) {
        return review.risks().stream()
                .map(risk -> Phrases.lower(risk.severity()) + " " + risk.code().id())
                .distinct()
                .toList();
    }

    private static JsonNode ballot(Uint64 id, String choice) {
        return call(VOTE, "{'vote':{'proposal_id':%s,'vote':'%s'}}", id, choice);
    }

    private static JsonNode proposal(JsonNode... messages) {
        return call(VOTE, "{'propose':{'title':'Next','description':'','msgs':%s}}", List.of(messages));
    }

    private static JsonNode removal(Address member) {
        return call(GROUP, "{'update_members':{'add':[],'remove':['%s']}}", member);
    }

    private static JsonNode weight(Address member, int weight) {
        return call(GROUP, "{'update_members':{'add':[{'addr':'%s','weight':%d}],'remove':[]}}", member, weight);
    }

    private static JsonNode admins(Address... admins) {
        return call(WALLET, "{'update_admins':{'admins':%s}}", Json.tree(admins));
    }

    private static JsonNode settings(String fields) {
        ObjectNode settings = (ObjectNode) Json.tree(PaperChain.ACCOUNT.settings());
        return call(
                VOTE, "{'update_config':%s}", settings.<JsonNode>setAll((ObjectNode) Literals.tree("{%s}", fields)));
    }

    private static JsonNode payment(Address recipient, long ustake) {
        return Json.tree(CosmosMsg.send(recipient, Coins.of(Coin.of(ustake, "ustake"))));
    }

    private static JsonNode transfer(Duration timeout) {
        return Json.tree(new CosmosMsg.Ibc.Transfer(
                "channel-0",
                "cosmos1there",
                Coin.of(1, "ustake"),
                new CosmosMsg.Ibc.Timeout(null, Timestamp.of(NOW.time().plus(timeout))),
                null));
    }
}
