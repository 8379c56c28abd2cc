package org.caucus.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.caucus.engine.Person.ALICE;
import static org.caucus.engine.TestChain.FEE;
import static org.caucus.engine.TestChain.GIFT;

import com.google.protobuf.Message;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Decimal;
import org.caucus.cosmos.GasPrice;
import org.caucus.cosmos.Token;
import org.caucus.cosmos.proto.base.PageRequest;
import org.caucus.cosmos.proto.staking.MsgBeginRedelegate;
import org.caucus.cosmos.proto.staking.QueryDelegationRequest;
import org.caucus.cosmos.proto.staking.QueryValidatorsRequest;
import org.caucus.cosmos.proto.staking.QueryValidatorsResponse;
import org.caucus.cosmos.proto.tx.SimulateRequest;
import org.caucus.engine.core.ChainSpec;
import org.caucus.protocol.Endpoints;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.stake.Stakes;
import org.caucus.wallet.stake.Validator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StakingTest {

    private static final Duration UNBONDING = Duration.ofDays(21);
    private static final Address BONDED = ChainSpec.HOME.moduleAddress("bonded_tokens_pool");
    private static final Address NOT_BONDED = ChainSpec.HOME.moduleAddress("not_bonded_tokens_pool");

    @AutoClose
    private final TestChain chain = new TestChain();

    private final Address large = chain.validator("Large");
    private final Address medium = chain.validator("Medium");
    private final Address small = chain.validator("Small");
    private final Address jailed = chain.validator("Jailed");

    @AfterEach
    void poolsHoldExactlyWhatIsStakedAndUnbonding() {
        Map<Boolean, Long> staked = chain.stakes().validators().stream()
                .collect(Collectors.partitioningBy(
                        Validator::active,
                        Collectors.summingLong(
                                validator -> validator.tokens().amount().longValueExact())));
        long unbonding = unbonding().stream().mapToLong(Long::longValue).sum();

        assertThat(chain.balance(BONDED)).isEqualTo(staked.get(true));
        assertThat(chain.balance(NOT_BONDED)).isEqualTo(staked.get(false) + unbonding);
        chain.assertSupplyIsWhatAllHold();
    }

    @Test
    void validatorsAreListedWithTheActiveAndLargestFirst() {
        assertThat(chain.stakes().validators())
                .extracting(
                        Validator::moniker,
                        Validator::active,
                        Validator::jailed,
                        validator -> validator.commission().percent())
                .containsExactly(
                        tuple("Large validator", true, false, "5%"),
                        tuple("Medium validator", true, false, "10%"),
                        tuple("Small validator", true, false, "20%"),
                        tuple("Jailed validator", false, true, "5%"));
    }

    @Test
    void validatorsAreFilteredBeforeTheyArePaged() {
        var request = QueryValidatorsRequest.newBuilder().setStatus("BOND_STATUS_BONDED");
        QueryValidatorsResponse first = chain.query(
                Endpoints.VALIDATORS,
                request.setPagination(PageRequest.newBuilder().setLimit(2).setCountTotal(true))
                        .build());
        QueryValidatorsResponse rest = chain.query(
                Endpoints.VALIDATORS,
                request.setPagination(PageRequest.newBuilder()
                                .setKey(first.getPagination().getNextKey()))
                        .build());

        assertThat(first.getPagination().getTotal()).isEqualTo(3);
        assertThat(List.of(first.getValidatorsCount(), rest.getValidatorsCount()))
                .containsExactly(2, 1);
    }

    @Test
    void chainOfAnotherSpecStakesItsOwnTokenUnderItsOwnPrefix(@TempDir Path folder) {
        ChainSpec spec = new ChainSpec(
                "other", "host", new Token("uhost", "HOST", 6), new GasPrice(Decimal.ONE, "uhost"), "its-peer");
        try (Sandbox other = Sandbox.open(folder.resolve("other.db"), spec, chain.clock())) {
            Validator first = new Stakes(new Node(other)).validators().get(0);

            assertThat(first.operator().prefix()).isEqualTo("hostvaloper");
            assertThat(first.tokens()).isEqualTo(Coin.of(100_000_000, "uhost"));
        }
    }

    @Test
    void delegationMovesCoinsWithoutATransferEvent() {
        assertThat(chain.delegate(ALICE, large, 70).events())
                .containsExactly(
                        "coin_spent: spender=%s amount=70ucau".formatted(ALICE),
                        "coin_received: receiver=%s amount=70ucau".formatted(BONDED),
                        "delegate: validator=%s delegator=%s amount=70ucau new_shares=70.000000000000000000"
                                .formatted(large, ALICE));

        QueryDelegationRequest request = QueryDelegationRequest.newBuilder()
                .setDelegatorAddr(ALICE.toString())
                .setValidatorAddr(large.toString())
                .build();
        assertThat(chain.query(Endpoints.DELEGATION, request)
                        .getDelegationResponse()
                        .getDelegation()
                        .getShares())
                .isEqualTo("70000000000000000000");
    }

    @Test
    void badDelegationsFailWithTheCodesOfTheSdk() {
        chain.delegate(ALICE, large, 0).fails("sdk", 18, "invalid delegation amount: invalid request");
        chain.delegate(ALICE, ALICE, 5).fails("invalid validator address");
        chain.delegate(ALICE, Address.of("caucusvaloper", ALICE.address().bytes()), 5)
                .fails("staking", 3, "validator does not exist");
        chain.delegate(ALICE, large, GIFT).fails("failed to delegate");
        chain.undelegate(ALICE, large, 5).fails("staking", 19, "no delegation for (address, validator) tuple");

        assertThat(chain.stakes().of(ALICE.address())).isEmpty();
    }

    @Test
    void eachUnbondingIsPaidWhenItsOwnTimeHasCome() {
        chain.delegate(ALICE, jailed, 100).succeeds();
        chain.undelegate(ALICE, jailed, 30).succeeds();
        chain.pass(Duration.ofDays(1));
        chain.undelegate(ALICE, jailed, 70).succeeds();
        long rest = GIFT - 3 * FEE - 100;
        assertThat(chain.stakes().of(ALICE.address())).isEmpty();

        chain.pass(Duration.ofDays(20).minusSeconds(10));
        assertThat(chain.balance(ALICE)).isEqualTo(rest);
        assertThat(unbonding()).containsExactly(30L, 70L);

        chain.pass(Duration.ofSeconds(10));
        assertThat(chain.balance(ALICE)).isEqualTo(rest + 30);

        chain.reopen();
        chain.sandbox().advanceClock(Duration.ofDays(1));
        assertThat(chain.balance(ALICE)).isEqualTo(rest + 100);
        assertThat(unbonding()).isEmpty();
    }

    @Test
    void firstBlockAfterTheUnbondingTimeCanSpendTheCoinsAndSoCanItsSimulation() {
        chain.delegate(ALICE, jailed, GIFT / 2).succeeds();
        chain.undelegate(ALICE, jailed, GIFT / 2).succeeds();
        chain.pass(UNBONDING.minusSeconds(3));
        chain.sandbox().faucet(Person.BOB.address());
        chain.pass(Duration.ofSeconds(3));
        Call spending = chain.call(ALICE, TestChain.payment(ALICE, Person.BOB, GIFT - 3 * FEE));

        chain.query(
                Endpoints.SIMULATE,
                SimulateRequest.newBuilder()
                        .setTxBytes(spending.draft().forSimulation())
                        .build());
        assertThat(unbonding()).hasSize(1);
        spending.succeeds();
    }

    @Test
    void sevenUnbondingsAtOnceAreTheMostAndThoseOfOneBlockCountAsOne() {
        chain.delegate(ALICE, large, 100).succeeds();
        Message one = chain.undelegate(ALICE, large, 1).messages().get(0);
        chain.call(ALICE, one, one).succeeds();
        IntStream.range(0, 6).forEach(unused -> chain.call(ALICE, one).succeeds());

        chain.call(ALICE, one)
                .fails("staking", 27, "too many unbonding delegation entries for (delegator, validator) tuple");
        assertThat(unbonding()).containsExactly(2L, 1L, 1L, 1L, 1L, 1L, 1L);

        chain.pass(UNBONDING);
        chain.call(ALICE, one).succeeds();
    }

    @Test
    void stakeThatHasMovedCannotMoveOnUntilTheUnbondingTimeHasPassed() {
        chain.delegate(ALICE, large, 100).succeeds();
        redelegate(large, medium, 60).succeeds();

        assertThat(chain.stakes().of(ALICE.address()))
                .extracting(
                        stake -> stake.validator().operator(),
                        stake -> stake.staked().toString())
                .containsExactlyInAnyOrder(tuple(large, "40ucau"), tuple(medium, "60ucau"));
        assertThat(redelegate(medium, small, 1).send().outcome().code()).isEqualTo(32);
        chain.undelegate(ALICE, medium, 1).succeeds();

        chain.pass(UNBONDING);
        redelegate(medium, small, 1).succeeds();
    }

    @Test
    void sevenMovesBetweenTwoValidatorsAreTheMost() {
        chain.delegate(ALICE, large, 100).succeeds();
        IntStream.range(0, 7).forEach(unused -> redelegate(large, medium, 1).succeeds());

        redelegate(large, medium, 1)
                .fails(
                        "staking",
                        33,
                        "too many redelegation entries for (delegator, src-validator, dst-validator) tuple");
        redelegate(large, jailed, 1).succeeds();
    }

    @Test
    void moveFromAnUnbondedValidatorIsCompleteAtOnce() {
        chain.delegate(ALICE, jailed, 100).succeeds();

        assertThat(redelegate(jailed, medium, 100).events())
                .last()
                .asString()
                .endsWith("completion_time=0001-01-01T00:00:00Z");
        redelegate(medium, small, 100).succeeds();
    }

    private Call redelegate(Address from, Address to, long ucau) {
        return chain.call(
                ALICE,
                MsgBeginRedelegate.newBuilder()
                        .setDelegatorAddress(ALICE.toString())
                        .setValidatorSrcAddress(from.toString())
                        .setValidatorDstAddress(to.toString())
                        .setAmount(Coin.of(ucau, "ucau").toProto())
                        .build());
    }

    private List<Long> unbonding() {
        return chain.stakes().unbonding(ALICE.address()).stream()
                .map(entry -> entry.amount().amount().longValueExact())
                .toList();
    }
}
