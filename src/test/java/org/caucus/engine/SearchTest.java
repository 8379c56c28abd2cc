package org.caucus.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.caucus.engine.Person.ALICE;
import static org.caucus.engine.Person.BOB;
import static org.caucus.engine.Person.CAROL;
import static org.caucus.engine.Person.ERIN;

import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.stream.IntStream;
import org.caucus.chain.Condition;
import org.caucus.chain.TxPage;
import org.caucus.chain.TxResult;
import org.caucus.chain.TxSearch;
import org.caucus.cosmos.Address;
import org.caucus.rpc.SearchSyntax;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SearchTest {

    private static final Address PAYEE = TestChain.nobody(0);

    @AutoClose
    private final TestChain chain = new TestChain();

    private final TxResult first =
            chain.call(ALICE, TestChain.payment(ALICE, PAYEE, 5)).succeeds();
    private final TxResult second = chain.call(BOB, TestChain.payment(BOB, PAYEE, 6), TestChain.payment(BOB, CAROL, 7))
            .succeeds();

    @Test
    void transactionIsFoundByEventHashOrHeight() {
        assertThat(find("transfer.recipient='%s'", PAYEE)).containsExactly(first, second);
        assertThat(find("tx.hash='%s'", second.hash())).containsExactly(second);
        assertThat(find("tx.height=%s", first.height())).containsExactly(first);
        assertThat(find("transfer.recipient='%s' AND tx.height>%s", PAYEE, first.height()))
                .containsExactly(second);
        assertThat(find("tx.height>=%s AND tx.height<%s", first.height(), second.height()))
                .containsExactly(first);
        assertThat(find("tx.acc_seq CONTAINS '%s/'", BOB)).containsExactly(second);
        assertThat(find("tx.fee EXISTS")).containsExactly(first, second);
    }

    @Test
    void conditionsMustHoldWithinOneEvent() {
        assertThat(find("transfer.recipient='%s' AND transfer.amount='6ucau'", PAYEE))
                .containsExactly(second);
        assertThat(find("transfer.recipient='%s' AND transfer.amount='7ucau'", PAYEE))
                .isEmpty();
        assertThat(find("transfer.recipient='%s' AND message.sender='%s'", PAYEE, BOB))
                .isEmpty();
    }

    @Test
    void rangeMatchesOnlyValuesThatAreNumbers() {
        assertThat(find("transfer.msg_index>0")).containsExactly(second);
        assertThat(find("transfer.amount>1")).isEmpty();
        assertThat(find("transfer.recipient<=1")).isEmpty();
    }

    @Test
    void faucetsGiftIsFoundLikeAPayment() {
        assertThat(find("transfer.recipient='%s' AND transfer.amount='1000000000ucau'", ERIN))
                .hasSize(1);
    }

    @Test
    void pagesRunInEitherDirectionAndCountAllMatches() {
        List<Condition> toPayee = List.of(Condition.equal("transfer.recipient", PAYEE));

        assertThat(chain.sandbox().search(new TxSearch(toPayee, 2, 1, false)))
                .isEqualTo(new TxPage(List.of(second), 2));
        assertThat(chain.sandbox().search(new TxSearch(toPayee, 2, 1, true))).isEqualTo(new TxPage(List.of(first), 2));
        assertThat(chain.sandbox().search(new TxSearch(toPayee, 3, 1, true))).isEqualTo(new TxPage(List.of(), 2));
    }

    @Test
    void transactionsAreCountedOnceWheneverTheirEventsWereEntered() {
        TxSearch gifts = new TxSearch(List.of(Condition.equal("transfer.recipient", PAYEE)), 1, 1, true);
        chain.sandbox().search(gifts);
        IntStream.range(0, 300).forEach(gift -> chain.sandbox().faucet(PAYEE));
        chain.reopen();

        TxPage page = chain.sandbox().search(gifts);

        assertThat(page.total()).isEqualTo(302);
        assertThat(page.transactions().get(0).height()).isEqualTo(chain.height());
    }

    @Test
    void fileFromBeforeTheCountsGainsThem() throws SQLException {
        TxSearch gifts = new TxSearch(List.of(Condition.equal("transfer.recipient", PAYEE)), 1, 5, false);
        chain.sandbox().search(gifts);
        try (java.sql.Connection file = DriverManager.getConnection("jdbc:sqlite:" + chain.file());
                Statement statement = file.createStatement()) {
            statement.executeUpdate("DROP TABLE indexed; DROP TABLE event_count; PRAGMA user_version = 1");
        }
        chain.reopen();

        assertThat(chain.sandbox().search(gifts)).isEqualTo(new TxPage(List.of(first, second), 2));
    }

    @Test
    void operandIsNeverReadAsSql() {
        List<Condition> hostile = List.of(Condition.equal("transfer.recipient", "' OR 1=1 --"));

        assertThat(chain.sandbox().search(new TxSearch(hostile, 1, 10, false)).total())
                .isZero();
        assertThat(find("transfer.recipient CONTAINS '%%'")).isEmpty();
    }

    @Test
    void searchesOfManyShapesLeaveTheChainWorking() {
        for (int exists = 0; exists < 8; exists++) {
            for (int heights = 0; heights < 8; heights++) {
                assertThat(find("tx.fee EXISTS" + " AND tx.fee EXISTS".repeat(exists)
                                + " AND tx.height>1".repeat(heights)))
                        .containsExactly(first, second);
            }
        }

        chain.call(ALICE, TestChain.payment(ALICE, PAYEE, 5)).succeeds();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "tx.height", "a.b=c", "a.b='c' AND", "a.b='c' OR a.b='d'", "a.b='c"})
    void otherQueriesDoNotParse(String query) {
        assertThatThrownBy(() -> SearchSyntax.parse(query)).hasMessageContaining("failed to parse query");
    }

    private List<TxResult> find(String query, Object... values) {
        return chain.sandbox()
                .search(new TxSearch(SearchSyntax.parse(query.formatted(values)), 1, 100, false))
                .transactions();
    }
}
