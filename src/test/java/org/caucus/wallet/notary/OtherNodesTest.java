package org.caucus.wallet.notary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import com.google.protobuf.ByteString;
import java.util.List;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.proto.notary.MsgRemoveNotaryInfo;
import org.caucus.cosmos.proto.wasm.QuerySmartContractStateResponse;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.rpc.mock.RpcCall;
import org.caucus.wallet.RemoteScenario;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.proposal.Draft;
import org.caucus.wallet.review.Risk;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OtherNodesTest extends RemoteScenario {

    private static final Draft PAYMENT = new Draft(
            "Pay", "Invoice: " + "ab".repeat(32), List.of(CosmosMsg.send(RECIPIENT, Coins.of(Coin.of(1, "ucau")))));

    private Identity chair;
    private Account account;

    @BeforeEach
    void createTheAccount() {
        addNetwork(node);
        chair = fundedKey("chair");
        account = submit(creation(chair));
    }

    @Test
    void nothingOfTheNotaryIsSignedWhereItsListIsNotServed() {
        Order removal = Order.of(
                "Remove",
                MsgRemoveNotaryInfo.newBuilder()
                        .setSender(account.wallet().toString())
                        .build());
        node.on("ListNotaryInfos", call -> call.refusal(6, "unknown query path"));

        assertThatThrownBy(() -> session().notary().prepare(chair, orders -> removal))
                .hasMessageContaining("ListNotaryInfos");
        assertThatThrownBy(() -> session().voting().propose(account, removal, chair))
                .hasMessageContaining("ListNotaryInfos");
        assertThat(session()
                        .assessor()
                        .draft(account, "Remove", "", List.of(removal.message()))
                        .risks())
                .extracting(Risk::code, Risk::isSevere)
                .containsExactly(tuple(Risk.Code.UNDECODED, true));
    }

    @Test
    void citationOnAnOlderPageIsFound() {
        submit(session().voting().propose(account, PAYMENT, chair));
        propose(account, chair, 35);

        assertThat(duplicates()).singleElement().asString().startsWith("Proposal 1,");
    }

    @Test
    void refusedPageNeverPassesAsNoDuplicate() {
        propose(account, chair, 35);
        node.on(call -> asks(call, "\"start_after\":30"), call -> call.refusal(18, "try again later"));

        assertThat(duplicates()).singleElement().asString().contains("could not read all");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\"start_after\":30", "list_proposals", "reverse_proposals"})
    void listThatEndsEarlyNeverPassesAsNoDuplicate(String emptied) {
        propose(account, chair, 35);
        ByteString none = QuerySmartContractStateResponse.newBuilder()
                .setData(Bytes.utf8("{\"proposals\":[]}"))
                .build()
                .toByteString();
        node.on(call -> asks(call, emptied), call -> call.value(none));

        assertThat(duplicates()).singleElement().asString().contains("has gaps");
    }

    private static boolean asks(RpcCall call, String text) {
        return call.is("SmartContractState") && call.data().toStringUtf8().contains(text);
    }

    private List<String> duplicates() {
        return session().voting().propose(account, PAYMENT, chair).review().risks().stream()
                .filter(risk -> risk.code() == Risk.Code.DUPLICATE_INVOICE && risk.isSevere())
                .map(Risk::text)
                .toList();
    }
}
