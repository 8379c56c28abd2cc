package org.caucus.rpc.client;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.caucus.chain.Block;
import org.caucus.chain.Condition;
import org.caucus.chain.Outcome;
import org.caucus.chain.QueryResult;
import org.caucus.chain.TxResult;
import org.caucus.chain.TxSearch;
import org.caucus.cosmos.Event;
import org.caucus.cosmos.TxHash;
import org.caucus.cosmos.proto.light.Validator;
import org.caucus.cosmos.proto.light.ValidatorSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The answers of CometBFT's versions, written after its RPC types. */
class ShapesTest extends ClientBench {
    private static final ByteString TX = ByteString.copyFromUtf8("signed");
    private static final String BLOCK = """
        {'block_id':{'hash':'0A0B'},
         'block':{'header':{'chain_id':'test-1','height':'%d','time':'2027-01-04T09:00:00.5Z'}%s}}""";

    @ParameterizedTest
    @CsvSource({
        "0.34.29, YWN0aW9u, dm90ZQ==",
        "v0.34.24-terra.1, YWN0aW9u, dm90ZQ==",
        "'', YWN0aW9u, dm90ZQ==",
        "0.37.2, action, vote",
        "0.38.21, action, vote",
        "1.0.1, action, vote"
    })
    void attributesAreDecodedByTheNodesVersion(String version, String key, String value) {
        first.on("status", call -> call.forwardWith("/result/node_info", "version", version));
        first.on("tx", call -> call.result("""
            {'height':'12','index':3,'tx':'c2lnbmVk','tx_result':{'code':0,'data':null,'gas_wanted':'140000',
             'gas_used':'135000','events':[{'type':'wasm','attributes':[
               {'key':'%1$s','value':'%2$s','index':true},{'key':'%1$s','value':null}]}]}}""".formatted(key, value)));

        assertThat(client(first).transaction(TxHash.of(TX)))
                .contains(new TxResult(
                        TX,
                        12,
                        3,
                        Outcome.OK,
                        ByteString.EMPTY,
                        140_000,
                        135_000,
                        List.of(new Event(
                                "wasm",
                                List.of(new Event.Attribute("action", "vote"), new Event.Attribute("action", ""))))));
    }

    @Test
    void validatorsAreGatheredFromEveryPageWithEitherKindOfKey() {
        String validator = "{'pub_key':{'type':'tendermint/PubKey%s','value':'AQI='},'voting_power':'%d'}";
        AtomicInteger served = new AtomicInteger();
        first.on(
                "validators",
                call -> call.result(IntStream.rangeClosed(served.get() + 1, Math.min(180, served.addAndGet(100)))
                        .mapToObj(place -> validator.formatted(place == 180 ? "Secp256k1" : "Ed25519", place))
                        .collect(Collectors.joining(",", "{'total':'180','validators':[", "]}"))));

        ValidatorSet set = client(first).validators(7).orElseThrow();

        assertThat(set.getValidatorsList())
                .map(Validator::getVotingPower)
                .isSorted()
                .hasSize(180);
        assertThat(set.getValidators(0).getPubKey().hasEd25519()).isTrue();
        assertThat(set.getValidators(179).getPubKey().hasSecp256K1()).isTrue();
    }

    @Test
    void eachNodeIsReadByItsOwnVersion() {
        String result =
                "{'height':'1','tx':'c2lnbmVk','tx_result':{'events':[{'type':'e','attributes':[{'key':'dm90ZQ=='}]}]}}";
        RpcChain chain = client(first, second);
        first.on("status", call -> call.forwardWith("/result/node_info", "version", "0.34.29"));
        List.of(first, second).forEach(node -> node.on("tx", call -> call.result(result)));
        Supplier<String> key = () -> chain.transaction(TxHash.of(TX))
                .orElseThrow()
                .events()
                .get(0)
                .attributes()
                .get(0)
                .key();

        assertThat(key.get()).isEqualTo("vote");
        first.goAway();
        assertThat(key.get()).isEqualTo("dm90ZQ==");
    }

    @Test
    void fieldsThatAreZeroMayBeLeftOut() {
        first.on("abci_query", call -> call.result("{'response':{'height':'5'}}"));

        assertThat(client(first).query(query("a"))).isEqualTo(new QueryResult(Outcome.OK, ByteString.EMPTY, 5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"{'height':'1','tx':'b3RoZXI=','tx_result':{}}", "{'height':'1','tx':'c2lnbmVk'}"})
    void anotherTransactionOrAMissingResultIsNoSuccess(String result) {
        first.on("tx", call -> call.result(result));

        assertThat(failure(() -> client(first).transaction(TxHash.of(TX)))).hasMessageContaining("not CometBFT's");
    }

    @ParameterizedTest
    @ValueSource(strings = {",'data':{'txs':[]}", ",'data':{'txs':null}"})
    void emptyBlockIsReadInEitherForm(String data) {
        first.on("block", call -> call.result(BLOCK.formatted(8, data)));

        assertThat(client(first).block(8)).map(Block::transactions).contains(List.of());
    }

    @Test
    void blockWithoutItsDataOrOfAnotherHeightIsNotAnEmptyBlock() {
        RpcChain chain = client(first);
        first.on("block", call -> call.result(BLOCK.formatted(8, "")));
        assertThat(failure(() -> chain.block(8))).hasMessageContaining("not CometBFT's");

        first.on("block", call -> call.result(BLOCK.formatted(100, ",'data':{'txs':[]}")));
        assertThat(failure(() -> chain.block(8))).hasMessageContaining("not CometBFT's");
    }

    @ParameterizedTest
    @ValueSource(strings = {"{'height':'9','txs_results':[{'code':5}]}", "{'height':'8','txs_results':null}"})
    void resultsOfAnotherBlockOrTooFewAreRefused(String result) {
        RpcChain chain = client(first);
        first.on("block", call -> call.result(BLOCK.formatted(8, ",'data':{'txs':['c2lnbmVk']}")));
        first.on("block_results", call -> call.result(result));
        Block block = chain.block(8).orElseThrow();

        assertThat(failure(() -> chain.results(block))).hasMessageContaining("not CometBFT's");
    }

    @Test
    void searchThatCountsMatchesButListsNoneIsRefused() {
        first.on("tx_search", call -> call.result("{'total_count':'4'}"));
        TxSearch search = new TxSearch(List.of(Condition.equal("tx.height", 8)), 1, 30, false);

        assertThat(failure(() -> client(first).search(search))).hasMessageContaining("not CometBFT's");
    }
}
