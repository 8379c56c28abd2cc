package org.caucus.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeoutException;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.tba.AccountExecute;
import org.caucus.protocol.tba.TokenInfo;
import org.caucus.testing.NftFixture;
import org.caucus.testing.TestHome;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.problem.Refusal;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BoundAccountWindowTest {
    private static final TokenInfo SEAT = new TokenInfo(NftFixture.COLLECTION, "seat1");

    private TestHome home;
    private Identity seller;
    private Identity buyer;
    private NftFixture nfts;

    @BeforeEach
    void mintSeats(@TempDir Path folder) {
        home = new TestHome(folder);
        seller = home.fundedKey("seller");
        buyer = home.fundedKey("buyer");
        nfts = NftFixture.create(home.session(), seller);
        nfts.mint(1, 4, seller.address());
    }

    @AfterEach
    void closeHome() {
        home.close();
    }

    @Test
    void accountIsCreatedFundedAndSoldAndThenOnlyTheBuyerCanSpend() throws TimeoutException {
        Identity payee = home.key("payee");
        try (WindowDriver user = new WindowDriver(home.caucus())) {
            openAccount(user, "seller");
            user.fill("#gift", "10CAU");
            user.photograph("tba-create");
            user.click("#create");
            user.sign();
            user.sees("#bound-assets", "Holds 10 CAU");
            user.click("#fund");
            user.fill("#amount", "40");
            user.click("#review");
            user.sign();

            user.click("#nfts");
            user.sees("#tile-seat1", "50 CAU");
            user.click("#tile-seat1");
            user.photograph("tba-gallery");
            user.click("#transfer");
            user.fill("#recipient", "buyer");
            user.click("#review");
            user.sees("#signing", "These assets go with the NFT, to buyer");
            user.photograph("tba-sale");
            user.sign();

            openAccount(user, "buyer");
            user.sees("#why-not-spend", "Take it over first");
            user.photograph("tba-take-over");
            assertSellerCannotSpend(user);
            user.choose("#acting-as", "buyer");
            user.click("#take-over");
            user.sign();
            user.sees("#bound-state", "Active");
            assertSellerCannotSpend(user);
            user.choose("#acting-as", "buyer");
            user.fill("#amount", "12.5");
            user.fill("#recipient", "payee");
            user.photograph("tba-account");
            user.click("#spend");
            user.sign();
            user.sees("#bound-assets", "Holds 37.5 CAU");
        }
        assertThat(home.session().funds().balances(payee.address())).isEqualTo(Coins.of(Coin.of(12_500_000, "ucau")));
    }

    @Test
    void ownerGivesAnNftFreezesUnfreezesAndIsWarnedOfAReset() throws TimeoutException {
        nfts.onlyTransfer(seller, "seat2", create());
        try (WindowDriver user = new WindowDriver(home.caucus())) {
            openAccount(user, "seller");
            user.choose("#asset", "seat2 of seats");
            user.fill("#recipient", "buyer");
            user.click("#spend");
            user.sees("#signing", "Give the NFT \"seat2\"");
            user.sign();
            user.click("#freeze");
            user.sign();
            user.sees("#why-not-spend", "frozen");
            user.click("#unfreeze");
            user.sign();
            user.sees("#bound-state", "Active");

            user.click("#open-signature");
            user.fill("#signature", "AAAA");
            user.click("#check-signature");
            user.sees("does not accept this signature");
            user.click("#reset");
            user.sees("#signing", "holds 50 CAU, which a reset strands for good");
            user.photograph("tba-reset");
        }
    }

    @Test
    void superAccountTakesOverAndSpendsByProposals() throws TimeoutException {
        Account treasury = home.account("Treasury", TestHome.votesNeeded(1), buyer);
        create();
        nfts.onlyTransfer(seller, "seat1", treasury.wallet());
        try (WindowDriver user = new WindowDriver(home.caucus())) {
            openAccount(user, "Treasury");
            user.click("#take-over");
            enact(user);

            openAccount(user, "Treasury");
            user.fill("#amount", "7.5");
            user.fill("#recipient", "Treasury");
            user.photograph("tba-dao");
            user.click("#spend");
            user.sees("Its account holds 50 CAU");
            user.photograph("tba-composer");
            enact(user);
        }
        assertThat(home.session().funds().balances(treasury.wallet()))
                .isEqualTo(Coins.of(Coin.of(1_007_500_000, "ucau")));
    }

    /** The window will not, and neither will the contract when it is asked directly. */
    private void assertSellerCannotSpend(WindowDriver user) {
        user.choose("#acting-as", "seller");
        user.sees("#why-not-spend", "Only the NFT's holder can do that, and that is buyer");
        assertThat(user.isDisabled("#spend")).isTrue();
        CosmosMsg theft = CosmosMsg.execute(
                home.session().boundAccounts().binding(SEAT).existing().address(),
                new AccountExecute.Execute(List.of(CosmosMsg.send(seller.address(), Coins.of(Coin.of(1, "ucau"))))));
        assertThatThrownBy(() -> nfts.send(seller, theft))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("owner");
    }

    private Address create() {
        return home.submit(home.session()
                        .boundAccounts()
                        .create(seller, SEAT, Coins.of(Coin.of(50_000_000, "ucau")), false))
                .address();
    }

    private static void openAccount(WindowDriver user, String holder) {
        user.click("#nfts");
        user.choose("#holder", holder);
        user.waitsForTheScreen();
        user.click("#tile-seat1");
        user.click("#nft-account");
    }

    private static void enact(WindowDriver user) {
        user.choose("#proposer", "buyer");
        user.click("#review");
        user.sign();
        user.sees("#status", "Ready to execute");
        user.choose("#actor", "buyer");
        user.click("#execute");
        user.sign();
        user.sees("#status", "Executed");
    }
}
