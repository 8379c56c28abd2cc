package org.caucus.wallet.interchain;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.Any;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Anys;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.DerivedAddresses;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.proto.authz.MsgGrant;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.cw.ProtobufForm;
import org.caucus.protocol.ica.ControllerExecute;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.vote.Choice;
import org.caucus.wallet.compose.Composition;
import org.caucus.wallet.files.CaucusFile;
import org.caucus.wallet.files.SigningRequest;
import org.caucus.wallet.offline.OfflineSigner;
import org.caucus.wallet.offline.RequestReview;
import org.caucus.wallet.offline.Verdict;
import org.caucus.wallet.proposal.Draft;
import org.caucus.wallet.review.Action;
import org.caucus.wallet.review.Effects;
import org.caucus.wallet.review.Risk;
import org.caucus.wallet.signing.Review;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What voters are told of a packet beforehand, each time held against what the host then does with it. */
class HostCheckTest extends InterchainScenario {

    @BeforeEach
    void fundIt() {
        fund();
    }

    @Test
    void packetIsOpenedInTheHostsWordsWithItsBalancesBeforeAndAfter() {
        Review review = proposing(onHost(pay("5"), action("stake", "validator", validator(), "amount", "100")))
                .review();

        Action packet = review.actions().get(0).details().get(0);
        assertThat(packet.text())
                .isEqualTo("On caucus-host, have the interchain account " + ica() + " do the following");
        assertThat(packet.details().get(0).text()).isEqualTo("Send 5 HOST to " + SUPPLIER);
        assertThat(packet.details().get(1).text()).startsWith("Stake 100 HOST with the validator " + validator());
        assertThat(review.risks()).isEmpty();
        Effects effects = review.assessment().effects();
        assertThat(effects.outcome()).isEqualTo(Effects.Outcome.SUCCEEDS);
        assertThat(effects.balances())
                .extracting(Effects.Balance::words)
                .containsExactly(new Effects.Change("Interchain account", "1,000 HOST", "895 HOST"));
        assertThat(effects.checks()).last().extracting(Effects.Check::result).isEqualTo(Effects.Check.Result.UNKNOWN);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            only 400 HOST            | {'bank':{'send':{'to_address':'SUPPLIER','amount':[{'denom':'uhost','amount':'600000000'}]}}},{'staking':{'delegate':{'validator':'VALIDATOR','amount':{'denom':'uhost','amount':'600000000'}}}}
            not an address of the host | {'bank':{'send':{'to_address':'HOME','amount':[{'denom':'uhost','amount':'1'}]}}}
            has none to spend        | {'bank':{'send':{'to_address':'SUPPLIER','amount':[{'denom':'ucau','amount':'1'}]}}}
            not sorted               | {'bank':{'send':{'to_address':'SUPPLIER','amount':[{'denom':'uhost','amount':'1'},{'denom':'uhost','amount':'1'}]}}}
            has no validator         | {'staking':{'delegate':{'validator':'STRANGER','amount':{'denom':'uhost','amount':'1'}}}}
            has nothing staked       | {'staking':{'undelegate':{'validator':'VALIDATOR','amount':{'denom':'uhost','amount':'1'}}}}
            has no rewards           | {'distribution':{'withdraw_delegator_reward':{'validator':'VALIDATOR'}}}
            is not open for votes    | {'gov':{'vote':{'proposal_id':99,'vote':'yes'}}}
            add up to 100%           | {'gov':{'vote_weighted':{'proposal_id':1,'options':[{'option':'yes','weight':'0.5'},{'option':'no','weight':'0.2'}]}}}
            timeout has passed       | {'ibc':{'transfer':{'channel_id':'channel-0','to_address':'HOME','amount':{'denom':'uhost','amount':'1'},'timeout':{'timestamp':'1000'}}}}
            has no contract          | {'wasm':{'execute':{'contract_addr':'SUPPLIER','msg':'e30=','funds':[]}}}
            no open transfer channel | {'ibc':{'transfer':{'channel_id':'channel-9','to_address':'HOME','amount':{'denom':'uhost','amount':'1'},'timeout':{'timestamp':'4000000000000000000'}}}}
            """)
    void whatTheHostRefusesIsForeseen(String reason, String messages) {
        Draft draft = written(messages.replace("SUPPLIER", SUPPLIER.toString())
                .replace("HOME", RECIPIENT.toString())
                .replace("VALIDATOR", validator())
                .replace("STRANGER", Address.of("hostvaloper", SUPPLIER.bytes()).toString()));

        assertForeseenAndFails(draft, reason);
    }

    @Test
    void messageOffTheAllowListIsForeseen() {
        host.sandbox().setAllowList(List.of("/cosmos.staking.v1beta1.MsgDelegate"));

        assertForeseenAndFails(
                onHost(pay("1")), "does not allow interchain accounts to send /cosmos.bank.v1beta1.MsgSend");
    }

    @Test
    void messageInAnothersNameIsForeseen() {
        Any theirs = ProtobufForm.of(CosmosMsg.send(ica(), Coins.of(Coin.of(1, "uhost"))), SUPPLIER)
                .orElseThrow();

        assertForeseenAndFails(
                written("{'stargate':{'type_url':'%s','value':'%s'}}"
                        .formatted(theirs.getTypeUrl(), Bytes.base64(theirs.getValue()))),
                "in the name of " + SUPPLIER);
    }

    @Test
    void stakeMadeEarlierInThePacketCanBeTakenBackAndAnOpenProposalBeVotedOn() {
        Uint64 open = host.stakes().openGovProposals().get(0).id();
        Draft draft = onHost(
                action("stake", "validator", validator(), "amount", "10"),
                action("unstake", "validator", validator(), "amount", "4"),
                action("gov-vote", "proposal", open.toString(), "option", "no-with-veto"));

        assertThat(effectsOf(draft).outcome()).isEqualTo(Effects.Outcome.SUCCEEDS);
        assertThat(enact(draft).standing()).isEqualTo("executed here and on the host");
    }

    @Test
    void whatCannotBeCheckedIsUnknownAndNeverASuccess() {
        Draft draft =
                written("{'stargate':{'type_url':'/osmosis.poolmanager.v1beta1.MsgSwapExactAmountIn','value':''}}");

        assertThat(effectsOf(draft).outcome()).isEqualTo(Effects.Outcome.UNKNOWN);
        assertThat(risks(proposing(draft), Risk.Code.UNDECODED)).isNotEmpty();
    }

    @Test
    void risksAreFoundInsideAPacket() {
        Any grant = Anys.pack(MsgGrant.newBuilder()
                .setGranter(ica().toString())
                .setGrantee(SUPPLIER.toString())
                .build());
        Draft granting = written("{'stargate':{'type_url':'%s','value':'%s'}}"
                .formatted(grant.getTypeUrl(), Bytes.base64(grant.getValue())));

        assertThat(risks(proposing(granting), Risk.Code.AUTHZ_GRANT))
                .singleElement()
                .asString()
                .contains(SUPPLIER.toString());
        assertThat(risks(proposing(onHost(pay("501"))), Risk.Code.LARGE_SPEND))
                .containsExactly("It spends 501 HOST, over half of the 1,000 HOST that the interchain account holds.");
    }

    @Test
    void composerTakesOnlyTheHostsAddressesAndTheActionsThatCanRunThere() {
        assertRefused(() -> onHost(action("send", "recipient", RECIPIENT.toString(), "amount", "1")))
                .hasMessageContaining("start with host1");
        assertRefused(() -> onHost(action("members", "members", chair.address() + ":1")))
                .hasMessageContaining("own chain");
        assertRefused(() -> onHost(action("custom", "json", "{\"bank\":{\"burn\":{\"amount\":[]}}}")))
                .hasMessageContaining("cannot send");
        assertRefused(() -> composed(new Composition("Ask", "", List.of(action("host-query", "query", "balances")))))
                .hasMessageContaining("Only an interchain account");
    }

    @Test
    void composerSortsCoins() {
        String unsorted =
                "{'bank':{'send':{'to_address':'%s','amount':[{'denom':'uzzz','amount':'1'},{'denom':'uhost','amount':'2'}]}}}";
        Draft draft =
                onHost(action("custom", "json", unsorted.formatted(SUPPLIER).replace('\'', '"')));

        assertThat(Json.parse(((CosmosMsg.Wasm.Execute) draft.messages().get(0)).msg())
                        .findValuesAsText("denom"))
                .containsExactly("uhost", "uzzz");
    }

    @Test
    void offlineSignerSeesThePacketInBaseUnits(@TempDir Path folder) {
        Uint64 id = home.submit(proposing(onHost(pay("5")))).id();
        Path file = folder.resolve("vote.json");
        session.requests().export(session.voting().vote(account, id, Choice.YES, treasurer), file);

        OfflineSigner signer = home.caucus().offlineSigner();
        RequestReview review = signer.review(CaucusFile.read(file, SigningRequest.class));

        assertThat(review.assessment().actions().toString())
                .contains("On caucus-host", "Send 5,000,000 uhost to " + SUPPLIER);
        assertThat(session.inbox().send(List.of(signer.sign(review, Set.of()))))
                .extracting(Verdict::state)
                .containsExactly(Verdict.State.CONFIRMED);
    }

    @Test
    void whatStillHappensBesideAFailingPacketIsShownBeforeAndSaidAfterwards() {
        List<CosmosMsg> messages = new ArrayList<>(List.of(CosmosMsg.send(RECIPIENT, Coins.of(ucau(7)))));
        Stream.of("400", "900")
                .forEach(amount -> messages.addAll(onHost(pay(amount)).messages()));
        Draft draft = new Draft("Two packets", "", messages);

        Effects effects = effectsOf(draft);
        assertThat(effects.summary()).contains("all the rest would be carried out", "only 600 HOST");
        assertThat(effects.transfers())
                .extracting(transfer -> transfer.words().amount())
                .containsExactly("0.000007 CAU", "400 HOST");
        assertThat(enact(draft).summary())
                .contains("partly failed abroad", "Packet 1 of 2: It succeeded", "Packet 2 of 2: It failed");
    }

    @Test
    void rewardsThatGoElsewhereAreNotCounted() {
        enact(onHost(action("stake", "validator", validator(), "amount", "1000")));
        passDays(100);
        String claimAndPay =
                "{'distribution':{'withdraw_delegator_reward':{'validator':'%s'}}},{'bank':{'send':{'to_address':'%s','amount':[{'denom':'uhost','amount':'1'}]}}}"
                        .formatted(validator(), SUPPLIER);
        assertThat(effectsOf(written(claimAndPay)).outcome()).isEqualTo(Effects.Outcome.SUCCEEDS);

        assertThat(effectsOf(written("{'distribution':{'set_withdraw_address':{'address':'%s'}}},".formatted(SUPPLIER)
                                + claimAndPay))
                        .summary())
                .contains("none to spend");
    }

    @Test
    void paymentToAModuleAndAPacketBeforeItsChannelsClosingAreDoubted() {
        Draft toModule = onHost(action(
                "send",
                "recipient",
                DerivedAddresses.module("host", "fee_collector").toString(),
                "amount",
                "1"));
        assertThat(effectsOf(toModule).outcome()).isEqualTo(Effects.Outcome.UNKNOWN);
        assertThat(enact(toModule).standing()).isEqualTo("executed here, failed on the host");

        Draft closing = new Draft(
                "Pay and close",
                "",
                List.of(
                        onHost(pay("1")).messages().get(0),
                        CosmosMsg.execute(controller, new ControllerExecute.CloseChannel())));
        assertThat(effectsOf(closing).outcome()).isEqualTo(Effects.Outcome.UNKNOWN);
        assertThat(enact(closing).summary()).contains("before its channel was closed");
    }

    @Test
    void executionThatIsSignedOfflineDoesNotPassForThePacketsSuccess(@TempDir Path folder) {
        Uint64 id = home.submit(proposing(onHost(pay("5000")))).id();
        vote(account, id, Choice.YES, treasurer);
        Path file = folder.resolve("execute.json");
        session.requests().export(session.voting().execute(account, id, chair), file);
        OfflineSigner signer = home.caucus().offlineSigner();

        List<Verdict> verdicts = session.inbox()
                .send(List.of(signer.sign(signer.review(CaucusFile.read(file, SigningRequest.class)), Set.of())));

        assertThat(List.of(
                        verdicts.get(0).explanation(),
                        session.transactions().outbox().recorded().get(0).fate().explanation()))
                .allMatch(text -> text.contains("only sent a packet"));
    }

    private void assertForeseenAndFails(Draft draft, String reason) {
        Effects effects = effectsOf(draft);

        assertThat(effects.outcome()).isEqualTo(Effects.Outcome.FAILS);
        assertThat(effects.summary()).contains("fail on the host", reason);
        assertThat(enact(draft).standing()).isEqualTo("executed here, failed on the host");
    }

    private Effects effectsOf(Draft draft) {
        return proposing(draft).review().assessment().effects();
    }
}
