package org.caucus.ui;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import javafx.scene.input.KeyCode;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Decimal;
import org.caucus.protocol.vote.Settings;
import org.caucus.protocol.vote.Threshold;
import org.caucus.testing.NftFixture;
import org.caucus.testing.TestHome;
import org.caucus.wallet.account.AccountPlan;
import org.caucus.wallet.account.StakerPlan;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.nft.Edition;
import org.caucus.wallet.words.StakingTerms;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GalleryWindowTest {
    private TestHome home;
    private Identity chair;

    @BeforeEach
    void openHome(@TempDir Path folder) {
        home = new TestHome(folder);
        chair = home.fundedKey("chair");
    }

    @AfterEach
    void closeHome() {
        home.close();
    }

    @Test
    void userCreatesACollectionMintsAndTransfers() throws TimeoutException {
        home.key("friend");
        try (WindowDriver user = new WindowDriver(home.caucus())) {
            user.click("#nfts");
            user.sees("no collections yet");
            user.click("#new-collection");
            user.fill("#collection-id", "seats");
            user.fill("#collection-symbol", "SEAT");
            user.click("#review");
            user.sign();
            user.sees("chair has no NFTs");

            user.click("#mint");
            user.fill("#nft-id", "seat");
            user.fill("#nft-name", "Seat");
            user.fill("#nft-count", "12");
            user.photograph("nft-mint");
            user.click("#review");
            user.sign();
            user.sees("#gallery", "Seat 2");
            user.click("#tile-seat2");
            user.click("#transfer");
            user.fill("#recipient", "friend");
            user.click("#review");
            user.sign();

            user.sees("#nft-summary", "11 held");
            user.choose("#holder", "friend");
            user.sees("#nft-summary", "1 held");
            user.sees("#gallery", "Seat 2");
        }
    }

    @Test
    void holderFinishesStakesUnstakesAndClaimsInAnyContract() throws TimeoutException {
        NftFixture nfts = NftFixture.create(home.session(), home.fundedKey("founder"));
        nfts.mint(1, 14, chair.address());
        Address contract = nfts.stakingContract(4);
        nfts.onlyPrepare(contract, chair, "seat4");
        try (WindowDriver user = new WindowDriver(home.caucus())) {
            user.click("#nfts");
            user.sees("#nft-summary", "14 held");
            user.fill("#staking-contract", contract.toString());
            user.click("#open-contract");
            user.sees("#activity", "4 more needed");
            user.photograph("nfts");
            user.click("#finish-stake");
            user.sign();
            user.sees("#my-power", "1");

            user.tabTo("gallery");
            user.press(KeyCode.SPACE, KeyCode.RIGHT, KeyCode.SPACE, KeyCode.RIGHT, KeyCode.SPACE);
            user.sees("#stake", "Stake 3");
            user.photograph("nfts-selected");
            user.click("#stake");
            user.sign();
            user.sees("#activity", "Active: 4 staked");

            user.choose("#nft-filter", "Staked");
            user.click("#select-all");
            user.click("#unstake");
            user.sign();
            user.choose("#nft-filter", "All");
            user.sees("#gallery", "days left");
            user.photograph("nfts-unstaking");
            home.session().sandbox().advanceClock(Duration.ofDays(7));
            user.click("#claim");
            user.sign();
            user.sees("#nft-summary", "14 held");
        }
    }

    @Test
    void onlyAnAccountOfStakersHasTheTabAndItOpensOnAHolder() throws TimeoutException {
        Identity holder = home.fundedKey("holder");
        NftFixture.create(home.session(), chair).mint(1, 14, holder.address());
        home.account("Treasury", TestHome.votesNeeded(1), chair);
        Settings majority =
                Settings.plain(new Threshold.AbsolutePercentage(Decimal.parse("0.6")), AccountPlan.USUAL_VOTING_PERIOD);
        home.submit(home.session()
                .accounts()
                .create(
                        new StakerPlan(
                                "Seats",
                                majority,
                                NftFixture.COLLECTION,
                                Optional.empty(),
                                StakingTerms.parseThreshold("50%"),
                                AccountPlan.randomSalt()),
                        chair));
        try (WindowDriver user = new WindowDriver(home.caucus())) {
            user.sees("#balances", "1,000 CAU");
            assertThat(user.shows("#tab-staking")).isFalse();

            user.click("#account", 1);
            user.click("#tab-staking");
            user.sees("#activity", "7 more needed");
            user.photograph("staking");
            user.click("#select-all");
            user.click("#stake");
            user.sees("#signing", "Stake 14 NFTs");
            user.photograph("staking-review");
            user.sign();
            user.sees("#my-power", "14");
            user.photograph("staking-active");

            user.click("#nfts");
            user.sees("#nft-summary", "14 staked");
        }
    }

    @Test
    void remotePictureIsFetchedOnlyAfterLeave() throws IOException, TimeoutException {
        byte[] png = Files.readAllBytes(Path.of("docs/images/proposal.png"));
        AtomicInteger requests = new AtomicInteger();
        // The JDK reads this once, for all of its servers.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        server.createContext("/", exchange -> {
            try (exchange) {
                requests.incrementAndGet();
                exchange.sendResponseHeaders(200, png.length);
                exchange.getResponseBody().write(png);
            }
        });
        server.start();
        NftFixture.create(home.session(), chair)
                .mint(
                        Edition.single(
                                "far",
                                "Far\u202E away",
                                "http://127.0.0.1:" + server.getAddress().getPort() + "/"),
                        chair.address());
        try (WindowDriver user = new WindowDriver(home.caucus())) {
            user.click("#nfts");
            user.sees("who is looking");
            user.sees("#gallery", "Far<U+202E>");
            user.photograph("nfts-withheld");
            assertThat(requests).hasValue(0);

            user.click("#allow-pictures");
            user.scrollsTo("#tile-far #picture");
            user.photograph("nfts-pictured");
            assertThat(requests).hasValue(1);
        } finally {
            server.stop(0);
        }
    }
}
