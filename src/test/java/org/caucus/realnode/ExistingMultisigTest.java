package org.caucus.realnode;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.vote.Ballot;
import org.caucus.protocol.vote.Choice;
import org.caucus.protocol.vote.Status;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.proposal.Proposal;
import org.caucus.wallet.review.Risk;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Multisigs that wasmd's command line made, as DAOs have them already. */
@Tag("real-node")
@ExtendWith(SharedChain.class)
class ExistingMultisigTest extends Scenario {
    private static final String RULES =
            "'threshold': {'absolute_count': {'weight': 2}}, 'max_voting_period': {'time': 604800}";

    private final RealChain chain;

    ExistingMultisigTest(RealChain chain) {
        this.chain = chain;
    }

    @ParameterizedTest
    @CsvSource({"GROUP_1, FLEX_1", "GROUP, FLEX"})
    void plainFlexIsImportedFromItsGroupPaysAndChangesItsMembers(Build groupBuild, Build flexBuild) {
        Address group = group(groupBuild);
        Address multisig = flex(flexBuild, group);
        chain.execute(group, "{'update_admin': {'admin': '%s'}}".formatted(multisig));

        Account account = session.accounts().importAt("Treasury", group);
        assertThat(account).isEqualTo(new Account("Treasury", Account.Kind.CW3_FLEX, multisig, group, multisig, null));
        assertPays(account);

        Uint64 earlier = propose(account, payment(1));
        enactDespite(
                Risk.Code.SINGLE_SIGNER, account, reseat(account, List.of(seat(treasurer, 5)), secretary.address()));
        assertThat(chain.members(group))
                .isEqualTo(Map.of(
                        chair.address().toString(), 1L, treasurer.address().toString(), 5L));
        assertThat(session.proposals().detail(account, earlier).absent()).containsExactly(seat(treasurer, 1));
    }

    @ParameterizedTest
    @EnumSource(names = {"FIXED_1", "FIXED"})
    void fixedIsImportedAndPaysButKeepsItsMembers(Build build) {
        Address multisig = chain.instantiate(build, "{'voters': %s, %s}".formatted(members(), RULES));

        Account account = session.accounts().importAt("Treasury", multisig);

        assertThat(account).isEqualTo(new Account("Treasury", Account.Kind.CW3_FIXED, multisig, null, multisig, null));
        assertPays(account);
        assertRefused(() -> reseat(account, List.of(), secretary.address())).hasMessageContaining("can never change");
    }

    @Test
    void flexWhoseGroupObeysSomeoneElseSaysWhoChoosesTheMembers() {
        Address group = group(Build.GROUP);
        Address multisig = flex(Build.FLEX, group);

        assertRefused(() -> session.accounts().importAt("Treasury", group))
                .hasMessageContaining("does not lead to a multisig");
        chain.execute(group, "{'add_hook': {'addr': '%s'}}".formatted(multisig));
        Account account = session.accounts().importAt("Treasury", group);

        assertThat(account.wallet()).isEqualTo(multisig);
        assertRefused(() -> draft(account, reseat(account, List.of(), secretary.address())))
                .hasMessageStartingWith("The members are chosen by " + chain.bank() + " alone");
    }

    @Test
    void whitelistWhoseGroupObeysVoteItselfPaysAndChangesItsMembers() {
        Address group = group(Build.GROUP);
        Address vote = flex(Build.FLEX, group);
        chain.execute(group, "{'update_admin': {'admin': '%s'}}".formatted(vote));
        Address wallet = chain.instantiate(Build.WHITELIST, "{'admins': ['%s'], 'mutable': false}".formatted(vote));

        Account account = session.accounts().importAt("Treasury", wallet);
        assertPays(account);
        Uint64 change =
                enact(account, reseat(account, List.of(), secretary.address())).id();

        assertThat(chain.members(group))
                .containsOnlyKeys(
                        chair.address().toString(), treasurer.address().toString());
        assertThat(actions(account, change).get(0)).startsWith("Change the members in Treasury membership");
    }

    private void assertPays(Account account) {
        assertThat(session.accounts().constitution(account).explanation()).contains("any 2 of these 3 members");
        Uint64 id = propose(funded(account), payment(120_000_000));
        assertThat(actions(account, id)).containsExactly("Send 120 STAKE to " + recipient);
        assertThat(vote(account, id, Choice.NO, secretary).summary()).isEqualTo("Proposal 1 is open: 1 yes, 2 needed.");
        assertThat(session.lister().awaitingMe(account))
                .extracting(Proposal::id)
                .containsExactly(id);
        vote(account, id, Choice.YES, treasurer);

        assertThat(execute(account, id, secretary).status()).isEqualTo(Status.EXECUTED);
        assertThat(session.proposals().detail(account, id).ballots())
                .extracting(Ballot::voter, Ballot::vote)
                .containsExactlyInAnyOrder(
                        tuple(chair.address(), Choice.YES),
                        tuple(treasurer.address(), Choice.YES),
                        tuple(secretary.address(), Choice.NO));
        assertThat(balance(recipient)).isEqualTo(120_000_000);
        assertThat(balance(account.wallet())).isEqualTo(880_000_000);
    }

    private Address group(Build build) {
        return chain.instantiate(build, "{'admin': '%s', 'members': %s}".formatted(chain.bank(), members()));
    }

    private Address flex(Build build, Address group) {
        return chain.instantiate(build, "{'group_addr': '%s', %s}".formatted(group, RULES));
    }

    private String members() {
        return Stream.of(chair, treasurer, secretary)
                .map(key -> "{'addr': '%s', 'weight': 1}".formatted(key.address()))
                .collect(joining(", ", "[", "]"));
    }
}
