package org.caucus.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caucus.engine.Person.ALICE;

import java.time.Duration;
import java.util.Map;
import org.caucus.chain.TxResult;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Token;
import org.caucus.cosmos.proto.bank.QuerySupplyOfRequest;
import org.caucus.cosmos.proto.ibc.Denom;
import org.caucus.cosmos.proto.ibc.DenomTrace;
import org.caucus.cosmos.proto.ibc.Height;
import org.caucus.cosmos.proto.ibc.Hop;
import org.caucus.cosmos.proto.ibc.MsgTransfer;
import org.caucus.cosmos.proto.ibc.QueryDenomTracesRequest;
import org.caucus.cosmos.proto.ibc.QueryDenomsRequest;
import org.caucus.engine.core.ChainSpec;
import org.caucus.engine.transfer.Transfers;
import org.caucus.protocol.Endpoints;
import org.caucus.protocol.cw.Timestamp;
import org.junit.jupiter.api.Test;

class TransfersTest extends TwoChains {

    /** {@code printf transfer/channel-0/ucau | sha256sum} */
    private static final String VOUCHER = "ibc/49059EBCCD867B7C390CAB82EF5AEFBE74D798402CEB8A8B3205DD0EC123CBA0";

    /** The escrow of channel-0 on the Cosmos Hub, as on every chain. */
    private static final Address ESCROW = Address.of(
            "caucus",
            Address.parse("cosmos1a53udazy8ayufvy0s434pfwjcedzqv34kvz9tw").bytes());

    private static final String BACK =
            "'messages':[{'ibc':{'transfer':{'channel_id':'channel-0','to_address':'%s','amount':{'denom':'%s','amount':'%d'},'timeout':{'block':null,'timestamp':'%d'}}}}]";
    private static final Address FRIEND = TestChain.nobody(2);

    @Test
    void coinsGoThereAsVouchersAndComeBackAsThemselves() {
        Address controller = fundedController(UNORDERED);
        Address account = accountOf(controller);

        TxResult sent =
                home.call(ALICE, transfer(account, 100).setMemo("R&D").build()).succeeds();
        relayer.deliverAll();
        assertThat(packetOf(sent))
                .isEqualTo(
                        "{\"denom\":\"ucau\",\"amount\":\"100\",\"sender\":\"%s\",\"receiver\":\"%s\",\"memo\":\"R\\u0026D\"}"
                                .formatted(ALICE, account));
        assertThat(lastAcknowledgement()).isEqualTo("{\"result\":\"AQ==\"}");
        assertThat(held(host, account, VOUCHER)).isEqualTo(100);
        assertVouchersAreBacked(100);

        send(controller, BACK, FRIEND, VOUCHER, 30, inAnHour()).succeeds();
        relayer.deliverAll();
        assertThat(home.balance(FRIEND)).isEqualTo(30);
        assertVouchersAreBacked(70);
        assertThat(home.supply()).isEqualTo(Person.values().length * TestChain.GIFT + TestChain.GENESIS_STAKE);
        home.assertSupplyIsWhatAllHold();
    }

    @Test
    void voucherIsListedWithItsTrace() {
        home.call(ALICE, transfer(PAYEE, 1).build()).succeeds();
        relayer.deliverAll();

        assertThat(Transfers.voucherOf(ChainSpec.HOME.feeToken())).isEqualTo(new Token(VOUCHER, "CAU", 6));
        assertThat(ask(host, Endpoints.IBC_DENOMS, QueryDenomsRequest.getDefaultInstance())
                        .getDenomsList())
                .containsExactly(Denom.newBuilder()
                        .setBase("ucau")
                        .addTrace(Hop.newBuilder().setPortId("transfer").setChannelId("channel-0"))
                        .build());
        assertThat(ask(host, Endpoints.IBC_DENOM_TRACES, QueryDenomTracesRequest.getDefaultInstance())
                        .getDenomTracesList())
                .containsExactly(DenomTrace.newBuilder()
                        .setPath("transfer/channel-0")
                        .setBaseDenom("ucau")
                        .build());
    }

    @Test
    void refusedAndLateTransfersAreRefunded() {
        home.call(ALICE, transfer(FRIEND, 5).build()).succeeds();
        relayer.deliverAll();
        assertThat(lastAcknowledgement()).contains("ABCI code: 5");

        MsgTransfer.Builder byHeight = transfer(PAYEE, 6)
                .clearTimeoutTimestamp()
                .setTimeoutHeight(Height.newBuilder().setRevisionHeight(20));
        home.call(ALICE, byHeight.build(), transfer(PAYEE, 7).build()).succeeds();
        assertThat(home.balance(ESCROW)).isEqualTo(13);
        linked.advanceClock(Duration.ofHours(2));

        assertThat(home.balance(ALICE)).isEqualTo(TestChain.GIFT - 2 * TestChain.FEE);
        assertVouchersAreBacked(0);
    }

    @Test
    void vouchersThatCannotGoHomeAreMintedAgain() {
        Address controller = fundedController(UNORDERED);
        home.call(ALICE, transfer(accountOf(controller), 100).build()).succeeds();
        send(controller, BACK, ChainSpec.HOME.moduleAddress("distribution"), VOUCHER, 30, inAnHour())
                .succeeds();
        relayer.deliverAll();

        assertThat(latestValue(home.sandbox(), "ibccallbackerror-fungible_token_packet", "ibccallbackerror-error"))
                .contains("is not allowed to receive funds");
        assertThat(held(host, accountOf(controller), VOUCHER)).isEqualTo(100);
        assertVouchersAreBacked(100);
    }

    @Test
    void badTransferTakesNothing() {
        Address controller = fundedController(UNORDERED);
        Map.of(
                        transfer(PAYEE, 0), "invalid coins",
                        transfer(PAYEE, 2 * TestChain.GIFT), "insufficient funds",
                        transfer(" ", 1), "missing recipient address",
                        transfer(PAYEE, 2).clearTimeoutTimestamp(), "cannot both be 0",
                        transfer(PAYEE, 3).setTimeoutTimestamp(1), "timeout elapsed",
                        transfer(PAYEE, 4).setSourceChannel("channel-1"), "channel not found",
                        transfer(PAYEE, 5).setSourcePort("wasm." + controller).setSourceChannel("channel-1"),
                                "channel not found",
                        transfer(PAYEE, 6).setToken(Coin.of(1, VOUCHER).toProto()), "denomination not found")
                .forEach((message, error) -> home.call(ALICE, message.build()).fails(error));

        assertThat(relayer.waiting()).isEmpty();
        assertVouchersAreBacked(0);
    }

    private void assertVouchersAreBacked(long amount) {
        assertThat(home.balance(ESCROW)).isEqualTo(amount);
        assertThat(ask(
                                host,
                                Endpoints.SUPPLY_OF,
                                QuerySupplyOfRequest.newBuilder()
                                        .setDenom(VOUCHER)
                                        .build())
                        .getAmount()
                        .getAmount())
                .isEqualTo(Long.toString(amount));
    }

    private MsgTransfer.Builder transfer(Object receiver, long ucau) {
        return MsgTransfer.newBuilder()
                .setSourcePort("transfer")
                .setSourceChannel("channel-0")
                .setSender(ALICE.toString())
                .setReceiver(receiver.toString())
                .setToken(Coin.of(ucau, "ucau").toProto())
                .setTimeoutTimestamp(inAnHour());
    }

    private long inAnHour() {
        return Timestamp.of(home.clock().instant().plusSeconds(3_600)).nanos().longValueExact();
    }
}
