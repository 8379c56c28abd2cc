package org.caucus.wallet.account;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.membership.MembershipExecute;
import org.caucus.protocol.proxy.WalletExecute;
import org.caucus.wallet.AccountSummary;
import org.caucus.wallet.DaoScenario;
import org.caucus.wallet.review.Note;
import org.junit.jupiter.api.Test;

class OutsidersTest extends DaoScenario {

    @Test
    void newAccountHasNone() {
        assertThat(warnings(twoOfThree())).isEmpty();
    }

    @Test
    void furtherAdminOfTheWalletIsNamed() {
        Account account = twoOfThree();
        enact(
                account,
                List.of(CosmosMsg.execute(
                        account.wallet(), new WalletExecute.UpdateAdmins(List.of(account.vote(), RECIPIENT)))));

        assertThat(warnings(account)).containsExactly(RECIPIENT + " can spend everything without a vote.");
    }

    @Test
    void walletThatHasDroppedItsVoteContractIsReported() {
        Account account = twoOfThree();
        enact(
                account,
                List.of(CosmosMsg.execute(account.wallet(), new WalletExecute.UpdateAdmins(List.of(RECIPIENT)))));

        assertThat(warnings(account)).last().asString().contains("no proposal can be executed");
    }

    @Test
    void adminsOfTheGroupAndOfACodeAreNamed() {
        Account account = twoOfThree();
        enact(
                account,
                List.of(
                        CosmosMsg.execute(account.group(), new MembershipExecute.UpdateAdmin(chair.address())),
                        new CosmosMsg.Wasm.UpdateAdmin(account.vote().toString(), RECIPIENT.toString())));

        assertThat(warnings(account))
                .containsExactly(
                        "chair (" + chair.address()
                                + ") can replace the members without a vote, and so spend everything.",
                        RECIPIENT + " can replace the account's code without a vote, and so spend everything.");
    }

    private List<String> warnings(Account account) {
        return AccountSummary.read(session, account).warnings().stream()
                .map(Note::text)
                .toList();
    }
}
