package org.caucus.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.TimeoutException;
import org.caucus.wallet.DaoScenario;
import org.junit.jupiter.api.Test;

/** The life of a DAO whose votes are staked NFTs, from an empty sandbox. */
class StakerDaoWindowTest extends DaoScenario {

    @Test
    void nftsAreMintedAndStakedPassAProposalAndAreClaimedBack() throws TimeoutException {
        try (WindowDriver user = new WindowDriver(home.caucus())) {
            user.click("#nfts");
            user.click("#new-collection");
            user.fill("#collection-id", "owls");
            user.fill("#collection-symbol", "OWL");
            review(user);
            mint(user, "barn", 2, "chair");
            mint(user, "snowy", 3, "treasurer");
            createAccount(user);

            stakeAll(user, "chair");
            user.sees("#activity", "1 more needed");
            user.click("#new-proposal");
            user.sees("3 of the collection's 5 NFTs must be staked, and 2 are");
            user.photograph("stakers-inactive");
            user.click("#back");
            stakeAll(user, "treasurer");
            user.sees("#activity", "Active: 5 staked");

            user.click("#new-proposal");
            user.fill("#title", "Buy mice");
            user.fill("#recipient", RECIPIENT.toString());
            user.fill("#amount", "12");
            user.choose("#proposer", "chair");
            review(user);
            user.sees("Passes at 3 of 5");
            user.click("#vote-yes");
            user.sign();
            user.sees("Yes 5");
            user.click("#execute");
            user.sign();
            assertThat(balanceOf(RECIPIENT)).isEqualTo(12_000_000);

            user.click("#tab-staking");
            user.choose("#holder", "chair");
            user.sees("#nft-summary", "2 staked");
            user.click("#select-all");
            user.click("#unstake");
            user.sign();
            user.sees("#gallery", "days left");
            passDays(7);
            user.click("#claim");
            user.sign();
            user.sees("#nft-summary", "2 held");
            user.sees("#my-power", "0");
        }
    }

    private static void mint(WindowDriver user, String id, int count, String recipient) {
        user.click("#mint");
        user.fill("#nft-id", id);
        user.fill("#nft-count", Integer.toString(count));
        user.fill("#recipient", recipient);
        review(user);
    }

    private static void createAccount(WindowDriver user) {
        user.click("#new-account");
        user.fill("#account-name", "Parliament");
        user.click("#members-stakers");
        assertThat(user.isDisabled("#threshold-count")).isTrue();
        user.fill("#collection", "bats");
        user.click("#next");
        user.sees("There is no collection \"bats\".");
        user.fill("#collection", "owls");
        user.photograph("stakers-wizard");
        user.click("#next");
        user.sees("Only stakers may propose");
        user.click("#next");
        user.sees("can mint any number of votes");
        user.photograph("stakers-summary");
        user.click("#next");
        user.sees("#signing", "NFTs of \"owls\" are staked in it");
        user.photograph("stakers-review");
        user.sign();
        user.click("#faucet");
        user.sees("#balances", "1,000 CAU");
        user.photograph("stakers-overview");
    }

    private static void stakeAll(WindowDriver user, String holder) {
        user.click("#tab-staking");
        user.choose("#holder", holder);
        user.sees("#gallery", holder.equals("chair") ? "barn1" : "snowy1");
        user.click("#select-all");
        user.click("#stake");
        user.sign();
    }

    private static void review(WindowDriver user) {
        user.click("#review");
        user.sign();
    }
}
