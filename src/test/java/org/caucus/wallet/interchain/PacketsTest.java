package org.caucus.wallet.interchain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.DerivedAddresses;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.ibc.IbcChannel;
import org.caucus.protocol.ica.ChannelOptions;
import org.caucus.protocol.ica.ControllerInstantiate;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.vote.Choice;
import org.caucus.wallet.actions.IbcTransfer;
import org.caucus.wallet.actions.ReopenChannel;
import org.caucus.wallet.compose.Composition;
import org.caucus.wallet.compose.Destination;
import org.caucus.wallet.ibc.Controller;
import org.caucus.wallet.ibc.Links;
import org.caucus.wallet.ibc.Packet;
import org.caucus.wallet.proposal.Draft;
import org.caucus.wallet.proposal.Proposal;
import org.caucus.wallet.proposal.ProposalList;
import org.caucus.wallet.review.Effects;
import org.caucus.wallet.stake.Stake;
import org.caucus.wallet.words.Fact;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Where a packet stands, from its sending to each of its ends. */
class PacketsTest extends InterchainScenario {

    @Test
    void packetIsPendingUntilItsAnswerIsBackAndSaysHowFarItHasCome() {
        fund();
        session.sandbox().relayer().setPaused(true);

        Proposal proposal = enact(onHost(pay("5")));
        assertThat(proposal.standing()).isEqualTo("executed here, on its way to the host");
        assertThat(packets().get(0).explanation()).startsWith("It waits for a relayer.");

        session.sandbox().relayer().step();
        assertThat(packets().get(0).state()).isEqualTo(Packet.State.PENDING);
        assertThat(packets().get(0).explanation()).startsWith("It has run on caucus-host.");
        assertThat(hostBalanceOf(SUPPLIER)).isEqualTo(5_000_000);

        session.sandbox().relayer().step();
        assertThat(interchainAccount().packets().get(0).stages())
                .extracting(Timeline.Stage::name, Timeline.Stage::mark)
                .containsExactly(
                        tuple("Proposed", Timeline.Mark.DONE), tuple("Sent", Timeline.Mark.DONE),
                        tuple("Received", Timeline.Mark.DONE), tuple("Succeeded", Timeline.Mark.DONE));
        assertThat(session.proposals().find(account, proposal.id()).standing())
                .isEqualTo("executed here and on the host");
    }

    @Test
    void paymentOf100From10IsWarnedOfBeforeTheVoteAndAfterwardsFailedOnTheHostWithItsReason() {
        fund();
        enact(onHost(pay("990")));
        Uint64 id = home.submit(proposing(onHost(pay("100")))).id();

        Effects foreseen = session.voting()
                .vote(account, id, Choice.YES, treasurer)
                .review()
                .assessment()
                .effects();
        assertThat(foreseen.outcome()).isEqualTo(Effects.Outcome.FAILS);
        assertThat(foreseen.summary()).contains("fail on the host", "100 HOST", "only 10 HOST");

        vote(account, id, Choice.YES, treasurer);
        assertThat(execute(account, id, chair).summary())
                .contains("executed here, failed on the host", "100 HOST", "only 10 HOST");
        assertThat(packets().get(0).original()).contains("insufficient funds");
        assertThat(session.lister().list(account, ProposalList.Extent.ALL).listings())
                .extracting(listing -> listing.proposal().standing())
                .containsExactly("executed here, failed on the host", "executed here and on the host");
    }

    @Test
    void timeoutClosesAnOrderedChannelWhichBlocksSendingUntilItIsReopenedToTheSameAddress() {
        useNewController(IbcChannel.Order.ORDERED, false);
        fund();
        Address before = ica();
        Draft next = onHost(pay("7"));
        session.sandbox().relayer().setPaused(true);
        Uint64 id = enact(onHost(pay("5"))).id();
        session.sandbox().advanceClock(Duration.ofMinutes(11));
        assertThat(packets().get(0).explanation()).startsWith("Its time is up");
        session.sandbox().relayer().setPaused(false);
        session.sandbox().relayer().deliverAll();

        InterchainAccount closed = interchainAccount();
        assertThat(closed.phase()).isEqualTo(InterchainAccount.Phase.CLOSED);
        assertThat(closed.needsReopening()).isTrue();
        assertThat(session.proposals().find(account, id).summary()).contains("timed out", "closes the channel");
        assertRefused(() -> onHost(pay("7"))).hasMessageContainingAll("is closed", "reopen");
        assertRefused(() -> proposing(next)).hasMessageContaining("is closed");

        session.sandbox().relayer().setPaused(true);
        enact(composed(ReopenChannel.proposal(closed.controller(), Optional.empty())));
        assertThat(interchainAccount().phase()).isEqualTo(InterchainAccount.Phase.OPENING);
        session.sandbox().relayer().setPaused(false);
        session.sandbox().relayer().deliverAll();
        enact(next);

        assertThat(ica()).isEqualTo(before);
        assertThat(hostBalanceOf(before)).isEqualTo(993_000_000);
        assertThat(packets())
                .extracting(Packet::sequence, Packet::state)
                .containsExactly(tuple(Uint64.ONE, Packet.State.SUCCEEDED), tuple(Uint64.ONE, Packet.State.TIMED_OUT));
    }

    @Test
    void timeoutLeavesAnUnorderedChannelOpen() {
        fund();
        session.sandbox().relayer().setPaused(true);
        enact(onHost(pay("5")));
        enact(composed(
                new Composition("Patient", "", List.of(pay("7")), new Destination(controller, "2h", "for the books"))));
        session.sandbox().advanceClock(Duration.ofHours(1));
        session.sandbox().relayer().deliverAll();

        assertThat(packets()).extracting(Packet::state).containsExactly(Packet.State.SUCCEEDED, Packet.State.TIMED_OUT);
        assertThat(interchainAccount().phase()).isEqualTo(InterchainAccount.Phase.OPEN);
        assertThat(hostBalanceOf(SUPPLIER)).isEqualTo(7_000_000);
    }

    @Test
    void packetWhoseAnswerCanNeverComeBackIsSettledByTheHostsRecordAndDoesNotKeepTheChannelClosed() {
        fund();
        session.sandbox().relayer().setPaused(true);
        Uint64 paid = enact(onHost(pay("5"))).id();
        session.sandbox().relayer().step();
        enact(composed(
                new Composition("Close", "", List.of(action("close-channel", "controller", controller.toString())))));
        session.sandbox().relayer().setPaused(false);

        assertThat(new Links(session.composer().context(account).node())
                        .unsettled(interchainAccount()
                                .controller()
                                .channel()
                                .orElseThrow()
                                .endpoint()))
                .containsExactly(Uint64.ONE);
        assertThat(session.proposals().find(account, paid).standing()).isEqualTo("executed here and on the host");
        enact(composed(ReopenChannel.proposal(interchainAccount().controller(), Optional.empty())));
        assertThat(enact(onHost(pay("5"))).standing()).isEqualTo("executed here and on the host");
        assertThat(hostBalanceOf(SUPPLIER)).isEqualTo(10_000_000);
    }

    @Test
    void stalledHandshakeNamesTheConnectionAndReopeningCorrectsIt() {
        controller = instantiate(
                "ica_controller",
                new ControllerInstantiate(
                        account.wallet(), new ChannelOptions("connection-0", "connection-7", null, null), null));
        session.controllers().importAt(account, controller);

        InterchainAccount stalled = interchainAccount();
        assertThat(stalled.phase()).isEqualTo(InterchainAccount.Phase.STALLED);
        assertThat(stalled.notes().get(0).text())
                .contains("asks for connection-7", "the other end of connection-0 is connection-0");

        enact(composed(ReopenChannel.proposal(stalled.controller(), Optional.empty())));
        assertThat(interchainAccount().phase()).isEqualTo(InterchainAccount.Phase.OPEN);
    }

    @Test
    void queriesSeeThePacketsOwnMessagesAndTheirAnswersAreInWords() {
        fund();

        enact(onHost(
                action("stake", "validator", validator(), "amount", "400"),
                action("host-query", "query", "balances"),
                action("host-query", "query", "stakes")));

        assertThat(packets().get(0).answers())
                .containsExactly(
                        new Fact("The balances of " + ica(), "600 HOST"),
                        new Fact("The stakes of " + ica(), "400 HOST with " + validator()));
        assertThat(interchainAccount().holdings().orElseThrow().stakes())
                .singleElement()
                .extracting(Stake::staked)
                .isEqualTo(Coin.of(400_000_000, "uhost"));
    }

    @Test
    void oldControllerIsSentTheSameActionsAsJson() {
        useNewController(IbcChannel.Order.ORDERED, true);
        fund();
        String typed =
                "{'@type':'/cosmos.bank.v1beta1.MsgSend','from_address':'%s','to_address':'%s','amount':[{'denom':'uhost','amount':'3'}]}"
                        .formatted(ica(), SUPPLIER)
                        .replace('\'', '"');
        Draft draft = onHost(action("custom", "json", typed));

        JsonNode call = Json.parse(((CosmosMsg.Wasm.Execute) draft.messages().get(0)).msg());
        assertThat(Bytes.fromBase64(
                                call.at("/send_custom_ica_messages/messages").asText())
                        .toStringUtf8())
                .isEqualTo("{\"messages\":[" + typed + "]}");
        assertThat(proposing(draft).review().actions().toString()).contains("Send 0.000003 HOST to " + SUPPLIER);
        assertThat(enact(draft).standing()).isEqualTo("executed here and on the host");
        assertThat(hostBalanceOf(SUPPLIER)).isEqualTo(3);
    }

    @Test
    void transferFundsTheInterchainAccountAndOneThatTimesOutDoesNotLookLikeASuccess() {
        Composition funding = IbcTransfer.funding(
                interchainAccount().controller(),
                session.interchain().transferChannel(interchainAccount().controller()));
        Composition filled = new Composition(
                funding.title(), "", List.of(funding.actions().get(0).with(Map.of("amount", "40"))));

        assertThat(enact(composed(filled)).summary()).contains("has arrived");
        assertThat(interchainAccount().holdings().orElseThrow().facts()).contains(new Fact("Holds", "40 CAU"));

        session.sandbox().relayer().setPaused(true);
        Uint64 late = enact(composed(filled)).id();
        passDays(15);
        session.sandbox().relayer().deliverAll();
        assertThat(session.proposals().find(account, late).summary()).contains("timed out", "have come back");
        assertThat(balanceOf(account.wallet())).isEqualTo(960_000_000);
    }

    @Test
    void controllerOfAnotherOwnerIsNotImportedAndKeptOnesSurviveARestart() {
        Address anothers = instantiate(
                "ica_controller",
                new ControllerInstantiate(null, new ChannelOptions("connection-0", "connection-0", null, null), null));
        useNewController(IbcChannel.Order.UNORDERED, false);

        assertRefused(() -> session.controllers().importAt(account, anothers))
                .hasMessageContaining("owned by " + chair.address());
        home.restart();
        assertThat(home.session().interchain().controllers(account))
                .extracting(Controller::address)
                .containsExactly(account.icaController(), controller);
        assertRefused(() -> home.session().interchain().find(account, Optional.empty()))
                .hasMessageContaining("Say which");
    }

    @Test
    void controllersOfVersionOneOpen(@TempDir Path folder) throws IOException {
        Path file =
                Files.writeString(folder.resolve("controllers.json"), """
                {"format": "caucus-controllers", "version": 1, "content": {"controllers": [{"account": "%s", "controller": "%s"}]}}
                """.formatted(account.wallet(), chair.address()));

        assertThat(new ControllerBook(file).of(account)).containsExactly(account.icaController(), chair.address());
    }

    @Test
    void transferFromTheHostIsFollowedToItsEnd() {
        fund();
        Function<Address, Draft> home = recipient -> onHost(action(
                "ibc-transfer",
                "channel",
                "channel-0",
                "recipient",
                recipient.toString(),
                "amount",
                "7",
                "token",
                "HOST",
                "timeout",
                "7d"));

        assertThat(enact(home.apply(account.wallet())).summary())
                .contains("executed here and on the host", "The transfer has arrived");
        assertThat(enact(home.apply(DerivedAddresses.module("caucus", "fee_collector")))
                        .summary())
                .contains("partly failed abroad", "refused the transfer");
        assertThat(hostBalanceOf(ica())).isEqualTo(993_000_000);
    }
}
