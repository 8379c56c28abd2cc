package org.caucus.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.ByteString;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.caucus.chain.TxResult;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.proto.bank.QueryBalanceRequest;
import org.caucus.engine.Person;
import org.caucus.engine.TestChain;
import org.caucus.protocol.Endpoints;
import org.caucus.protocol.Literals;
import org.caucus.rpc.client.AnswerReadings;
import org.caucus.rpc.server.DirectCalls;

/** The server's requests, as a body or as a URL, and the sandbox's search behind them. */
final class RpcRequestTarget implements Target {

    /** The server repeats what any failure says, so one of its own shows by Java's words or by none. */
    private static final Pattern OWN_FAULT =
            Pattern.compile("^null$|^Cannot invoke|^For input string|out of bounds|^java\\.|SQLITE|database");

    private final TestChain chain = new TestChain();
    private final DirectCalls server = new DirectCalls(chain.sandbox());

    @Override
    public List<ByteString> seeds() {
        TxResult gift = chain.sandbox()
                .results(chain.sandbox().block(AnswerReadings.HEIGHT).orElseThrow())
                .get(0);
        ByteString balance = QueryBalanceRequest.newBuilder()
                .setAddress(Person.ALICE.toString())
                .setDenom("ucau")
                .build()
                .toByteString();
        String search = "transfer.recipient=\\u0027%s\\u0027 AND tx.height>=1".formatted(Person.ALICE);
        return Stream.of(
                        call("status", "{}"),
                        call("abci_query", "{'path':'%s','data':'%s'}", Endpoints.BALANCE.path(), Bytes.hex(balance)),
                        call("broadcast_tx_sync", "['%s']", Bytes.base64(gift.transaction())),
                        call(
                                "tx",
                                "{'hash':'%s','prove':false}",
                                Bytes.base64(gift.hash().bytes())),
                        call("tx_search", "{'query':'%s','page':'1','per_page':'5','order_by':'desc'}", search),
                        call("tx_search", "['tx.hash = \\u0027%s\\u0027 AND message.sender EXISTS']", gift.hash()),
                        call("tx_search", "['transfer.amount > 1.5 AND message.action CONTAINS \\u0027M\\u0027']"),
                        call("block", "{'height':'%s'}", AnswerReadings.HEIGHT),
                        call("block_results", "[%s]", AnswerReadings.HEIGHT),
                        Literals.json("[{'id':1,'method':'health'},{'id':2,'method':'abci_info'}]"),
                        Bytes.utf8("/tx_search?query=%22tx.height%3C5%22&page=1&per_page=2"),
                        Bytes.utf8("/tx?hash=0x" + gift.hash()))
                .toList();
    }

    @Override
    public boolean check(ByteString document) {
        JsonNode answer = answer(document);
        Iterable<JsonNode> each = answer.isArray() ? answer : List.of(answer);
        assertThat(each).allSatisfy(one -> {
            assertThat(one.has("result")).isNotEqualTo(one.has("error"));
            if (one.at("/error/message").asText().equals("Internal error")) {
                assertThat(one.at("/error/data").asText()).doesNotContainPattern(OWN_FAULT);
            }
        });
        return answer.has("result");
    }

    JsonNode answer(ByteString request) {
        try {
            return request.startsWith(Bytes.utf8("/"))
                    ? server.get(new URI(request.toStringUtf8()))
                    : server.post(request);
        } catch (URISyntaxException refusedByTheHttpServer) {
            return server.post(request);
        }
    }

    private static ByteString call(String method, String parameters, Object... values) {
        return Literals.json(
                "{'jsonrpc':'2.0','id':1,'method':'%s','params':%s}", method, parameters.formatted(values));
    }

    @Override
    public void close() throws IOException {
        chain.close();
    }
}
