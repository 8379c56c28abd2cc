package org.caucus.wallet.actions;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.caucus.protocol.Literals;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.wallet.compose.Composing;
import org.caucus.wallet.compose.TypedAction;
import org.junit.jupiter.api.Test;

class AccountActionsTest extends Composing {

    @Test
    void membersGiveOnlyTheDifference() {
        assertCalls(
                action("members", "members=chair:1\ntreasurer:2\n" + RECIPIENT),
                account.membership(),
                "{'update_members':{'remove':['%s'],'add':[{'addr':'%s','weight':2},{'addr':'%s','weight':1}]}}",
                secretary.address(),
                treasurer.address(),
                RECIPIENT);
        assertRefused(() -> messages(action("members", "members=chair:1\nchair:2")))
                .hasMessageContaining("listed twice");
        assertRefused(() -> messages(action("members", "members=chair:1\nchiar:2")))
                .hasMessageContaining("members: Line 2: ");
    }

    @Test
    void settingsKeepWhatIsNotNamed() {
        CosmosMsg.Wasm.Execute call = (CosmosMsg.Wasm.Execute) messages(action(
                        "settings", "threshold=60%", "quorum=40%", "deposit=10CAU", "refund=no", "executor=members"))
                .get(0);

        assertThat(call.contractAddr()).isEqualTo(account.vote().toString());
        assertThat(Literals.tree(call.msg())).isEqualTo(Literals.tree("""
                {'update_config': {
                  'threshold': {'threshold_quorum': {'threshold': '0.6', 'quorum': '0.4'}},
                  'max_voting_period': {'time': 604800}, 'executor': 'member',
                  'proposal_deposit': {'amount': '10000000', 'denom': {'native': 'ucau'}, 'refund_failed_proposals': false},
                  'revoting': false, 'automatic_execution': false,
                  'open_proposal_submission': false, 'open_proposal_deposit': null}}"""));
    }

    @Test
    void thresholdThatNeedsNewMembersMustComeAfterThem() {
        TypedAction members = action("members", "members=chair\ntreasurer\nsecretary\n" + RECIPIENT);
        TypedAction settings = action("settings", "threshold=4");

        assertRefused(() -> messages(settings, members)).hasMessageContaining("Put the change of members before");
        enact(account, messages(members, settings));
        assertThat(session.accounts().constitution(account).explanation()).contains("all 4 members");
    }

    @Test
    void walletAdminsAreReplacedAndOnceFrozenSayWhyNot() {
        TypedAction admins = action("wallet-admins", "admins=" + account.vote() + "\nchair");

        assertCalls(
                admins, account.wallet(), "{'update_admins':{'admins':['%s','%s']}}", account.vote(), chair.address());
        assertThat(remarks(admins)).anyMatch(text -> text.matches("chair .* could spend everything without a vote."));
        assertCalls(action("wallet-admins", "freeze=yes"), account.wallet(), "{'freeze':{}}");

        enact(account, messages(action("wallet-admins", "freeze=yes")));
        assertThat(remarks(admins)).containsExactly("The Wallet's list of admins is frozen for good.");
    }

    @Test
    void hookIsAddedOnceAndRemovedOnlyIfItIsOne() {
        TypedAction add = action("hook", "change=add", "contract=" + RECIPIENT);
        TypedAction remove = add.with(Map.of("change", "remove"));

        assertCalls(add, account.membership(), "{'add_hook':{'addr':'%s'}}", RECIPIENT);
        assertRefused(() -> messages(remove)).hasMessageContaining("is not a hook");
        enact(account, messages(add));
        assertCalls(remove, account.membership(), "{'remove_hook':{'addr':'%s'}}", RECIPIENT);
        assertRefused(() -> messages(add)).hasMessageContaining("is a hook already");
    }
}
