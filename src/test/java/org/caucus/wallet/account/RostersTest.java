package org.caucus.wallet.account;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.caucus.cosmos.Uint64;
import org.caucus.engine.TestChain;
import org.caucus.protocol.membership.Member;
import org.caucus.testing.TestHome;
import org.caucus.wallet.RemoteScenario;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.proposal.ProposalDetail;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A group of 100 on a remote node. */
class RostersTest extends RemoteScenario {
    private Identity chair;
    private Account account;

    @BeforeEach
    void createAccount() {
        addNetwork(node);
        chair = fundedKey("chair");
        account = create("Assembly", 100);
        propose(account, chair, 1);
        restart();
    }

    @Test
    void membersAreListedOnceAndNotAskedAboutOneByOne() {
        session().accounts().constitution(account);
        int before = node.calls().size();

        ProposalDetail detail = session().proposals().detail(account, Uint64.ONE);

        assertThat(detail.absent()).hasSize(99);
        assertThat(node.calls().subList(before, node.calls().size()))
                .hasSizeLessThan(40)
                .noneMatch(call -> call.is("SmartContractState")
                        && call.data().toStringUtf8().contains("list_voters"));
    }

    @Test
    void nodeThatDoesNotListStorageIsAskedForTheMembersEachTime() {
        node.on("AllContractState", call -> call.refusal(6, "unknown query path"));
        session().accounts().constitution(account);
        int before = node.calls().size();

        assertThat(session().accounts().constitution(account).members()).hasSize(100);
        assertThat(node.calls().subList(before, node.calls().size()))
                .anyMatch(call -> call.is("SmartContractState")
                        && call.data().toStringUtf8().contains("list_voters"));
    }

    @Test
    void proposalOfALargeGroupOpensOffline() {
        session().live(open -> open.proposals().detail(account, Uint64.ONE));
        restart();
        node.goAway();

        assertThat(session()
                        .liveOrRemembered(open -> open.proposals().detail(account, Uint64.ONE))
                        .value()
                        .absent())
                .hasSize(99);
    }

    @Test
    void voteThatNamesAnothersGroupDoesNotSpeakForIt() {
        Account other = create("Other", 40);
        Account pretender =
                new Account("Pretender", other.kind(), other.wallet(), account.membership(), other.vote(), null);

        assertThat(session().accounts().constitution(pretender).members()).hasSize(40);
        assertThat(session().accounts().constitution(account).members()).hasSize(100);
    }

    private Account create(String name, int size) {
        List<Member> members = Stream.concat(
                        Stream.of(chair.address()), IntStream.range(1, size).mapToObj(TestChain::nobody))
                .map(address -> new Member(address, Uint64.ONE))
                .toList();
        Constitution constitution = new Constitution(members, TestHome.votesNeeded(2));
        return submit(session().accounts().create(AccountPlan.of(session().network(), name, constitution), chair));
    }
}
