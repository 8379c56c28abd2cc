package org.caucus.wallet.tba;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.ByteString;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.caucus.chain.Outcome;
import org.caucus.chain.Query;
import org.caucus.chain.QueryResult;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BlockInfo;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.proto.wasm.QuerySmartContractStateRequest;
import org.caucus.cosmos.proto.wasm.QuerySmartContractStateResponse;
import org.caucus.engine.Person;
import org.caucus.engine.TestChain;
import org.caucus.engine.core.Protobuf;
import org.caucus.protocol.Endpoints;
import org.caucus.protocol.Literals;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.tba.TokenInfo;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.network.Source;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Against a script of what cw-extra 1.0.1 and a cw721 answer, on a chain without x/onft or staking. */
class OldRegistryTest {
    private static final Address REGISTRY = TestChain.nobody(1);
    private static final Address ACCOUNT = TestChain.nobody(2);
    private static final Address COLLECTION = TestChain.nobody(3);
    private static final Address HOLDER = Person.ALICE.address();
    private static final TokenInfo TOKEN = new TokenInfo(COLLECTION.toString(), "1");
    private static final String NFT = "{'collection':'%s','id':'1'}".formatted(COLLECTION);
    private static final String PARSE_ERROR =
            "Error parsing into type cw83_tba_registry::msg::QueryMsg: unknown field `collection`, expected `query`";

    @AutoClose
    private final TestChain chain = new TestChain();

    private final Map<JsonNode, String> answers = new HashMap<>();
    private final List<JsonNode> asked = new ArrayList<>();
    private String directFailure = PARSE_ERROR;

    private final Node node = new Node(new Source() {
        @Override
        public BlockInfo latest() {
            return chain.sandbox().status().latest();
        }

        @Override
        public List<QueryResult> answer(List<Query> queries) {
            return queries.stream().map(OldRegistryTest.this::answer).toList();
        }

        @Override
        public Optional<Instant> timeOf(long height) {
            return Optional.empty();
        }
    });

    @BeforeEach
    void script() {
        chain.call(Person.ALICE, TestChain.payment(HOLDER, ACCOUNT, 5)).succeeds();
        on("{'account_info':{'query':%s}}".formatted(NFT), "{'address':'%s','info':null}".formatted(ACCOUNT));
        on("{'owner_of':{'token_id':'1'}}", "{'owner':'%s','approvals':[]}".formatted(HOLDER));
        on("{'owner_of':{'token_id':'2'}}", "{'owner':'%s','approvals':[]}".formatted(ACCOUNT));
        on("{'ownership':{}}", "{'owner':'%s','pending_owner':null,'pending_expiry':null}".formatted(HOLDER));
        on("{'status':{}}", "{'frozen':false}");
        on("{'token':{}}", "{'token_contract':'%s','token_id':'1'}".formatted(COLLECTION));
        on("{'registry':{}}", "'%s'".formatted(REGISTRY));
        on(
                "{'known_tokens':{'skip':0,'limit':100}}",
                "[{'token_contract':'%1$s','token_id':'1'},{'token_contract':'%1$s','token_id':'2'}]"
                        .formatted(COLLECTION));
    }

    @Test
    void lookUpFallsBackOnAParseErrorOnly() {
        TbaRegistry registry = new TbaRegistry(node, REGISTRY);
        assertThat(registry.lookUp(TOKEN))
                .isEqualTo(new TbaRegistry.Entry(TbaRegistry.Version.V1, Optional.of(ACCOUNT)));

        asked.clear();
        directFailure = "type: alloc::string::String; key: [00, 06] not found";
        assertThat(registry.lookUp(TOKEN)).isEqualTo(new TbaRegistry.Entry(TbaRegistry.Version.V2, Optional.empty()));
        directFailure = "out of gas";
        assertThatThrownBy(() -> registry.lookUp(TOKEN)).hasMessageContaining("out of gas");
        assertThat(asked).containsOnly(Literals.tree("{'account_info':%s}", NFT));
    }

    @Test
    void oldListsAndAccountsAreRead() {
        on(
                "{'accounts':{'skip':0,'limit':100}}",
                "{'total':1,'accounts':[{'collection':'%s','id':'1','address':'%s'}]}".formatted(COLLECTION, ACCOUNT));
        on(
                "{'collection_accounts':{'collection':'%s','skip':0,'limit':100}}".formatted(COLLECTION),
                "{'total':1,'accounts':[{'id':'1','address':'%s'}]}".formatted(ACCOUNT));
        TbaRegistry registry = new TbaRegistry(node, REGISTRY);

        assertThat(registry.list(Optional.empty()))
                .containsExactly(new TbaRegistry.Listed(TOKEN, ACCOUNT))
                .isEqualTo(registry.list(Optional.of(COLLECTION.toString())));
        assertThat(new BoundReader(node).accountAt(ACCOUNT).orElseThrow().assets())
                .isEqualTo(new BoundAssets(
                        Coins.of(Coin.of(5, "ucau")), Coins.NONE, List.of(new TokenInfo(COLLECTION.toString(), "2"))));
        assertThat(new BoundReader(node).accountAt(TestChain.nobody(4)))
                .as("a contract that only claims the NFT")
                .isEmpty();
    }

    @Test
    void ordersTakeTheOldForms() {
        BoundOrders orders = orders(Map.of("tba_account", Uint64.of(9)));
        String key = Bytes.base64(Person.ALICE.publicKey().bytes());

        assertSays(
                orders.create(Coins.NONE, false),
                "{'create_account':{'code_id':9,'chain_id':'old-1','msg':{'token_info':%s,'pubkey':'%s'}}}",
                NFT,
                key);
        assertSays(orders.takeOver(), "{'update_account_ownership':{'token_info':%s,'new_pubkey':'%s'}}", NFT, key);
        assertSays(orders.unfreeze(), "{'unfreeze':{}}");
        assertSays(
                orders.give(TOKEN, HOLDER),
                "{'transfer_token':{'collection':'%s','token_id':'1','recipient':'%s'}}",
                COLLECTION,
                HOLDER);
        assertThatThrownBy(() -> orders(Map.of()).create(Coins.NONE, false))
                .hasMessageContaining("--code tba_account=ID");
    }

    private BoundOrders orders(Map<String, Uint64> codes) {
        return new BoundOrders(
                Network.ofFile("old-1", "caucus", List.of(), codes),
                node,
                HOLDER,
                new BoundReader(node).binding(REGISTRY, TOKEN));
    }

    private static void assertSays(CosmosMsg message, String json, Object... values) {
        assertThat(Literals.tree(((CosmosMsg.Wasm.Execute) message).msg())).isEqualTo(Literals.tree(json, values));
    }

    private void on(String query, String answer) {
        answers.put(Literals.tree(query), answer);
    }

    private QueryResult answer(Query query) {
        if (query.path().contains("onft") || query.path().contains("staking")) {
            return failure("unknown query path");
        }
        if (!query.path().equals(Endpoints.SMART_STATE.path())) {
            return chain.sandbox().query(query);
        }
        JsonNode json = Literals.tree(Protobuf.parse(QuerySmartContractStateRequest.parser(), query.data())
                .getQueryData());
        asked.add(json);
        String answer = answers.get(json);
        if (answer == null) {
            return failure(json.path("account_info").has("id") ? directFailure : "not found");
        }
        return new QueryResult(
                Outcome.OK,
                QuerySmartContractStateResponse.newBuilder()
                        .setData(Literals.json(answer))
                        .build()
                        .toByteString(),
                1);
    }

    private static QueryResult failure(String log) {
        return new QueryResult(new Outcome(6, "sdk", log), ByteString.EMPTY, 1);
    }
}
