package org.caucus.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.membership.Member;
import org.caucus.testing.NftFixture;
import org.caucus.testing.TestHome;
import org.caucus.wallet.DaoScenario;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.account.AccountPlan;
import org.caucus.wallet.account.Constitution;
import org.junit.jupiter.api.Test;

/** More members or NFTs than are shown at once. */
class LongListsWindowTest extends DaoScenario {

    @Test
    void membersAndVotersComeInPagesAndCanBeSearched() throws TimeoutException {
        List<Address> strangers = IntStream.range(0, 28)
                .mapToObj(seat -> Address.of("caucus", Bytes.ripemd160(Bytes.bigEndian(seat))))
                .toList();
        List<Member> members = Stream.concat(Stream.of(chair.address(), treasurer.address()), strangers.stream())
                .map(address -> new Member(address, Uint64.ONE))
                .toList();
        AccountPlan plan =
                AccountPlan.of(session.network(), "Guild", new Constitution(members, TestHome.votesNeeded(2)));
        Account account = home.submit(session.accounts().create(plan, chair));
        session.sandbox().faucet(account.wallet());
        home.proposePayment(account, chair, secretary.address(), "1CAU");
        try (WindowDriver user = new WindowDriver(home.caucus())) {
            user.sees("Proposal 1 in Guild waits for your vote.");
            user.sees("#place", "1–12 of 30");
            assertThat(user.isDisabled("#previous")).isTrue();
            user.click("#next");
            user.photograph("overview-many-members");
            user.click("#next");
            user.sees("#place", "25–30 of 30");
            assertThat(user.isDisabled("#next")).isTrue();

            user.fill("#find", "CHAIR");
            user.sees("#place", "1–1 of 1");
            user.sees(chair.address().toString());
            user.fill("#find", "nobody");
            user.sees("#place", "None matches");

            user.click("#tab-proposals");
            user.fill("#voters #find", "not voted");
            user.sees("#place", "1–12 of 29");
            user.scrollsTo("#place");
            user.photograph("proposal-many-voters");
        }
    }

    @Test
    void galleryEndsWithAllOfAListThatBeganWithAGlimpse() throws TimeoutException {
        NftFixture.create(session, chair).mint(1, 130, chair.address());
        assertThat(session.nfts().reader().glimpse(NftFixture.COLLECTION, treasurer.address()))
                .isEmpty();
        assertThat(session.nfts()
                        .reader()
                        .glimpse(NftFixture.COLLECTION, chair.address())
                        .orElseThrow()
                        .summary())
                .isEqualTo("Only 100 are read so far");
        try (WindowDriver user = new WindowDriver(home.caucus())) {
            user.click("#nfts");
            user.sees("#nft-summary", "130 held");
            user.click("#select-all");
            user.sees("#transfer", "Transfer 130");
        }
    }
}
