package org.caucus.rpc.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.caucus.engine.Person.ALICE;
import static org.caucus.engine.Person.BOB;
import static org.caucus.protocol.Literals.json;
import static org.caucus.protocol.Literals.tree;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.ByteString;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Collections;
import java.util.List;
import org.caucus.chain.ChainException;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.proto.bank.QueryBalanceRequest;
import org.caucus.engine.TestChain;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RpcServerTest {

    private static final String HEALTH = "{'jsonrpc':'2.0','id':1,'method':'health'}";
    private static final HttpClient HTTP = HttpClient.newBuilder()
            .proxy(HttpClient.Builder.NO_PROXY)
            .version(HttpClient.Version.HTTP_1_1)
            .build();

    @AutoClose
    private final TestChain chain = new TestChain();

    @AutoClose
    private final RpcServer server = RpcServer.start(chain.sandbox(), 0);

    private final ByteString payment =
            chain.call(ALICE, TestChain.payment(ALICE, BOB, 5)).draft().sign(ALICE);
    private final ByteString hash = Bytes.sha256(payment);

    @Test
    void statusNamesTheChainAndLeavesNothingEmptyThatCosmJsNeeds() {
        JsonNode status = result("status", "{}");

        assertThat(server.uri()).hasHost("127.0.0.1");
        assertThat(status.at("/node_info/network").textValue()).isEqualTo("caucus-sandbox");
        assertThat(status.at("/node_info/version").textValue()).startsWith("0.38.");
        assertThat(status.at("/sync_info/latest_block_height").textValue()).isEqualTo(Long.toString(chain.height()));
        assertThat(List.of("id", "listen_addr", "moniker"))
                .allSatisfy(
                        field -> assertThat(status.get("node_info").get(field).textValue())
                                .isNotEmpty());
        assertThat(result("abci_info", "{}").at("/response/last_block_height").asLong())
                .isEqualTo(chain.height());
    }

    @ParameterizedTest
    @ValueSource(strings = {"broadcast_tx_sync", "broadcast_tx_async"})
    void broadcastTransactionIsFoundByHashAndInItsBlock(String method) {
        JsonNode accepted = result(method, "{'tx':'%s'}", Bytes.base64(payment));
        JsonNode found = result("tx", "{'hash':'%s'}", Bytes.base64(hash));

        assertThat(accepted.get("code")).isEqualTo(tree("0"));
        assertThat(accepted.get("hash").textValue()).isEqualTo(Bytes.upperHex(hash));
        assertThat(found.at("/tx_result/gas_wanted")).isEqualTo(tree("'4000000'"));
        assertThat(found.at("/tx_result/events/0/attributes/0"))
                .isEqualTo(tree("{'key':'spender','value':'%s','index':true}", ALICE));
        assertThat(result("block", "{'height':%s}", found.get("height")).at("/block/data/txs"))
                .isEqualTo(tree("['%s']", Bytes.base64(payment)));
        assertThat(result("block_results", "{}").at("/txs_results/0")).isEqualTo(found.get("tx_result"));
    }

    @Test
    void refusalByTheChainIsAResultAndNotAnError() {
        chain.deliver(payment);

        assertThat(result("broadcast_tx_sync", "['%s']", Bytes.base64(payment))
                        .get("code")
                        .intValue())
                .isEqualTo(32);
        assertThat(result("abci_query", "{'path':'/nowhere'}")
                        .at("/response/code")
                        .intValue())
                .isEqualTo(6);
    }

    @Test
    void queryTakesHexAndAnswersInBase64() {
        ByteString request = QueryBalanceRequest.newBuilder()
                .setAddress(ALICE.toString())
                .setDenom("ucau")
                .build()
                .toByteString();

        JsonNode response = result(
                        "abci_query",
                        "{'path':'/cosmos.bank.v1beta1.Query/Balance','data':'%s','prove':false}",
                        Bytes.hex(request))
                .get("response");

        assertThat(Bytes.fromBase64(response.get("value").textValue()).toStringUtf8())
                .endsWith("1000000000");
        assertThat(response.get("height").textValue()).isEqualTo(Long.toString(chain.height()));
    }

    @Test
    void blocksAreLinkedByTheirHashes() {
        assertThat(result("block", "{'height':'3'}").at("/block/header/last_block_id"))
                .isEqualTo(result("block", "{'height':'2'}").get("block_id"));
    }

    @Test
    void searchIsPagedAndOrdered() {
        JsonNode page = result("tx_search", "{'query':'tx.height<=6','page':'2','per_page':'2','order_by':'desc'}");

        assertThat(page.get("total_count").textValue()).isEqualTo("5");
        assertThat(page.findValuesAsText("height")).containsExactly("4", "3");
    }

    @Test
    void methodsCanBeCalledByUrl() {
        chain.deliver(payment);

        assertThat(get("/tx?hash=0x" + Bytes.hex(hash)).at("/result/tx").textValue())
                .isEqualTo(Bytes.base64(payment));
        assertThat(get("/tx_search?query=%22transfer.amount%3D%275ucau%27%22")
                        .at("/result/total_count")
                        .textValue())
                .isEqualTo("1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            validators | {} | -32601 | validators
            abci_query | {'data':'xyz'} | -32602 | hexadecimal
            broadcast_tx_sync | {'tx':'***'} | -32602 | base64
            block | {'height':{}} | -32602 | height
            block | {'height':'0'} | -32603 | height must be greater than 0
            block | {'height':'999'} | -32603 | less than or equal to the current blockchain height
            tx | {'hash':'AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA='} | -32603 | not found
            tx_search | {'query':'nonsense'} | -32603 | failed to parse query
            tx_search | {'query':'tx.height>1','page':'2'} | -32603 | page should be within [1, 1] range
            tx_search | {'query':'tx.height>1','order_by':'up'} | -32603 | order_by
            """)
    void badCallGetsAnErrorUnderItsId(String method, String params, int code, String cause) {
        JsonNode answer = post("{'jsonrpc':'2.0','id':'mine','method':'%s','params':%s}", method, params);

        assertThat(answer.get("id").textValue()).isEqualTo("mine");
        assertThat(answer.at("/error/code").intValue()).isEqualTo(code);
        assertThat(answer.at("/error/data").textValue()).contains(cause);
    }

    @Test
    void badBodyGetsAnErrorAndTheServerCarriesOn() {
        assertThat(post("{").at("/error/code").intValue()).isEqualTo(-32700);
        assertThat(post("[".repeat(100_000)).at("/error/code").intValue()).isEqualTo(-32700);
        assertThat(post("7").at("/error/code").intValue()).isEqualTo(-32600);
        assertThat(post(" ".repeat(3 * 1024 * 1024) + HEALTH).at("/error/data").textValue())
                .contains("3 MiB");

        assertThat(post(HEALTH)).isEqualTo(tree("{'jsonrpc':'2.0','id':1,'result':{}}"));
    }

    @Test
    void batchHoldsTenAtMostAndOneIsAnsweredBare() {
        assertThat(batchOf(10)).hasSize(10).allMatch(answer -> answer.has("result"));
        assertThat(batchOf(11).at("/error/code").intValue()).isEqualTo(-32600);
        assertThat(batchOf(1)).isEqualTo(post(HEALTH));
    }

    @Test
    void portInUseIsExplained() {
        assertThatThrownBy(() -> RpcServer.start(chain.sandbox(), server.uri().getPort()))
                .isInstanceOf(ChainException.class)
                .hasMessageContaining("Choose another port");
    }

    private JsonNode batchOf(int size) {
        return post("[%s]", String.join(",", Collections.nCopies(size, HEALTH)));
    }

    private JsonNode result(String method, String params, Object... values) {
        return post("{'jsonrpc':'2.0','id':1,'method':'%s','params':%s}", method, params.formatted(values))
                .required("result");
    }

    private JsonNode post(String body, Object... values) {
        return send(HttpRequest.newBuilder(server.uri())
                .POST(HttpRequest.BodyPublishers.ofByteArray(json(body, values).toByteArray())));
    }

    private JsonNode get(String path) {
        return send(HttpRequest.newBuilder(server.uri().resolve(path)));
    }

    private static JsonNode send(HttpRequest.Builder request) {
        return tree(ByteString.copyFrom(HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofByteArray())
                .join()
                .body()));
    }
}
