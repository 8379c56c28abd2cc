package org.caucus.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.DerivedAddresses;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.proxy.WalletExecute;
import org.caucus.wallet.DaoScenario;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.proposal.Draft;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a voter is shown of someone else's proposal, and proposal files in the window. */
class ReviewWindowTest extends DaoScenario {

    @TempDir
    Path files;

    @Test
    void severeRiskMustBeTickedBeforeAYesCanBeSigned() throws TimeoutException {
        Account account = twoOfThree();
        List<CosmosMsg> messages = new ArrayList<>(payment(700_000_000));
        messages.add(CosmosMsg.send(secretary.address(), Coins.of(ucau(100_000_000))));
        messages.add(CosmosMsg.execute(
                account.wallet(), new WalletExecute.UpdateAdmins(List.of(account.vote(), RECIPIENT))));
        messages.addAll(reseat(account, List.of(), secretary.address()));
        home.submit(session.voting()
                .propose(account, new Draft("Routine upkeep", "Nothing to see here.", messages), chair));

        try (WindowDriver user = new WindowDriver(home.caucus())) {
            user.click("#tab-proposals");
            user.sees("#risks", "Severe risk: Change of control");
            user.sees("#risks", "It spends 800 CAU, over half of the 1,000 CAU");
            user.sees("#effects", "200 CAU");
            user.sees("#effects", "Not a member");
            user.photograph("proposal-risky");
            user.click("#show-json");
            user.sees("#exact-json", "\"to_address\": \"" + RECIPIENT);
            user.photograph("proposal-json");
            user.choose("#actor", "treasurer");
            user.click("#vote-yes");
            user.sees("#signing", "can then spend everything");
            user.photograph("review-risky");
            user.readsToTheEnd();
            assertThat(user.isDisabled("#sign")).isTrue();
            user.click("#accept-admin-change");
            user.photograph("review-risky-end");
            user.sign();
            user.sees("#status", "Ready to execute");
        }
    }

    @Test
    void thousandPaymentsAreReviewedWithOnlyThoseInViewDrawn() throws TimeoutException {
        Account account = twoOfThree();
        List<CosmosMsg> batch = IntStream.rangeClosed(1, 1_000)
                .mapToObj(row ->
                        CosmosMsg.send(DerivedAddresses.module("caucus", "row " + row), Coins.of(ucau(row * 100L))))
                .toList();
        home.submit(draft(account, chair, batch));

        try (WindowDriver user = new WindowDriver(home.caucus())) {
            user.click("#tab-proposals");
            user.choose("#actor", "treasurer");
            user.click("#vote-yes");
            user.sees("#signing", "Make 1,000 payments to 1,000 addresses, 50.05 CAU in all");
            user.sees("#signing", "996 more transfers");
            assertThat(user.texts("#signing .list-cell")).hasSizeLessThan(40);
            user.photograph("review-batch");
            user.readsToTheEnd();
            user.photograph("review-batch-end");
            user.sign();
            user.click("#execute");
            user.sign();
            user.sees("#status", "Executed");
        }
        assertThat(balanceOf(account.wallet())).isEqualTo(949_950_000);
    }

    @Test
    void draftAndLiveProposalTravelAsFiles() throws TimeoutException {
        twoOfThree();
        Path draft = files.resolve("draft.json");
        Path live = files.resolve("live.json");

        try (WindowDriver user = new WindowDriver(home.caucus())) {
            user.click("#new-proposal");
            user.fill("#title", "Pay the designer");
            user.fill("#recipient", RECIPIENT.toString());
            user.fill("#amount", "12.5");
            user.willPick(draft);
            user.click("#export-draft");
            user.sees("The draft is in draft.json");

            user.drop(draft);
            user.sees("#opened-files", "Send 12.5 CAU to " + RECIPIENT);
            user.photograph("file-draft");
            user.click("#compose");
            user.sees("New proposal in Treasury");
            user.click("#review");
            user.sign();
            user.sees("#status", "Open");

            user.willPick(live);
            user.click("#export-proposal");
            user.sees("The proposal is in live.json");
            String fingerprint = user.texts("#fingerprint").get(0);
            user.drop(live);
            user.sees("#opened-files", "It agrees with the chain");
            user.sees("#opened-files", fingerprint);
            user.click("#go-to-vote");
            user.sees("#status", "Open");
        }
    }
}
