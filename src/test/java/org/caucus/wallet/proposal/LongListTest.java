package org.caucus.wallet.proposal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.protobuf.ByteString;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.membership.Member;
import org.caucus.protocol.vote.Choice;
import org.caucus.protocol.vote.Status;
import org.caucus.protocol.vote.StoredProposal;
import org.caucus.protocol.vote.VoteExecute;
import org.caucus.rpc.mock.RpcCall;
import org.caucus.testing.TestHome;
import org.caucus.wallet.RemoteScenario;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.account.AccountPlan;
import org.caucus.wallet.account.Constitution;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.memory.Reading;
import org.caucus.wallet.proposal.ProposalList.Extent;
import org.caucus.wallet.signing.Intent;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An account of 100 proposals on a remote node. All are rejected by the passing of their deadline, unless a test says otherwise. */
class LongListTest extends RemoteScenario {
    private static final int MANY = 100;

    private Identity chair;
    private Identity treasurer;
    private Account account;

    @BeforeEach
    void createAccount() {
        addNetwork(node);
        chair = fundedKey("chair");
        treasurer = fundedKey("treasurer");
        account = submit(creation(chair, treasurer.address()));
        propose(account, chair, MANY);
    }

    @Test
    void firstPageReadsOnlyItsOwnProposals() {
        ProposalList page = list(Extent.NEWEST);

        assertThat(ids(page)).hasSize(30).startsWith(100L).endsWith(71L);
        assertThat(page.isWhole()).isFalse();
        assertThat(page.share()).isEqualTo("30 of 100 proposals");
        assertThat(node.calls("RawContractState").stream().filter(LongListTest::readsARecord))
                .hasSize(30);
    }

    @Test
    void oldProposalThatCanStillRunJoinsTheNewestAndIsWarnedOf() {
        vote(7, Choice.YES);
        passDeadline();

        assertThat(ids(list(Extent.CURRENT))).hasSize(31).endsWith(71L, 7L);
        assertThat(session().lister().unexecuted(account).orElseThrow().text()).startsWith("Proposal 7 has passed");

        submit(session().voting().execute(account, Uint64.of(7), chair));
        assertThat(ids(list(Extent.CURRENT))).hasSize(30);
        assertThat(session().lister().unexecuted(account)).isEmpty();
    }

    @Test
    void afterARestartOnlyWhatCanHaveChangedIsAskedFor() {
        passDeadline();
        propose(account, chair, 1);
        list(Extent.ALL);
        vote(101, Choice.YES);
        restart();
        int before = node.calls().size();

        ProposalList again = list(Extent.ALL);

        List<RpcCall> asked = node.calls().subList(before, node.calls().size());
        assertThat(asked)
                .hasSizeLessThan(10)
                .filteredOn(LongListTest::readsARecord)
                .hasSize(1);
        assertThat(again.listings())
                .extracting(listing -> listing.proposal().status())
                .hasSize(101)
                .startsWith(Status.PASSED)
                .containsOnlyOnce(Status.PASSED)
                .containsOnly(Status.PASSED, Status.REJECTED);
    }

    @Test
    void ballotOnAProposalThatIsRejectedAlreadyStillShows() {
        Identity secretary = fundedKey("secretary");
        List<Member> three = Stream.of(chair, treasurer, secretary)
                .map(key -> new Member(key.address(), Uint64.ONE))
                .toList();
        account = submit(session()
                .accounts()
                .create(
                        AccountPlan.of(session().network(), "Trio", new Constitution(three, TestHome.votesNeeded(3))),
                        chair));
        propose(account, chair, 1);
        vote(1, Choice.NO);
        assertThat(list(Extent.ALL).listings().get(0).proposal().status()).isEqualTo(Status.REJECTED);

        CosmosMsg late = CosmosMsg.execute(account.vote(), new VoteExecute.Vote(Uint64.ONE, Choice.NO));
        submit(session()
                .transactions()
                .prepare(new Intent<>("Vote", secretary, List.of(late), List.of(), Function.identity())));

        assertThat(list(Extent.ALL).listings().get(0).proposal().tally().no()).isEqualTo(Uint64.of(2));
    }

    @Test
    void whatOneNodeCalledEndedIsAskedAgainOfAnother() {
        changeNodesAfterOneHidAPassedProposal();

        assertThat(session().lister().unexecuted(account)).isPresent();
    }

    @Test
    void rememberedAnswersOfOneNodeAreNotTakenForAnothers() {
        changeNodesAfterOneHidAPassedProposal();

        // As a screen does before it asks the chain.
        assertThat(session().remembered(open -> open.lister().unexecuted(account)))
                .isPresent();

        assertThat(session().lister().unexecuted(account)).isPresent();
    }

    @Test
    void currentListOpensOfflineAfterTheWatchHasSeenNewerProposals() {
        passDeadline();
        list(Extent.CURRENT);
        propose(account, chair, 1);
        session().live(open -> open.lister().awaitingMe(account));
        restart();
        node.goAway();

        Reading<ProposalList> offline =
                session().liveOrRemembered(open -> open.lister().list(account, Extent.CURRENT));

        assertThat(offline.remembered()).isPresent();
        assertThat(ids(offline.value())).hasSize(31).startsWith(101L, 100L);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "{", "{\"format\": \"caucus-backlog\", \"version\": 2, \"accounts\": []}"})
    void backlogThatCannotBeReadIsMadeAgain(String content) throws IOException {
        vote(7, Choice.YES);
        passDeadline();
        list(Extent.CURRENT);
        Path file = home.networkFolder("remote", "caucus-sandbox").resolve("backlog.json");
        String sound = Files.readString(file);
        Files.writeString(file, content);

        assertThat(ids(list(Extent.CURRENT))).contains(7L);
        assertThat(file).hasContent(sound);
    }

    @Test
    void backlogThatIsAheadOfTheChainIsNotBelieved() throws IOException {
        list(Extent.CURRENT);
        Path file = home.networkFolder("remote", "caucus-sandbox").resolve("backlog.json");
        Files.writeString(
                file,
                Files.readString(file)
                        .replaceFirst("\"through\":100,\"live\":\\[[^]]*]", "\"through\":500,\"live\":[]"));
        assertThat(file).content().contains("500");

        assertThat(session().lister().awaitingMe(account)).hasSize(MANY);
    }

    private void changeNodesAfterOneHidAPassedProposal() {
        node.on("SmartContractState", call -> {
            ObjectNode answer = call.forward();
            ObjectNode response = answer.withObject("/result/response");
            // Both words have the same length, which the answer's protobuf states.
            String honest = Bytes.fromBase64(response.path("value").asText()).toString(StandardCharsets.ISO_8859_1);
            response.put(
                    "value",
                    Bytes.base64(ByteString.copyFrom(
                            honest.replace("\"status\":\"passed\"", "\"status\":\"closed\""),
                            StandardCharsets.ISO_8859_1)));
            return answer;
        });
        CosmosMsg yes = CosmosMsg.execute(account.vote(), new VoteExecute.Vote(Uint64.of(7), Choice.YES));
        submit(session()
                .transactions()
                .prepare(new Intent<>("Vote", treasurer, List.of(yes), List.of(), Function.identity())));
        assertThat(session().lister().unexecuted(account)).isEmpty();

        caucus.networks().remove(session().network());
        addNetwork(anotherNode());
    }

    private ProposalList list(Extent extent) {
        return session().live(open -> open.lister().list(account, extent));
    }

    private void vote(long id, Choice choice) {
        submit(session().voting().vote(account, Uint64.of(id), choice, treasurer));
    }

    private void passDeadline() {
        chain.advanceClock(Duration.ofDays(8));
    }

    private static boolean readsARecord(RpcCall call) {
        return call.is("RawContractState") && call.data().toStringUtf8().contains(StoredProposal.NAMESPACE);
    }

    private static List<Long> ids(ProposalList list) {
        return list.listings().stream()
                .map(listing -> listing.proposal().id().bits())
                .toList();
    }
}
