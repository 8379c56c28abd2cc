package org.caucus.engine.abstractaccount;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.caucus.engine.Person.ALICE;
import static org.caucus.protocol.Literals.json;

import com.google.protobuf.Any;
import com.google.protobuf.ByteString;
import com.google.protobuf.Message;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.chain.Outcome;
import org.caucus.chain.SandboxControls;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Anys;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.UnsignedTx;
import org.caucus.cosmos.proto.abstractaccount.AbstractAccount;
import org.caucus.cosmos.proto.abstractaccount.MsgRegisterAccount;
import org.caucus.cosmos.proto.auth.QueryAccountRequest;
import org.caucus.engine.Call;
import org.caucus.engine.Person;
import org.caucus.engine.TestChain;
import org.caucus.engine.core.Protobuf;
import org.caucus.engine.store.KvStore;
import org.caucus.protocol.Endpoints;
import org.caucus.protocol.abstractaccount.Decree;
import org.junit.jupiter.api.AutoClose;

/** A sandbox, and the steps that tests of abstract accounts share. Credentials are put together here, byte by byte. */
abstract class AbstractChain {

    static final Address PAYEE = TestChain.nobody(0);
    static final long FUNDS = 10_000_000;

    @AutoClose
    final TestChain chain = new TestChain();

    static String key(Person person) {
        return Bytes.base64(person.publicKey().bytes());
    }

    static ByteString keys(int threshold, Person... people) {
        return json(
                "{'pubkeys':[%s],'threshold':%d}",
                Stream.of(people).map(person -> "\"" + key(person) + "\"").collect(joining(",")), threshold);
    }

    static ByteString record(int index, Person person, UnsignedTx tx) {
        return ByteString.copyFrom(new byte[] {(byte) index}).concat(person.sign(signBytes(tx)));
    }

    static ByteString signBytes(UnsignedTx tx) {
        return tx.signDoc(Optional.empty()).toByteString();
    }

    MsgRegisterAccount.Builder registration(long codeId, ByteString message) {
        return MsgRegisterAccount.newBuilder()
                .setSender(ALICE.toString())
                .setCodeId(codeId)
                .setMsg(message)
                .addFunds(Coin.of(FUNDS, "ucau").toProto());
    }

    MsgRegisterAccount.Builder ofKey(Person person) {
        return registration(chain.codeId("key_proxy"), json("{'pubkey':'%s'}", key(person)));
    }

    Call register(MsgRegisterAccount.Builder message) {
        return chain.call(ALICE, message.build());
    }

    /** Makes Alice the authority, and has her send it. */
    Call decree(Decree decree) {
        chain.sandbox().grantRole(SandboxControls.Role.ABSTRACT_ACCOUNT_AUTHORITY, ALICE.address());
        return chain.call(ALICE, decree.sentBy(ALICE.address()));
    }

    AbstractAccount account(Address address) {
        Any packed = chain.query(
                        Endpoints.ACCOUNT,
                        QueryAccountRequest.newBuilder()
                                .setAddress(address.toString())
                                .build())
                .getAccount();
        assertThat(packed.getTypeUrl()).isEqualTo("/d.abstractaccount.v1.AbstractAccount");
        return Protobuf.parse(AbstractAccount.parser(), packed.getValue());
    }

    UnsignedTx draft(Address sender, Message... messages) {
        AbstractAccount account = account(sender);
        return new UnsignedTx(
                "caucus-sandbox",
                account.getAccountNumber(),
                account.getSequence(),
                Stream.of(messages).map(Anys::pack).toList(),
                "",
                0,
                Coins.of(Coin.of(TestChain.FEE, "ucau")),
                TestChain.GAS);
    }

    UnsignedTx payment(Address sender) {
        return draft(sender, TestChain.payment(sender, PAYEE, 7));
    }

    /** It gets into no block, and leaves nothing behind. */
    void assertTurnedAway(ByteString transaction, String words) {
        List<KvStore.Entry> before = chain.state("");
        Outcome outcome = chain.sandbox().broadcast(transaction);
        assertThat(outcome.code()).isNotZero();
        assertThat(outcome.log()).contains(words);
        assertThat(chain.state("")).isEqualTo(before);
    }
}
