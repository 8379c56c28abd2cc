package org.caucus.wallet.tba;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import java.util.List;
import java.util.Map;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.tba.AccountExecute;
import org.caucus.protocol.tba.RegistryInstantiate;
import org.caucus.protocol.tba.RegistryParams;
import org.caucus.testing.NftFixture;
import org.caucus.wallet.compose.TypedAction;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.nft.Move;
import org.junit.jupiter.api.Test;

class BoundAccountsTest extends BoundScenario {
    @Test
    void accountShowsCoinsStakeAndNftsThatItWasNeverToldOf() {
        home.submit(transfer("seat2", address));
        String validator = session.stakes().validators().get(0).operator().toString();
        nfts.send(
                chair,
                CosmosMsg.execute(
                        address,
                        new AccountExecute.Execute(
                                List.of(new CosmosMsg.Staking.Delegate(validator, ucau(20_000_000))))));
        nfts.send(
                treasurer, CosmosMsg.execute(address, new AccountExecute.ReceiveNft("", "made-up", ByteString.EMPTY)));

        assertThat(bound.binding(SEAT)
                        .existing()
                        .assets()
                        .summary(session.network().amounts()))
                .isEqualTo("30 CAU, 20 CAU staked and 1 NFT");
        assertThat(bound.glance(NftFixture.COLLECTION, NftFixture.seats(1, 3))).containsOnlyKeys("seat1");
        assertThat(home.submit(bound.give(chair, SEAT, seat(2), treasurer.address()))
                        .assets()
                        .nfts())
                .isEmpty();
        assertThat(bound.binding(seat(2)).holder()).contains(treasurer.address());
    }

    @Test
    void afterASaleOnlyTheBuyerSpendsAndOnlyAfterTakingOver() {
        home.submit(transfer("seat1", treasurer.address()));

        assertRefused(() -> bound.send(chair, SEAT, RECIPIENT, ucau(1))).hasMessageContaining("that is treasurer");
        assertRefused(() -> bound.send(treasurer, SEAT, RECIPIENT, ucau(1))).hasMessageContaining("Take it over first");
        assertThat(home.submit(bound.freeze(secretary, SEAT)).frozen()).isTrue();
        assertThat(home.submit(bound.takeOver(treasurer, SEAT)).state()).isEqualTo(BoundAccount.State.ACTIVE);
        home.submit(bound.send(treasurer, SEAT, RECIPIENT, ucau(5)));

        assertThat(balanceOf(RECIPIENT)).isEqualTo(5);
    }

    @Test
    void accountOfAStakedNftRestsUntilThatIsBack() {
        Address staking = nfts.stakingContract(session.network().codeIds().get("onft_staking"), null, null);
        nfts.move(Move.STAKE, staking, chair, List.of("seat1"));

        assertThat(bound.binding(SEAT).existing().state()).isEqualTo(BoundAccount.State.NFT_STAKED);
        assertRefused(() -> bound.send(chair, SEAT, RECIPIENT, ucau(1))).hasMessageContaining("Unstake");
        nfts.move(Move.UNSTAKE, staking, chair, List.of("seat1"));
        home.submit(bound.send(chair, SEAT, RECIPIENT, ucau(1)));

        assertThat(balanceOf(RECIPIENT)).isEqualTo(1);
    }

    @Test
    void stepThatCannotBeTakenSaysWhy() {
        assertRefused(() -> bound.binding(seat(9))).hasMessageContaining("cannot find the NFT \"seat9\"");
        assertRefused(() -> bound.create(chair, SEAT, Coins.NONE, false))
                .hasMessageContaining("has an account already");
        assertRefused(() -> bound.freeze(chair, seat(2))).hasMessageContaining("no account yet");
        assertRefused(() -> bound.freeze(treasurer, SEAT)).hasMessageContaining("Only its owner");
        assertRefused(() -> bound.takeOver(chair, SEAT)).hasMessageContaining("owns the account already");
        assertRefused(() -> bound.unfreeze(chair, SEAT)).hasMessageContaining("not frozen");
        assertRefused(() -> bound.give(chair, SEAT, seat(2), RECIPIENT)).hasMessageContaining("does not hold");
        assertRefused(() -> bound.send(chair, SEAT, RECIPIENT, ucau(51_000_000)))
                .hasMessageContaining("only 50 CAU");
        home.submit(bound.freeze(chair, SEAT));
        assertRefused(() -> bound.send(chair, SEAT, RECIPIENT, ucau(1))).hasMessageContaining("Unfreeze it first");
        assertThat(home.submit(bound.unfreeze(chair, SEAT)).frozen()).isFalse();
        assertRefused(() -> home.caucus()
                        .session(Network.SANDBOX_HOST)
                        .boundAccounts()
                        .binding(SEAT))
                .hasMessageContaining("no registry");
    }

    @Test
    void keyThatHasNeverSignedCannotBecomeTheAccountsKey() {
        Identity newcomer = home.fundedKey("newcomer");
        home.submit(transfer("seat2", newcomer.address()));

        assertRefused(() -> bound.create(newcomer, seat(2), Coins.NONE, true))
                .hasMessageContaining("the chain knows none");
    }

    @Test
    void registrysFeeComesOnTopOfTheGift() {
        Uint64 code = session.network().codeIds().get("tba_account");
        Address registry = instantiate(
                "tba_registry",
                new RegistryInstantiate(
                        new RegistryParams(List.of(code), List.of(Coin.of(1, "uatom"), ucau(700)), List.of())));
        Node node = new Node(session.chain());
        BoundReader reader = new BoundReader(node);
        BoundOrders orders = new BoundOrders(session.network(), node, chair.address(), reader.binding(registry, SEAT));

        assertThat(orders.fee(Coins.NONE)).as("the fee that the holder can pay").isEqualTo(Coins.of(ucau(700)));
        nfts.send(chair, orders.create(Coins.of(ucau(5)), false));

        assertThat(reader.binding(registry, SEAT).existing().assets().coins()).isEqualTo(Coins.of(ucau(5)));
    }

    @Test
    void superAccountBuysAnNftAndRunsItsAccountByProposals() {
        home.submit(transfer("seat3", address));
        home.submit(transfer("seat1", account.wallet()));
        TypedAction pay = on("tba-send", "seat1", "recipient=" + RECIPIENT, "amount=1.5CAU");
        assertThat(remarks(pay))
                .anyMatch(remark -> remark.contains("50 CAU and 1 NFT"))
                .anyMatch(remark -> remark.contains("Take it over first"));

        enact(
                account,
                messages(
                        on("tba-take-over", "seat1"),
                        pay,
                        on("tba-give", "seat1", "held-collection=seats", "held-nft=seat3", "recipient=Treasury"),
                        on("tba-create", "seat3", "funds=2CAU"),
                        on("tba-freeze", "seat1")));

        assertThat(balanceOf(RECIPIENT)).isEqualTo(1_500_000);
        assertThat(bound.binding(SEAT).existing().state()).isEqualTo(BoundAccount.State.FROZEN);
        BoundAccount third = bound.binding(seat(3)).existing();
        assertThat(third.owner()).contains(account.wallet());
        assertThat(balanceOf(third.address())).isEqualTo(2_000_000);

        enact(account, messages(on("tba-unfreeze", "seat1"), on("tba-reset", "seat3")));
        assertThat(bound.binding(SEAT).existing().state()).isEqualTo(BoundAccount.State.ACTIVE);
        assertThat(bound.binding(seat(3)).existing().address()).isNotEqualTo(third.address());
    }

    private TypedAction on(String kind, String id, String... texts) {
        return action(kind, texts).with(Map.of("collection", NftFixture.COLLECTION, "nft", id));
    }
}
