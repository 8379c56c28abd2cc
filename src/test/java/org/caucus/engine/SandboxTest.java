package org.caucus.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.caucus.engine.Person.ALICE;
import static org.caucus.engine.Person.BOB;

import com.google.protobuf.ByteString;
import java.time.Duration;
import java.util.List;
import org.caucus.chain.Block;
import org.caucus.chain.Outcome;
import org.caucus.chain.Query;
import org.caucus.chain.TxResult;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.BlockInfo;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.proto.auth.QueryAccountRequest;
import org.caucus.cosmos.proto.bank.QueryAllBalancesRequest;
import org.caucus.cosmos.proto.base.PageRequest;
import org.caucus.cosmos.proto.wasm.CodeInfoResponse;
import org.caucus.cosmos.proto.wasm.QueryCodesRequest;
import org.caucus.cosmos.proto.wasm.QueryCodesResponse;
import org.caucus.protocol.Endpoints;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SandboxTest {

    @AutoClose
    private final TestChain chain = new TestChain();

    private final Sandbox sandbox = chain.sandbox();
    private final BlockInfo start = sandbox.status().latest();

    @Test
    void newSandboxHasItsCodesAndARunningFactory() {
        Deployment deployment = sandbox.deployment();

        assertThat(sandbox.status().chainId()).isEqualTo("caucus-sandbox");
        assertThat(deployment.codeIds())
                .containsKeys("wallet", "membership", "vote", "ica_controller", "factory", "cw20");
        assertThat(chain.ask(deployment.factory(), "{'get_factory_state':[]}")
                        .value()
                        .get("vote_code_id")
                        .asLong())
                .isEqualTo(chain.codeId("vote"));
        assertThat(codes(PageRequest.newBuilder()).getCodeInfosList())
                .extracting(CodeInfoResponse::getDataHash)
                .doesNotHaveDuplicates();
    }

    @Test
    void eachTransactionHasABlockOfItsOwnAndTimeNeverRunsBackwards() {
        chain.clock().advance(Duration.ofDays(-1));

        TxResult result = chain.call(ALICE, TestChain.payment(ALICE, BOB, 1)).succeeds();

        Block block = sandbox.block(start.height() + 1).orElseThrow();
        assertThat(block.transactions()).containsExactly(result.transaction());
        assertThat(block.info().time()).isAfter(start.time());
        assertThat(sandbox.block(start.height() + 2)).isEmpty();
        assertThat(sandbox.block(0)).isEmpty();
    }

    @Test
    void emptyBlockComesEveryFiveSecondsAndNeverChanges() {
        chain.clock().advance(Duration.ofSeconds(4));
        assertThat(chain.height()).isEqualTo(start.height());
        chain.clock().advance(Duration.ofSeconds(13));
        assertThat(sandbox.status().latest())
                .isEqualTo(new BlockInfo(start.height() + 3, start.time().plusSeconds(15)));
        Block empty = sandbox.block(start.height() + 2).orElseThrow();

        chain.call(ALICE, TestChain.payment(ALICE, BOB, 1)).succeeds();
        sandbox.advanceClock(Duration.ofDays(1));

        assertThat(empty.transactions()).isEmpty();
        assertThat(empty.info().time()).isEqualTo(start.time().plusSeconds(10));
        assertThat(sandbox.block(start.height() + 2)).contains(empty);
    }

    @Test
    void advancedClockBringsItsBlocksAndStaysAheadAfterReopening() {
        BlockInfo advanced = sandbox.advanceClock(Duration.ofDays(7));
        assertThat(advanced.time())
                .isBetween(
                        start.time().plus(Duration.ofDays(7)),
                        start.time().plus(Duration.ofDays(7)).plusSeconds(1));
        assertThat(advanced.height() - start.height()).isBetween(120_960L, 120_961L);

        chain.reopen();
        chain.clock().advance(Duration.ofSeconds(5));

        assertThat(chain.sandbox().status().latest().time())
                .isEqualTo(advanced.time().plusSeconds(5));
    }

    @ParameterizedTest
    @ValueSource(longs = {0, -1, 300L * 365 * 86_400, Long.MAX_VALUE})
    void clockMovesOnlyForwardAndNotPastItsEnd(long seconds) {
        assertThatThrownBy(() -> sandbox.advanceClock(Duration.ofSeconds(seconds)))
                .isInstanceOf(BadValueException.class);
        assertThat(sandbox.status().latest()).isEqualTo(start);
    }

    @Test
    void faucetMintsAThousandTokensEachTimeForThisChainOnly() {
        long supply = chain.supply();

        assertThat(sandbox.faucet(ALICE.address())).hasToString("1000000000ucau");

        assertThat(chain.balance(ALICE)).isEqualTo(2_000_000_000);
        assertThat(chain.supply()).isEqualTo(supply + 1_000_000_000);
        assertThatThrownBy(() -> sandbox.faucet(Address.parse(TestChain.FOREIGN)))
                .hasMessageContaining("another chain");
    }

    @Test
    void recordOfAGiftCannotBeBroadcast() {
        ByteString gift =
                sandbox.block(start.height()).orElseThrow().transactions().get(0);

        assertThat(sandbox.broadcast(gift).isOk()).isFalse();
        assertThat(sandbox.status().latest()).isEqualTo(start);
    }

    @Test
    void unknownAccountIsNotFoundInTheWordsThatClientsLookFor() {
        QueryAccountRequest request = QueryAccountRequest.newBuilder()
                .setAddress(TestChain.nobody(1).toString())
                .build();

        Outcome outcome = chain.attempt(Endpoints.ACCOUNT, request).outcome();

        assertThat(outcome.code()).isEqualTo(22);
        assertThat(outcome.log()).contains("rpc error: code = NotFound");
    }

    @Test
    void queryIsRefusedForAMissingModuleAnOldHeightOrAProof() {
        String path = "/cosmos.auth.v1beta1.Query/Bech32Prefix";

        assertThat(sandbox.query(Query.latest("/cosmos.gov.v1.Query/Params", ByteString.EMPTY))
                        .outcome())
                .isEqualTo(new Outcome(6, "sdk", "unknown query path: unknown request"));
        assertThat(sandbox.query(new Query(path, ByteString.EMPTY, 1, false))
                        .outcome()
                        .code())
                .isEqualTo(26);
        assertThat(sandbox.query(new Query(path, ByteString.EMPTY, 0, true))
                        .outcome()
                        .log())
                .contains("no proofs");
        assertThat(sandbox.query(new Query(path, ByteString.EMPTY, start.height(), false))
                        .value()
                        .toStringUtf8())
                .endsWith("caucus");
    }

    @Test
    void allBalancesAreSortedByDenomination() {
        chain.mint(ALICE, Coin.of(7, "uatom"));

        QueryAllBalancesRequest request = QueryAllBalancesRequest.newBuilder()
                .setAddress(ALICE.toString())
                .build();

        assertThat(Coins.fromProto(chain.query(Endpoints.ALL_BALANCES, request).getBalancesList()))
                .hasToString("7uatom,1000000000ucau");
    }

    @Test
    void listsArePagedByKeyOrOffsetInEitherDirection() {
        QueryCodesResponse first = codes(PageRequest.newBuilder().setLimit(2).setCountTotal(true));
        PageRequest.Builder next = PageRequest.newBuilder()
                .setLimit(2)
                .setKey(first.getPagination().getNextKey());

        assertThat(ids(first)).containsExactly(1L, 2L);
        assertThat(first.getPagination().getTotal())
                .isEqualTo(sandbox.deployment().codeIds().size());
        assertThat(ids(codes(next))).containsExactly(3L, 4L);
        assertThat(ids(codes(next.setReverse(true)))).containsExactly(3L, 2L);
        assertThat(ids(codes(PageRequest.newBuilder().setLimit(1).setOffset(4))))
                .containsExactly(5L);
        assertThat(codes(PageRequest.newBuilder().setLimit(-1)).getPagination().getNextKey())
                .isEmpty();
    }

    private QueryCodesResponse codes(PageRequest.Builder page) {
        return chain.query(
                Endpoints.CODES,
                QueryCodesRequest.newBuilder().setPagination(page).build());
    }

    private static List<Long> ids(QueryCodesResponse response) {
        return response.getCodeInfosList().stream()
                .map(CodeInfoResponse::getCodeId)
                .toList();
    }
}
