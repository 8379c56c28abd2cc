package org.caucus.wallet.history;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
import org.caucus.rpc.mock.Mishap;
import org.caucus.rpc.mock.MockNode;
import org.caucus.rpc.mock.RpcCall;
import org.caucus.wallet.RemoteScenario;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.review.Note;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Nodes that cannot give all of a history. */
class ShortHistoryTest extends RemoteScenario {
    private static final String SEARCH = "tx_search";

    private Identity chair;
    private Account account;

    @BeforeEach
    void createAccount() {
        addNetwork(node);
        chair = fundedKey("chair");
        account = submit(creation(chair));
        chain.faucet(account.wallet());
    }

    private History read() {
        return session().histories().read(account, progress -> {});
    }

    private void searchesFindNothing(String key) {
        node.on(
                call -> call.is(SEARCH) && call.param("query").matches(key + ".*"),
                call -> call.result("{'txs':[],'total_count':'0'}"));
    }

    @Test
    void everyPageIsReadAndOneThatIsRefusedIsNamed(@TempDir Path files) throws IOException {
        IntStream.range(0, 104).forEach(gift -> chain.faucet(account.wallet()));
        node.once(SEARCH, MockNode.suffer(Mishap.tooManyRequests("2")));
        History whole = read();
        node.on(
                call -> call.is(SEARCH) && call.param("page").equals("2"),
                MockNode.suffer(Mishap.tooManyRequests("2")));
        History cut = read();
        cut.exportTo(files.resolve("cut.csv"));

        assertThat(whole.entries()).hasSize(105);
        assertThat(whole.gaps()).isEmpty();
        assertThat(cut.entries()).hasSize(100);
        assertThat(cut.summary()).contains("incomplete");
        assertThat(cut.gaps())
                .anyMatch(gap -> gap.startsWith("Page 2 of a search is missing"))
                .anyMatch(gap -> gap.startsWith("The account holds 5,000 CAU more"));
        assertThat(Files.readAllLines(files.resolve("cut.csv")).get(1)).startsWith(",,incomplete,");
    }

    @Test
    void nodeWithoutAnIndexSaysSoAfterOneSearch() {
        node.on(SEARCH, call -> call.error("transaction indexing is disabled"));

        assertThat(read().gaps()).first().asString().contains("keeps no index");
        assertThat(node.calls(SEARCH)).hasSize(1);
    }

    @Test
    void prunedIndexShowsEvenWhereTheBalanceAddsUp() {
        searchesFindNothing("instantiate");

        assertThat(read().gaps()).singleElement().asString().contains("does not go back to the account's creation");
    }

    @Test
    void proposalWithoutItsTransactionIsAGap() {
        propose(account, chair, 2);
        searchesFindNothing("wasm");

        assertThat(read().gaps()).containsExactly("No transaction was found that proposed 2 of the proposals.");
    }

    @Test
    void fundsThatNoTransactionExplainsAreAGap() {
        searchesFindNothing("(coin|transfer)");

        assertThat(read().gaps()).singleElement().asString().contains("1,000 CAU more", "unbonding");
    }

    @Test
    void nodeThatRepeatsAPageIsNotAskedForEver() {
        node.on(call -> call.is(SEARCH) && call.param("query").startsWith("coin_received"), call -> {
            ((ObjectNode) call.json().path("params")).put("page", "1");
            return call.forwardWith("/result", "total_count", "500");
        });

        assertThat(read().gaps()).containsExactly("The node counts 500 transactions in a search, and gave 1.");
    }

    @Test
    void entryOfAPrunedBlockStaysWithoutItsTime() {
        node.on("block", call -> call.error("height 5 is not available, lowest height is 900"));

        History history = read();

        assertThat(history.entries()).singleElement().extracting(Entry::time).isEqualTo(Optional.empty());
        assertThat(history.gaps()).singleElement().asString().contains("did not give 1 block");
    }

    @Test
    void paymentThatArrivesDuringTheReadingIsNoGap() {
        node.once(SEARCH, call -> {
            chain.faucet(account.wallet());
            return call.forward();
        });

        History history = read();

        assertThat(history.entries()).hasSize(2);
        assertThat(history.gaps()).isEmpty();
    }

    @Test
    void contractThatIsNoTokenCannotAddATransfer() {
        node.on(call -> call.is(SEARCH), call -> {
            ObjectNode answer = call.forward();
            answer.findValues("tx_result")
                    .forEach(tx -> tx.withArrayProperty("events")
                            .add(RpcCall.object("""
                    {'type':'wasm','attributes':[{'key':'_contract_address','value':'%s'},{'key':'action','value':'transfer'},
                     {'key':'to','value':'%s'},{'key':'amount','value':'9'}]}""".formatted(account.group(), account.wallet()))));
            return answer;
        });

        History history = read();

        assertThat(history.entries()).extracting(Entry::amount).containsExactly("+1,000 CAU");
        assertThat(history.notes())
                .singleElement()
                .extracting(Note::text)
                .asString()
                .contains("left out");
    }
}
