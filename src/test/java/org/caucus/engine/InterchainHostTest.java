package org.caucus.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.caucus.engine.Person.ALICE;

import com.google.protobuf.Any;
import com.google.protobuf.Message;
import java.util.List;
import org.caucus.chain.Query;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Anys;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.UnsignedTx;
import org.caucus.cosmos.proto.auth.QueryAccountRequest;
import org.caucus.cosmos.proto.authz.MsgRevoke;
import org.caucus.cosmos.proto.bank.MsgSend;
import org.caucus.cosmos.proto.channel.MsgRecvPacket;
import org.caucus.cosmos.proto.ica.InterchainAccount;
import org.caucus.cosmos.proto.ica.MsgModuleQuerySafe;
import org.caucus.cosmos.proto.ica.QueryParamsRequest;
import org.caucus.cosmos.proto.tx.SimulateRequest;
import org.caucus.engine.core.Protobuf;
import org.caucus.protocol.Endpoints;
import org.caucus.protocol.IbcEndpoints;
import org.junit.jupiter.api.Test;

class InterchainHostTest extends TwoChains {

    private static final String SEND = "/cosmos.bank.v1beta1.MsgSend";

    private final Address controller = fundedController(ORDERED);
    private final Address account = accountOf(controller);

    @Test
    void failingMessageUndoesThoseBeforeItAndLeavesTheChannelOpen() {
        deliver("'messages':[%s,%s]", payment(1), payment(TestChain.GIFT));

        assertHostRefused(
                5,
                "failed to execute interchain account transaction: spendable balance 999999999uhost is smaller than 1000000000uhost: insufficient funds");
        assertThat(paid()).isZero();
        assertThat(Call.eventsOf(latest(host, "recv_packet.packet_sequence"), "transfer"))
                .isEmpty();
        assertThat(latestValue(home.sandbox(), "wasm-acknowledge_packet", "error"))
                .startsWith("ABCI code: 5:");
        deliver("'messages':[%s]", payment(3));
        assertThat(paid()).isEqualTo(3);
        assertCounts(controller, 1, 1, 0);
    }

    @Test
    void allowListIsCheckedForEveryMessageBeforeAnyRuns() {
        host.setAllowList(List.of(SEND));
        assertThat(ask(host, IbcEndpoints.HOST_PARAMS, QueryParamsRequest.getDefaultInstance())
                        .getParams()
                        .getAllowMessagesList())
                .containsExactly(SEND);
        assertThat(linked.allowList()).containsExactly("*");

        deliver("'messages':[%s],'queries':[{'staking':{'bonded_denom':{}}}]", payment(2 * TestChain.GIFT));
        assertHostRefused(
                2, "message type not allowed: /ibc.applications.interchain_accounts.host.v1.MsgModuleQuerySafe");
        deliver("'messages':[%s]", payment(3));
        assertThat(paid()).isEqualTo(3);
    }

    @Test
    void allowListTakesTypeUrlsOrAStarAlone() {
        assertThatThrownBy(() -> host.setAllowList(List.of(SEND, "*")))
                .hasMessageStartingWith("Entry 2 is not a type URL");
        assertThatThrownBy(() -> host.setAllowList(List.of("MsgSend")))
                .hasMessageStartingWith("Entry 1 is not a type URL");
        assertThat(host.allowList()).containsExactly("*");
    }

    @Test
    void accountCannotSignForAnother() {
        host.faucet(PAYEE);
        deliver(MsgSend.newBuilder()
                .setFromAddress(PAYEE.toString())
                .setToAddress(account.toString())
                .addAmount(Coin.of(1, "uhost").toProto())
                .build());

        assertHostRefused(2, "unexpected signer address: expected %s, got %s".formatted(account, PAYEE));
        assertThat(paid()).isEqualTo(TestChain.GIFT);
    }

    @Test
    void eachOtherCauseHasItsCode() {
        deliver("'messages':[{'stargate':{'type_url':'/no.such.Msg','value':''}}]");
        assertHostRefused(1, "no concrete type registered for type URL /no.such.Msg");
        deliver(MsgRecvPacket.newBuilder().setSigner(account.toString()).build());
        assertHostRefused(1, "no concrete type registered for type URL /ibc.core.channel.v1.MsgRecvPacket");
        deliver(MsgRevoke.newBuilder().setGranter(account.toString()).build());
        assertHostRefused(7, "invalid route");
        deliver(MsgModuleQuerySafe.newBuilder().setSigner(account.toString()).build());
        assertHostRefused(8, "no queries provided");
        deliver("'queries':[{'stargate':{'path':'/cosmos.gov.v1.Query/Proposals','data':''}}],'messages':[]");
        assertHostRefused(8, "not module query safe: /cosmos.gov.v1.Query/Proposals: invalid request");
    }

    @Test
    void unsortedCoinsReachTheHostWhichRefusesThem() {
        deliver(
                "'messages':[{'bank':{'send':{'to_address':'%s','amount':[{'denom':'uhost','amount':'1'},{'denom':'uatom','amount':'1'}]}}}]",
                PAYEE);

        assertHostRefused(10, "invalid coins");
    }

    @Test
    void failingQueryUndoesThePacketsMessages() {
        deliver("'messages':[%s],'queries':[{'bank':{'denom_metadata':{'denom':'unheard'}}}]", payment(1));

        assertHostRefused(1, "client metadata for denom unheard");
        assertThat(paid()).isZero();
    }

    @Test
    void accountHasItsOwnTypeAndCannotBeSimulatedAs() {
        Any typed = ask(
                        host,
                        Endpoints.ACCOUNT,
                        QueryAccountRequest.newBuilder()
                                .setAddress(account.toString())
                                .build())
                .getAccount();
        UnsignedTx tx = new UnsignedTx(
                "caucus-host", 0, 0, List.of(Anys.pack(TestChain.payment(account, PAYEE, 1))), "", 0, Coins.NONE, 0);
        Query simulation = Query.latest(
                Endpoints.SIMULATE.path(),
                SimulateRequest.newBuilder()
                        .setTxBytes(tx.forSimulation())
                        .build()
                        .toByteString());

        assertThat(typed.getTypeUrl()).isEqualTo("/ibc.applications.interchain_accounts.v1.InterchainAccount");
        assertThat(Protobuf.parse(InterchainAccount.parser(), typed.getValue()).getAccountOwner())
                .isEqualTo("wasm." + controller);
        assertThat(host.query(simulation).outcome().log())
                .startsWith(
                        "cannot set public key for interchain account: interchain account does not support this action: invalid pubkey");
    }

    @Test
    void newOwnerOfTheControllerHasTheAccount() {
        home.execute(ALICE, controller, "{'update_ownership':{'transfer_ownership':{'new_owner':'%s'}}}", Person.BOB)
                .succeeds();
        home.execute(Person.BOB, controller, "{'update_ownership':'accept_ownership'}")
                .succeeds();

        send(controller, "'messages':[]").fails("Caller is not the contract's current owner");
        home.execute(Person.BOB, controller, "{'send_cosmos_msgs':{'messages':[%s]}}", payment(9))
                .succeeds();
        relayer.deliverAll();
        assertThat(paid()).isEqualTo(9);
    }

    private void deliver(Message message) {
        deliver(
                "'messages':[{'stargate':{'type_url':'%s','value':'%s'}}]",
                Anys.typeUrl(message), Bytes.base64(message.toByteString()));
    }

    private void deliver(String fields, Object... values) {
        send(controller, fields, values).succeeds();
        assertThat(relayer.deliverAll()).hasSize(2);
    }
}
