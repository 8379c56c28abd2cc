package org.caucus.wallet.nft;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.caucus.testing.NftFixture.seats;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.Parser;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.proto.wasm.MsgExecuteContract;
import org.caucus.cosmos.proto.wasm.QuerySmartContractStateRequest;
import org.caucus.cosmos.proto.wasm.QuerySmartContractStateResponse;
import org.caucus.protocol.cw.Span;
import org.caucus.protocol.json.Json;
import org.caucus.rpc.mock.RpcCall;
import org.caucus.testing.NftFixture;
import org.caucus.wallet.RemoteScenario;
import org.caucus.wallet.account.StakingContract;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.signing.Gas;
import org.caucus.wallet.signing.PreparedTx;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Staking contracts that are not the sandbox's own. The mock node changes its answers into theirs. */
class OtherBuildsTest extends RemoteScenario {
    private static final String DUE = "'release_at':{'at_height':1}";

    private Identity holder;
    private NftFixture nfts;
    private Address contract;

    @BeforeEach
    void mint250() {
        addNetwork(node);
        holder = fundedKey("holder");
        nfts = NftFixture.create(session(), holder);
        nfts.mint(1, 250, holder.address());
        contract = nfts.stakingContract(
                chain.deployment().codeIds().get("onft_staking"), Span.of(Duration.ofDays(7)), null);
    }

    @Test
    void allArePagedInFromACompatibleContractWithAnUnfamiliarCodeAndName() {
        nfts.move(Move.STAKE, contract, holder, seats(1, 40));
        node.on(
                call -> asks(call, "contract_info"),
                call -> answer(call, "{'contract':'acme:vault','version':'0.1.0'}"));
        List<String> inByteOrder = seats(1, 40).stream().sorted().toList();
        node.on(call -> asks(call, "staked_nfts"), call -> {
            String after = query(call).path("staked_nfts").path("start_after").asText("");
            return answer(
                    call,
                    inByteOrder.stream()
                            .filter(id -> id.compareTo(after) > 0)
                            .limit(30)
                            .collect(Collectors.mapping(id -> "'" + id + "'", joining(",", "[", "]"))));
        });

        assertThat(session().network().codeIds()).isEmpty();
        assertThat(StakingContract.behind(new Node(session().chain()), contract))
                .contains(contract);
        assertThat(holdings().summary()).isEqualTo("210 held and 40 staked");
    }

    @Test
    void olderContractsLimitOfSeventyClaimsIsExplainedBeforeSigning() {
        nfts.move(Move.STAKE, contract, holder, seats(1, 75));
        refusePagingOfClaims();
        int sent = node.transactions().size();

        assertThatThrownBy(() -> prepare(Move.UNSTAKE, seats(1, 75)))
                .hasMessageContainingAll("70 open claims", "75 more do not fit", "Unstake up to 70 now");
        assertThat(node.transactions()).hasSize(sent);

        nfts.move(Move.UNSTAKE, contract, holder, seats(1, 70));
        assertThatThrownBy(() -> prepare(Move.UNSTAKE, seats(71, 71)))
                .hasMessageContainingAll("You have 70", "Claim some first");
    }

    @Test
    void newerContractHasNoSuchLimit() {
        nfts.move(Move.STAKE, contract, holder, seats(1, 75));
        nfts.move(Move.UNSTAKE, contract, holder, seats(1, 75));

        assertThat(holdings().summary()).isEqualTo("175 held and 75 unstaking");
    }

    @Test
    void olderContractIsAskedToClaimWithoutAType() {
        node.on(
                call -> asks(call, "nft_claims"),
                call -> answer(call, "{'nft_claims':[{'token_id':'a'," + DUE + "},{'token_id':'b'," + DUE + "}]}"));
        refusePagingOfClaims();

        PreparedTx<Moved> claim = unsimulated(Move.CLAIM, List.of("a"));

        assertThat(calls(claim)).containsExactly("{\"claim_nfts\":{}}");
        assertThat(claim.review().heading()).isEqualTo("Claim 2 NFTs");
    }

    @Test
    void legacyClaimsComeOnEveryPageAndAreListedOnceAndClaimedByTheirOwnType() {
        String legacy = "{'token_id':'old'," + DUE + ",'legacy':true}";
        node.on(
                call -> asks(call, "nft_claims"),
                call -> answer(
                        call,
                        "{'nft_claims':[" + legacy
                                + (asks(call, "start_after") ? "" : ",{'token_id':'new'," + DUE + ",'legacy':false}")
                                + "]}"));

        assertThat(holdings().summary()).isEqualTo("250 held and 2 claimable");
        assertThat(calls(unsimulated(Move.CLAIM, List.of("new", "old"))))
                .containsExactly(
                        "{\"claim_nfts\":{\"type\":\"legacy\"}}",
                        "{\"claim_nfts\":{\"type\":{\"specific\":[\"new\"]}}}");
    }

    @Test
    void contractThatIgnoresPagingIsNotReadForEver() {
        node.on(call -> asks(call, "staked_nfts"), call -> answer(call, "['seat1']"));

        assertThatThrownBy(this::holdings).hasMessageContaining("repeats the same page");
    }

    @Test
    void nodeWithoutAnIndexSaysWhatItCannotFind() {
        nfts.onlyTransfer(holder, "seat1", contract);
        assertThat(holdings().summary()).isEqualTo("249 held and 1 stranded");
        node.on("tx_search", call -> call.error("transaction indexing is disabled"));

        assertThat(holdings().notes())
                .extracting(Note::text)
                .singleElement()
                .asString()
                .contains("does not search transactions");
    }

    @Test
    void networkWithoutTheModuleSaysSo() {
        node.on(call -> call.param("path").startsWith("/OmniFlix"), call -> call.refusal(6, "unknown query path"));

        assertThatThrownBy(this::holdings).hasMessageContaining("remote has no x/onft module");
        assertThatThrownBy(session().nfts().reader()::collections).hasMessageContaining("remote has no x/onft module");
    }

    private void refusePagingOfClaims() {
        node.on(
                call -> asks(call, "nft_claims") && asks(call, "limit"),
                call -> call.refusal(6, "unknown field `limit`, expected `address`"));
    }

    /** The sandbox's own contract would refuse what these others take. */
    private PreparedTx<Moved> unsimulated(Move move, List<String> ids) {
        node.on("Simulate", call -> call.refusal(6, "unknown query path"));
        return prepare(move, ids).with(new Gas.Limit(1));
    }

    private PreparedTx<Moved> prepare(Move move, List<String> ids) {
        return session().nftStaking().prepare(move, contract, holder, new Choosing.These(ids));
    }

    private Holdings holdings() {
        return session().nftStaking().holdings(session().nftStaking().contract(contract), holder.address());
    }

    private static List<String> calls(PreparedTx<?> prepared) {
        return prepared.transaction().messages().stream()
                .map(message -> parse(MsgExecuteContract.parser(), message.getValue())
                        .getMsg()
                        .toStringUtf8())
                .toList();
    }

    private static boolean asks(RpcCall call, String word) {
        return (call.is("SmartContractState") || call.is("RawContractState"))
                && call.data().toStringUtf8().contains(word);
    }

    private static JsonNode query(RpcCall call) {
        return Json.parse(
                parse(QuerySmartContractStateRequest.parser(), call.data()).getQueryData());
    }

    /** A raw query's answer has the same form as a smart one's. */
    private static JsonNode answer(RpcCall call, String json) {
        return call.value(QuerySmartContractStateResponse.newBuilder()
                .setData(Bytes.utf8(json.replace('\'', '"')))
                .build()
                .toByteString());
    }

    private static <T> T parse(Parser<T> parser, ByteString bytes) {
        try {
            return parser.parseFrom(bytes);
        } catch (InvalidProtocolBufferException e) {
            throw new AssertionError(e);
        }
    }
}
