package org.caucus.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.caucus.engine.Person.ALICE;
import static org.caucus.engine.Person.BOB;
import static org.caucus.engine.Person.CAROL;

import com.google.protobuf.ByteString;
import com.google.protobuf.Message;
import java.io.InputStream;
import java.nio.file.Files;
import java.sql.DriverManager;
import java.sql.Statement;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.caucus.chain.Outcome;
import org.caucus.chain.Query;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.proto.base.PageRequest;
import org.caucus.cosmos.proto.onft.Denom;
import org.caucus.cosmos.proto.onft.Metadata;
import org.caucus.cosmos.proto.onft.MsgCreateDenom;
import org.caucus.cosmos.proto.onft.ONFT;
import org.caucus.cosmos.proto.onft.QueryCollectionRequest;
import org.caucus.cosmos.proto.onft.QueryCollectionResponse;
import org.caucus.cosmos.proto.onft.QueryDenomRequest;
import org.caucus.cosmos.proto.onft.QueryOwnerONFTsRequest;
import org.caucus.cosmos.proto.onft.QueryParamsRequest;
import org.caucus.cosmos.proto.onft.WeightedAddress;
import org.caucus.engine.core.ChainSpec;
import org.caucus.engine.core.Limits;
import org.caucus.protocol.OnftEndpoints;
import org.junit.jupiter.api.Test;

/** The codes are those of omniflixhub's x/onft. */
class OnftTest extends OnftScenario {

    @Test
    void creationKeepsEveryFieldAndPaysThePool() {
        List<WeightedAddress> receivers = List.of(receiver(BOB, HALF), receiver(CAROL, HALF));
        MsgCreateDenom.Builder full = denom("apes")
                .setName("Apes")
                .setDescription("about")
                .setPreviewUri("preview")
                .setSchema("schema")
                .setUri("uri")
                .setUriHash("hash")
                .setData("data")
                .addAllRoyaltyReceivers(receivers)
                .setUpdatableData(true);

        assertThat(by(ALICE, full).events())
                .contains("create_onft_denom: denom-id=apes symbol=APE name=Apes creator=" + ALICE);

        assertThat(chain.query(
                                OnftEndpoints.DENOM,
                                QueryDenomRequest.newBuilder()
                                        .setDenomId("apes")
                                        .build())
                        .getDenom())
                .isEqualTo(Denom.newBuilder()
                        .setId("apes")
                        .setSymbol("APE")
                        .setCreator(ALICE.toString())
                        .setName("Apes")
                        .setDescription("about")
                        .setPreviewUri("preview")
                        .setSchema("schema")
                        .setUri("uri")
                        .setUriHash("hash")
                        .setData("data")
                        .addAllRoyaltyReceivers(receivers)
                        .setUpdatableData(true)
                        .build());
        assertThat(chain.balance(ALICE)).isEqualTo(TestChain.GIFT - TestChain.FEE - CREATION_FEE);
        assertThat(chain.balance(ChainSpec.HOME.moduleAddress("distribution"))).isEqualTo(CREATION_FEE);
        assertThat(chain.query(OnftEndpoints.PARAMS, QueryParamsRequest.getDefaultInstance())
                        .getParams()
                        .getDenomCreationFee())
                .isEqualTo(Coin.of(CREATION_FEE, "ucau").toProto());
    }

    @Test
    void creationNeedsANewIdAndExactlyTheFee() {
        by(ALICE, denom("apes")).succeeds();

        refused(26, denom("apes"));
        refused(23, denom("b").setCreationFee(Coin.of(CREATION_FEE, "uflix").toProto()));
        refused(24, denom("b").setCreationFee(Coin.of(CREATION_FEE - 1, "ucau").toProto()));
        refused(22, denom("b").setCreationFee(Coin.of(CREATION_FEE + 1, "ucau").toProto()));
        chain.call(ALICE, TestChain.payment(ALICE, BOB, 850_000_000)).succeeds();
        by(ALICE, denom("b")).fails("insufficient funds");
    }

    @Test
    void collectionsFieldsAreLimitedInBytes() {
        Stream.of("", "1a", "a-b", "a".repeat(129)).forEach(id -> refused(10, denom(id)));
        Stream.of("AB", "1AB", "AB1", "A".repeat(129))
                .forEach(symbol -> refused(10, denom("a").setSymbol(symbol)));
        refused(18, denom("a").setName("é".repeat(129)));
        refused(19, denom("a").setDescription("d".repeat(4097)));
        refused(20, denom("a").setPreviewUri("u".repeat(257)));

        by(
                        ALICE,
                        denom("a".repeat(128))
                                .setSymbol("A".repeat(128))
                                .setName("é".repeat(128))
                                .setDescription("d".repeat(4096))
                                .setPreviewUri("u".repeat(256)))
                .succeeds();
    }

    @Test
    void royaltyWeightsArePositiveAndSumToOne() {
        refused(27, denom("a").addRoyaltyReceivers(receiver(BOB, HALF)));
        refused(
                27,
                denom("a")
                        .addRoyaltyReceivers(receiver(BOB, HALF))
                        .addRoyaltyReceivers(receiver(CAROL, "500000000000000001")));
        refused(
                27,
                denom("a")
                        .addRoyaltyReceivers(receiver(BOB, "1000000000000000000"))
                        .addRoyaltyReceivers(receiver(CAROL, "0")));
        refused(27, denom("a").addRoyaltyReceivers(receiver(TestChain.FOREIGN, "1000000000000000000")));
    }

    @Test
    void mintKeepsEveryFieldAndTheBlocksTime() {
        by(ALICE, denom("apes")).succeeds();
        Metadata metadata = media("m")
                .setName("n")
                .setDescription("d")
                .setPreviewUri("p")
                .setUriHash("h")
                .build();

        assertThat(by(
                                ALICE,
                                token("1", BOB)
                                        .setMetadata(metadata)
                                        .setData("data")
                                        .setExtensible(true)
                                        .setNsfw(true)
                                        .setRoyaltyShare(HALF))
                        .events())
                .containsExactly("mint_onft: nft-id=1 denom-id=apes media-uri=m owner=" + BOB);

        Instant time = chain.sandbox().status().latest().time();
        assertThat(chain.query(OnftEndpoints.ONFT, lookUp("1")).getOnft())
                .isEqualTo(ONFT.newBuilder()
                        .setId("1")
                        .setMetadata(metadata)
                        .setData("data")
                        .setOwner(BOB.toString())
                        .setTransferable(true)
                        .setExtensible(true)
                        .setNsfw(true)
                        .setRoyaltyShare(HALF)
                        .setCreatedAt(com.google.protobuf.Timestamp.newBuilder()
                                .setSeconds(time.getEpochSecond())
                                .setNanos(time.getNano()))
                        .build());
    }

    @Test
    void onlyTheCreatorMints() {
        by(ALICE, denom("apes")).succeeds();

        assertThat(List.of(
                        by(BOB, token("1", BOB).setSender(BOB.toString())),
                        by(ALICE, token("1", BOB).setDenomId("none"))))
                .extracting(call -> call.send().outcome())
                .extracting(Outcome::codespace, Outcome::code)
                .containsOnly(tuple("sdk", 4));
    }

    @Test
    void mintNeedsANewIdMediaAndAShareBelowOne() {
        by(ALICE, denom("apes")).succeeds();
        by(ALICE, token("1", BOB).setRoyaltyShare("9".repeat(18))).succeeds();

        refused(6, token("1", CAROL));
        Stream.of("", "a/b", "é", "1".repeat(129)).forEach(id -> refused(11, token(id, BOB)));
        refused(20, token("2", BOB).setMetadata(media("")));
        refused(20, token("2", BOB).setMetadata(media("u".repeat(257))));
        refused(20, token("2", BOB).setMetadata(media("u").setPreviewUri("u".repeat(257))));
        refused(18, token("2", BOB).setMetadata(media("u").setName("n".repeat(257))));
        refused(19, token("2", BOB).setMetadata(media("u").setDescription("d".repeat(4097))));
        refused(21, token("2", BOB).setRoyaltyShare("1000000000000000000"));
        refused(21, token("2", BOB).setRoyaltyShare("-1"));
        by(ALICE, token("2", TestChain.FOREIGN)).fails("invalid recipient address");
    }

    @Test
    void transferMovesTheTokenAndBurnLowersTheSupply() {
        by(ALICE, denom("apes"), token("1", ALICE), token("2", ALICE), token("3", ALICE))
                .succeeds();

        assertThat(by(ALICE, transfer("1", BOB)).events())
                .containsExactly("transfer_onft: nft-id=1 denom-id=apes sender=" + ALICE + " recipient=" + BOB);
        assertThat(by(ALICE, burn("2")).events()).containsExactly("burn_onft: nft-id=2 denom-id=apes owner=" + ALICE);
        by(ALICE, transfer("3", ALICE)).succeeds();

        assertThat(List.of(supply(""), supply(ALICE), supply(BOB), supply(CAROL)))
                .containsExactly(2L, 1L, 1L, 0L);
        assertThat(held(ALICE)).containsExactly("3");
        assertThat(held(BOB)).containsExactly("1");
        assertThat(chain.attempt(OnftEndpoints.ONFT, lookUp("2")).outcome().log())
                .contains("unknown ONFT");
    }

    @Test
    void transferAndBurnNeedTheOwnerOfAKnownToken() {
        by(ALICE, denom("apes"), token("bobs", BOB), token("bound", ALICE).clearTransferable())
                .succeeds();

        refused(10, transfer("bobs", BOB).setDenomId("none"));
        refused(5, transfer("none", BOB));
        refused(9, transfer("bobs", ALICE));
        refused(15, transfer("bound", BOB));
        refused(10, burn("bobs").setDenomId("none"));
        refused(5, burn("none"));
        refused(9, burn("bobs"));
        by(ALICE, burn("bound")).succeeds();
    }

    @Test
    void listsKeepCollectionsApartAndPageByKeyOnly() {
        by(
                        ALICE,
                        denom("apes"),
                        denom("ape"),
                        token("2", BOB),
                        token("10", BOB),
                        token("s", BOB).setDenomId("ape"))
                .succeeds();
        by(BOB, denom("bobs").setSender(BOB.toString())).succeeds();
        QueryCollectionRequest.Builder apes =
                QueryCollectionRequest.newBuilder().setDenomId("apes");
        QueryCollectionResponse first = chain.query(
                OnftEndpoints.COLLECTION,
                apes.setPagination(PageRequest.newBuilder().setLimit(1).setOffset(1))
                        .build());
        QueryCollectionResponse rest = chain.query(
                OnftEndpoints.COLLECTION,
                apes.setPagination(PageRequest.newBuilder()
                                .setKey(first.getPagination().getNextKey()))
                        .build());

        assertThat(first.getCollection().getOnftsList()).extracting(ONFT::getId).containsExactly("10");
        assertThat(rest.getCollection().getOnftsList()).extracting(ONFT::getId).containsExactly("2");
        assertThat(rest.getCollection().getDenom().getId()).isEqualTo("apes");
        assertThat(rest.getPagination().getNextKey()).isEmpty();
        assertThat(held(BOB)).containsExactly("10", "2");
        assertThat(chain.query(
                                OnftEndpoints.OWNER_ONFTS,
                                QueryOwnerONFTsRequest.newBuilder()
                                        .setOwner(BOB.toString())
                                        .build())
                        .getOwner()
                        .getIdCollectionsList())
                .extracting(ids -> ids.getDenomId() + ids.getOnftIdsList())
                .containsExactly("ape[s]", "apes[10, 2]");
        assertThat(denoms("").getDenomsList()).extracting(Denom::getId).containsExactly("ape", "apes", "bobs");
        assertThat(denoms(BOB).getDenomsList()).extracting(Denom::getId).containsExactly("bobs");
        assertThat(chain.attempt(
                                OnftEndpoints.COLLECTION,
                                apes.setDenomId("none").build())
                        .outcome()
                        .log())
                .contains("invalid denom");
    }

    @Test
    void ownerOfTenThousandGetsThemAllInPagesAndTransfersAsCheaply() {
        by(ALICE, denom("apes"), token("a", ALICE), token("b", ALICE), token("c", ALICE), transfer("c", BOB))
                .succeeds();
        long gasAmongFew = by(ALICE, transfer("a", BOB)).succeeds().gasUsed();
        List<String> ids =
                IntStream.range(10_000, 20_000).mapToObj(String::valueOf).toList();
        for (int from = 0; from < ids.size(); from += 2_500) {
            List<Message> mints = ids.subList(from, from + 2_500).stream()
                    .<Message>map(id -> token(id, ALICE).build())
                    .toList();
            assertThat(chain.deliver(chain.draft(ALICE.address(), mints, Limits.TX_GAS)
                                    .sign(ALICE))
                            .outcome())
                    .isEqualTo(Outcome.OK);
        }

        assertThat(by(ALICE, transfer("b", BOB)).succeeds().gasUsed()).isEqualTo(gasAmongFew);
        assertThat(held(ALICE)).isEqualTo(ids);
        assertThat(supply(ALICE)).isEqualTo(10_000);
    }

    @Test
    void olderFileGainsTheModuleAndTheCodes() throws Exception {
        chain.sandbox().close();
        Files.delete(chain.file());
        try (java.sql.Connection connection = DriverManager.getConnection("jdbc:sqlite:" + chain.file());
                Statement statement = connection.createStatement();
                InputStream dump = getClass().getResourceAsStream("before-staking.sql")) {
            statement.executeUpdate(new String(dump.readAllBytes(), UTF_8));
        }

        chain.reopen();

        by(ALICE, denom("apes"), token("1", BOB)).succeeds();
        Address staking = chain.instantiate(ALICE, "onft_staking", "{'onft_collection':{'existing':{'id':'apes'}}}")
                .created();
        chain.instantiate(ALICE, "onft_stakers", "{'staking':'%s'}", staking).succeeds();
        assertThat(chain.balance(BOB)).isEqualTo(7);
        assertThat(chain.sandbox().deployment().extraModules()).contains("onft");
    }

    @Test
    void hostHasNeitherTheModuleNorTheCodes() {
        try (Sandbox host = Sandbox.open(chain.file().resolveSibling("host.db"), ChainSpec.HOST, chain.clock())) {
            assertThat(host.query(Query.latest(OnftEndpoints.PARAMS.path(), ByteString.EMPTY))
                            .outcome()
                            .log())
                    .contains("unknown query path");
            assertThat(host.deployment().extraModules()).doesNotContain("onft");
            assertThat(host.deployment().codeIds()).doesNotContainKeys("onft_staking", "onft_stakers");
        }
    }
}
