package org.caucus.engine.abstractaccount;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.caucus.engine.Person.ALICE;
import static org.caucus.engine.Person.BOB;
import static org.caucus.engine.Person.CAROL;
import static org.caucus.protocol.Literals.json;

import com.google.protobuf.ByteString;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.caucus.chain.Outcome;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.DerivedAddresses;
import org.caucus.cosmos.Secp256k1;
import org.caucus.cosmos.UnsignedTx;
import org.caucus.cosmos.proto.abci.TxMsgData;
import org.caucus.cosmos.proto.abstractaccount.MsgRegisterAccountResponse;
import org.caucus.engine.TestChain;
import org.caucus.engine.core.Protobuf;
import org.junit.jupiter.api.Test;

class RegistrationTest extends AbstractChain {

    private static final ByteString SALT = Bytes.utf8("a");

    @Test
    void accountIsItsOwnAdminAtThePredictedAddressAndKeepsItsNumber() {
        Address predicted = predicted(SALT);
        chain.call(BOB, TestChain.payment(BOB, predicted, 5)).succeeds();
        long number = chain.account(predicted).getAccountNumber();

        List<String> events = register(ofKey(BOB).setSalt(SALT)).events();

        assertThat(events)
                .contains(
                        "d.abstractaccount.v1.EventAccountRegistered: code_id=\"%d\" contract_addr=\"%s\" creator=\"%s\""
                                .formatted(chain.codeId("key_proxy"), predicted, ALICE));
        assertThat(chain.info(predicted))
                .extracting("creator", "admin", "label")
                .containsExactly(ALICE.toString(), predicted.toString(), "abstractaccount/1");
        assertThat(account(predicted)).extracting("accountNumber", "sequence").containsExactly(number, 0L);
        assertThat(chain.balance(predicted)).isEqualTo(FUNDS + 5);
        chain.ask(predicted, "{'pubkey':{}}").answers("'%s'", key(BOB));
    }

    @Test
    void emptySaltIsTheAccountsIdWhichAFailureDoesNotUseUp() {
        register(ofKey(BOB).setSalt(SALT)).succeeds();
        register(ofKey(CAROL).setSalt(SALT)).fails("contract address already exists");

        TxMsgData data = Protobuf.parse(
                TxMsgData.parser(), register(ofKey(BOB)).succeeds().data());

        Address second = predicted(Bytes.fromHex("0000000000000002"));
        assertThat(Protobuf.parse(
                                MsgRegisterAccountResponse.parser(),
                                data.getMsgResponses(0).getValue())
                        .getAddress())
                .isEqualTo(second.toString());
        assertThat(chain.info(second).getLabel()).isEqualTo("abstractaccount/2");
    }

    @Test
    void codeMessageFundsAndSaltAreChecked() {
        register(ofKey(BOB).setCodeId(chain.codeId("wallet")))
                .fails("abstractaccount", 4, "code id 1: not an allowed wasm code ID");
        register(ofKey(BOB).setMsg(Bytes.utf8("{"))).fails("payload msg");
        register(ofKey(BOB).addFunds(Coin.of(1, "ucau").toProto())).fails("invalid coins");
        register(ofKey(BOB).setSalt(Bytes.utf8("s".repeat(65)))).fails("salt: cannot be longer than 64");
        register(ofKey(BOB).setSalt(Bytes.utf8("s".repeat(64)))).succeeds();
    }

    @Test
    void keyProxyTakesOnlyACompressedKeyOnTheCurve() {
        for (String hex : List.of("02" + "00".repeat(31) + "05", "04" + "11".repeat(32), "02" + "11".repeat(31))) {
            register(ofKey(BOB).setMsg(json("{'pubkey':'%s'}", Bytes.base64(Bytes.fromHex(hex)))))
                    .fails("public key");
        }
    }

    @Test
    void thresholdProxyTakesUpTo255DistinctKeysAndAThresholdThatTheyCanReach() {
        long code = chain.codeId("threshold_proxy");

        register(registration(code, keys(0, ALICE, BOB))).fails("from 1 to the number of keys, 2");
        register(registration(code, keys(3, ALICE, BOB))).fails("from 1 to the number of keys, 2");
        register(registration(code, keys(1, ALICE, BOB, ALICE))).fails("Keys 1 and 3 are the same");
        register(registration(code, keys(1))).fails("from 1 to 255 keys");
        register(registration(code, many(256))).fails("from 1 to 255 keys");

        Address account = register(registration(code, many(255))).created();
        UnsignedTx tx = payment(account);
        ByteString last = Bytes.fromHex("fe").concat(Secp256k1.sign(BigInteger.valueOf(255), signBytes(tx)));
        assertThat(chain.deliver(tx.withCredential(last)).outcome()).isEqualTo(Outcome.OK);
    }

    @Test
    void proxyCannotBeCalledAndOneThatIsMerelyInstantiatedIsNoAccount() {
        chain.execute(BOB, register(ofKey(BOB)).created(), "{}").fails("takes no calls");
        Address plain = chain.instantiate(ALICE, "key_proxy", "{'pubkey':'%s'}", key(BOB))
                .paying(FUNDS)
                .created();

        UnsignedTx tx = chain.draft(plain, List.of(TestChain.payment(plain, PAYEE, 1)));

        assertTurnedAway(tx.withCredential(BOB.sign(signBytes(tx))), "pubkey on account is not set");
    }

    private static ByteString many(int count) {
        return json(
                "{'pubkeys':[%s],'threshold':1}",
                IntStream.rangeClosed(1, count)
                        .mapToObj(secret -> "\""
                                + Bytes.base64(Secp256k1.publicKey(BigInteger.valueOf(secret))
                                        .bytes()) + "\"")
                        .collect(joining(",")));
    }

    private static Address predicted(ByteString salt) {
        return DerivedAddresses.predictableContract(
                Bytes.sha256(Bytes.utf8("caucus:key_proxy")), ALICE.address(), salt);
    }
}
