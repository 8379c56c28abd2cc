package org.caucus.wallet.nft;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caucus.testing.NftFixture.COLLECTION;
import static org.caucus.testing.NftFixture.seats;

import com.google.protobuf.Any;
import java.util.List;
import java.util.Optional;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Anys;
import org.caucus.cosmos.proto.onft.Metadata;
import org.caucus.cosmos.proto.onft.MsgMintONFT;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.nft.StakingExecute;
import org.caucus.testing.NftFixture;
import org.caucus.wallet.DaoScenario;
import org.caucus.wallet.decode.ActionReader;
import org.caucus.wallet.decode.Decoded;
import org.caucus.wallet.decode.Deed;
import org.caucus.wallet.decode.Vocabulary;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.signing.PreparedTx;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class NftStakingTest extends DaoScenario {
    private static final Choosing ALL = new Choosing.All();

    private NftFixture nfts;
    private Address contract;

    @BeforeEach
    void mintTwelveOfWhichThreeMakeTheDaoActive() {
        nfts = NftFixture.create(session, secretary);
        nfts.mint(1, 12, chair.address());
        contract = nfts.stakingContract(3);
    }

    @Test
    void tokenIsHeldStakedUnstakingClaimableAndHeldAgain() {
        assertThat(holdings(chair).nfts()).extracting(Nft::id).isEqualTo(seats(1, 12));

        PreparedTx<Moved> stake = prepare(Move.STAKE, "seat2", "seat10", "seat2");
        assertThat(stake.transaction().messages())
                .extracting(Any::getTypeUrl)
                .containsExactly(
                        "/cosmwasm.wasm.v1.MsgExecuteContract",
                        "/OmniFlix.onft.v1beta1.MsgTransferONFT",
                        "/OmniFlix.onft.v1beta1.MsgTransferONFT",
                        "/cosmwasm.wasm.v1.MsgExecuteContract");
        home.submit(stake);
        home.submit(prepare(Move.UNSTAKE, "seat10"));
        assertThat(holdings(chair).summary()).isEqualTo("10 held, 1 staked and 1 unstaking");

        passDays(5);
        assertRefused(() -> prepare(Move.CLAIM, "seat10"))
                .hasMessageMatching("You cannot claim seat10: it is unstaking \\([12] day.* left\\)\\.");
        passDays(2);
        assertThat(holdings(chair).in(Nft.State.CLAIMABLE)).extracting(Nft::id).containsExactly("seat10");
        home.submit(session.nftStaking().prepare(Move.CLAIM, contract, chair, ALL));
        assertThat(holdings(chair).summary()).isEqualTo("11 held and 1 staked");
    }

    @Test
    void powerCountsAStakeAtOnceAndSaysThatTheContractLags() {
        home.submit(prepare(Move.STAKE, "seat1"));
        assertThat(power().activity()).isEqualTo("Not active: 1 staked, 2 more needed");

        home.submit(prepare(Move.STAKE, "seat2", "seat3"));
        assertThat(power().own()).isEqualTo(3);
        assertThat(power().isActive()).isTrue();
        assertThat(power().caveat()).isPresent();

        passDays(1);
        assertThat(power().caveat()).isEmpty();
        assertThat(notes(prepare(Move.UNSTAKE, "seat1"), Note.Level.WARNING))
                .singleElement()
                .asString()
                .contains("leaves 2 staked of the 3");
    }

    @Test
    void selectionTooLargeForOneTransactionIsStakedInParts() {
        nfts.mint(13, 230, chair.address());

        PreparedTx<Moved> first = session.nftStaking().prepare(Move.STAKE, contract, chair, ALL);
        assertThat(notes(first, Note.Level.WARNING)).singleElement().asString().contains("the first 200 of the 230");
        assertThat(home.submit(first).summary()).isEqualTo("Staked 200 NFTs. Repeat it for the 30 that did not fit.");
        assertThat(home.submit(session.nftStaking().prepare(Move.STAKE, contract, chair, ALL))
                        .ids())
                .isEqualTo(seats(201, 230));
    }

    @Test
    void tokenThatCannotBeTransferredIsRefusedWithTheReason() {
        MsgMintONFT bound = MsgMintONFT.newBuilder()
                .setId("badge")
                .setDenomId(COLLECTION)
                .setMetadata(Metadata.newBuilder().setMediaUri("data:,"))
                .setRoyaltyShare("0")
                .setSender(secretary.address().toString())
                .setRecipient(chair.address().toString())
                .build();
        nfts.send(secretary, new CosmosMsg.Stargate(Anys.typeUrl(bound), bound.toByteString()));

        assertRefused(() -> prepare(Move.STAKE, "seat1", "badge"))
                .hasMessageStartingWith("badge was minted as not transferable, and so can never be staked");
    }

    @Test
    void everyKindOfHalfFinishedStakeIsFoundAndCancelledOrNot() {
        leaveHalfDone();

        assertThat(holdings(chair).nfts().subList(0, 5))
                .extracting(Nft::state)
                .containsExactly(
                        Nft.State.PREPARED,
                        Nft.State.UNCONFIRMED,
                        Nft.State.PASSED_ON,
                        Nft.State.STRANDED,
                        Nft.State.HELD);
        assertThat(holdings(treasurer).summary()).isEqualTo("1 prepared");
        assertRefused(() -> prepare(Move.CANCEL, "seat4"))
                .hasMessageContaining("only a proposal of the DAO can return it");
        assertRefused(() -> prepare(Move.FINISH, "seat3")).hasMessageContaining("it is passed on");

        assertThat(home.submit(session.nftStaking().prepare(Move.CANCEL, contract, chair, ALL))
                        .ids())
                .isEqualTo(seats(1, 3));
        assertThat(holdings(chair).summary()).isEqualTo("10 held and 1 stranded");
        assertThat(holdings(treasurer).summary()).isEqualTo("1 held");
    }

    @Test
    void halfFinishedStakesAreFinishedEvenAfterAnEarlierOwnersPreparation() {
        leaveHalfDone();

        assertThat(home.submit(session.nftStaking().prepare(Move.FINISH, contract, chair, ALL))
                        .ids())
                .isEqualTo(seats(1, 2));
        nfts.move(Move.FINISH, contract, treasurer, List.of("seat3"));

        assertThat(holdings(chair).summary()).isEqualTo("8 held, 2 staked and 1 stranded");
        assertThat(holdings(treasurer).summary()).isEqualTo("1 staked");
    }

    @Test
    void preparationsAreReadPastTheFirstPageOfStorage() {
        nfts.mint(13, 130, chair.address());
        nfts.onlyPrepare(contract, chair, seats(1, 130).toArray(String[]::new));

        assertThat(holdings(chair).summary()).isEqualTo("130 prepared");
    }

    @Test
    void tokenThatWasRescuedSoldAndStakedByItsBuyerIsNoLongerStranded() {
        nfts.onlyTransfer(chair, "seat1", contract);
        nfts.send(
                secretary,
                CosmosMsg.execute(
                        contract,
                        new StakingExecute.CancelStake(
                                List.of("seat1"), treasurer.address().toString())));
        nfts.move(Move.STAKE, contract, treasurer, List.of("seat1"));
        nfts.move(Move.UNSTAKE, contract, treasurer, List.of("seat1"));

        assertThat(holdings(chair).summary()).isEqualTo("11 held");
    }

    @Test
    void whoeverGetsARescuedTokenIsARecipient() {
        CosmosMsg rescue = CosmosMsg.execute(
                contract,
                new StakingExecute.CancelStake(
                        List.of("seat1"), treasurer.address().toString()));

        Decoded decoded = new ActionReader(
                        new Vocabulary(session.network(), session.assessor().newLookup(), session.labels()))
                .unattributed("", "", List.of(Json.tree(rescue)));

        assertThat(decoded.agendas().get(0).all(Deed.Payout.class))
                .extracting(Deed.Payout::recipient)
                .containsExactly(treasurer.address().toString());
    }

    @Test
    void keyTransfersAndBurnsButIsKeptFromStrandingAToken() {
        Choosing first = new Choosing.These(List.of("seat1"));
        assertRefused(() -> session.nfts().transfer(chair, COLLECTION, first, contract))
                .hasMessageContaining("Stake it instead");

        home.submit(session.nfts().transfer(chair, COLLECTION, first, treasurer.address()));
        assertRefused(() -> session.nfts().burn(chair, COLLECTION, first)).hasMessageContaining("has no NFT seat1");
        home.submit(session.nfts().burn(treasurer, COLLECTION, first));

        assertThat(power().supply()).isEqualTo(11);
    }

    @Test
    void whatTheModuleWouldRefuseIsExplainedFirst() {
        Edition taken = Edition.numbered("seat", "", "", 12, 2);

        assertRefused(() -> session.nfts().mint(chair, COLLECTION, taken, chair.address()))
                .hasMessageContaining("Only its creator");
        assertRefused(() -> session.nfts().mint(secretary, COLLECTION, taken, chair.address()))
                .hasMessageContaining("an NFT seat12 already");
        assertRefused(() -> session.nfts().createCollection(chair, COLLECTION, "SEAT", ""))
                .hasMessageContaining("has the id seats already");
        assertRefused(() -> Edition.single("a-b", "", "")).hasMessageStartingWith("Id: ");
        assertRefused(() -> Edition.single("a", "é".repeat(129), ""))
                .hasMessageStartingWith("Name: This is 258 bytes long");
        assertRefused(() -> session.nftStaking().contract(newToken()))
                .hasMessageContaining("is not a contract for staking NFTs");
    }

    /** Only prepared; prepared and sent; prepared and sold; only sent. */
    private void leaveHalfDone() {
        nfts.onlyPrepare(contract, chair, "seat1", "seat2", "seat3");
        nfts.onlyTransfer(chair, "seat2", contract);
        nfts.onlyTransfer(chair, "seat3", treasurer.address());
        nfts.onlyTransfer(chair, "seat4", contract);
    }

    private PreparedTx<Moved> prepare(Move move, String... ids) {
        return session.nftStaking().prepare(move, contract, chair, new Choosing.These(List.of(ids)));
    }

    private Holdings holdings(Identity holder) {
        return session.nftStaking().holdings(session.nftStaking().contract(contract), holder.address());
    }

    private Power power() {
        return session.nftStaking().power(session.nftStaking().contract(contract), Optional.of(chair.address()));
    }
}
