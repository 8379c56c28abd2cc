package org.caucus.engine.abstractaccount;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caucus.engine.Person.ALICE;
import static org.caucus.engine.Person.BOB;
import static org.caucus.engine.Person.CAROL;
import static org.caucus.engine.Person.DAVE;

import com.google.protobuf.Any;
import com.google.protobuf.ByteString;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.caucus.chain.Outcome;
import org.caucus.chain.TxResult;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Anys;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.UnsignedTx;
import org.caucus.cosmos.proto.abstractaccount.NilPubKey;
import org.caucus.cosmos.proto.tx.AuthInfo;
import org.caucus.cosmos.proto.tx.SignDoc;
import org.caucus.cosmos.proto.tx.SignMode;
import org.caucus.cosmos.proto.tx.SimulateRequest;
import org.caucus.cosmos.proto.tx.TxRaw;
import org.caucus.engine.Person;
import org.caucus.engine.TestChain;
import org.caucus.engine.core.Protobuf;
import org.caucus.protocol.Endpoints;
import org.junit.jupiter.api.Test;

class AuthenticationTest extends AbstractChain {

    private final Address single = register(ofKey(BOB)).created();
    private final Address shared = register(registration(chain.codeId("threshold_proxy"), keys(2, ALICE, BOB, CAROL)))
            .created();

    @Test
    void keysSignatureSendsOnceAndTheAccountPays() {
        ByteString signed = byBob(payment(single));

        assertThat(chain.deliver(signed).outcome()).isEqualTo(Outcome.OK);

        assertThat(chain.balance(PAYEE)).isEqualTo(7);
        assertThat(chain.balance(single)).isEqualTo(FUNDS - 7 - TestChain.FEE);
        assertThat(chain.balance(BOB)).isEqualTo(TestChain.GIFT);
        assertThat(account(single).getSequence()).isEqualTo(1);
        assertTurnedAway(signed, "account sequence mismatch, expected 1, got 0");
    }

    @Test
    void signatureOfAnotherKeyOrOverOtherBytesCostsNothing() {
        UnsignedTx tx = payment(single);
        SignDoc doc = tx.signDoc(Optional.empty());

        assertTurnedAway(
                tx.withCredential(ALICE.sign(signBytes(tx))), "before_tx: The signature of key 1 is not valid");
        assertTurnedAway(tx.withCredential(ByteString.EMPTY), "Too few signatures");
        for (SignDoc.Builder other : List.of(
                doc.toBuilder().setChainId("other"), doc.toBuilder().setAccountNumber(doc.getAccountNumber() + 1))) {
            assertTurnedAway(tx.withCredential(BOB.sign(other.build().toByteString())), "not valid");
        }
    }

    @Test
    void anyTwoOfThreeKeysSendAndSoDoAllThree() {
        List<Person> keys = List.of(ALICE, BOB, CAROL);
        for (List<Integer> indexes : List.of(List.of(0, 1), List.of(0, 2), List.of(1, 2), List.of(0, 1, 2))) {
            UnsignedTx tx = payment(shared);
            chain.deliver(tx.withCredential(ByteString.copyFrom(indexes.stream()
                    .map(index -> record(index, keys.get(index), tx))
                    .toList())));
        }

        assertThat(chain.balance(PAYEE)).isEqualTo(4 * 7);
    }

    @Test
    void thresholdNeedsEnoughAscendingRecordsThatAreAllValid() {
        UnsignedTx tx = payment(shared);
        ByteString alice = record(0, ALICE, tx);
        ByteString bob = record(1, BOB, tx);

        assertTurnedAway(tx.withCredential(alice), "got 1, need 2");
        assertTurnedAway(tx.withCredential(alice.concat(alice)), "do not ascend");
        assertTurnedAway(tx.withCredential(bob.concat(alice)), "do not ascend");
        assertTurnedAway(tx.withCredential(alice.concat(record(1, ALICE, tx))), "key 2 is not valid");
        assertTurnedAway(tx.withCredential(Bytes.join(alice, bob, record(2, DAVE, tx))), "key 3 is not valid");
        assertTurnedAway(tx.withCredential(Bytes.join(alice, bob, record(3, DAVE, tx))), "no key with the index 3");
        assertTurnedAway(tx.withCredential(Bytes.join(alice, bob, Bytes.fromHex("02"))), "not a list");
    }

    @Test
    void failedMessageStillCostsTheFeeAndTheSequence() {
        TxResult result = chain.deliver(byBob(draft(single, TestChain.payment(single, PAYEE, FUNDS))));

        assertThat(result.outcome().log()).contains("insufficient funds");
        assertThat(chain.balance(single)).isEqualTo(FUNDS - TestChain.FEE);
        assertThat(account(single).getSequence()).isEqualTo(1);
    }

    @Test
    void simulationNeedsNoCredentialAndCountsTheGasOfTheRealThing() {
        UnsignedTx tx = payment(single);

        long simulated = chain.query(
                        Endpoints.SIMULATE,
                        SimulateRequest.newBuilder()
                                .setTxBytes(tx.forSimulation())
                                .build())
                .getGasInfo()
                .getGasUsed();

        assertThat(chain.balance(PAYEE)).isZero();
        assertThat(chain.deliver(byBob(tx)).gasUsed()).isEqualTo(simulated);
    }

    @Test
    void signerInfoIsSingleAndDirectWithNoKeyButTheAccountsNilKey() {
        assertTurnedAway(
                changed(auth -> auth.getSignerInfosBuilder(0).clearModeInfo()), "not a txsigning.SingleSignatureData");
        assertTurnedAway(
                changed(auth -> auth.getSignerInfosBuilder(0)
                        .getModeInfoBuilder()
                        .getSingleBuilder()
                        .setMode(SignMode.SIGN_MODE_UNSPECIFIED)),
                "only SIGN_MODE_DIRECT");
        assertTurnedAway(payment(single).sign(BOB), "pubKey does not match signer address");
        assertTurnedAway(
                changed(auth -> auth.getSignerInfosBuilder(0).setPublicKey(nilKey(shared))),
                "pubKey does not match signer address");

        assertThat(chain.deliver(changed(auth -> auth.getSignerInfosBuilder(0).setPublicKey(nilKey(single))))
                        .outcome())
                .isEqualTo(Outcome.OK);
    }

    @Test
    void abstractAccountCannotBeOneOfSeveralSigners() {
        UnsignedTx tx = draft(single, TestChain.payment(single, PAYEE, 1), TestChain.payment(DAVE, PAYEE, 1));
        SignDoc.Builder doc = tx.signDoc(Optional.empty()).toBuilder();
        AuthInfo daves =
                Protobuf.parse(AuthInfo.parser(), tx.signDoc(DAVE.publicKey()).getAuthInfoBytes());
        doc.setAuthInfoBytes(Protobuf.parse(AuthInfo.parser(), doc.getAuthInfoBytes()).toBuilder()
                .addSignerInfos(daves.getSignerInfos(0))
                .build()
                .toByteString());
        TxRaw.Builder raw = signedByBob(doc.build());

        raw.addSignatures(DAVE.sign(doc.setAccountNumber(chain.account(DAVE).getAccountNumber())
                .build()
                .toByteString()));

        assertTurnedAway(raw.build().toByteString(), single + " must be the only signer");
    }

    private ByteString changed(Consumer<AuthInfo.Builder> change) {
        SignDoc doc = payment(single).signDoc(Optional.empty());
        AuthInfo.Builder auth = Protobuf.parse(AuthInfo.parser(), doc.getAuthInfoBytes()).toBuilder();
        change.accept(auth);
        return signedByBob(doc.toBuilder()
                        .setAuthInfoBytes(auth.build().toByteString())
                        .build())
                .build()
                .toByteString();
    }

    private static TxRaw.Builder signedByBob(SignDoc doc) {
        return TxRaw.newBuilder()
                .setBodyBytes(doc.getBodyBytes())
                .setAuthInfoBytes(doc.getAuthInfoBytes())
                .addSignatures(BOB.sign(doc.toByteString()));
    }

    private static ByteString byBob(UnsignedTx tx) {
        return tx.withCredential(BOB.sign(signBytes(tx)));
    }

    private static Any nilKey(Address account) {
        return Anys.pack(NilPubKey.newBuilder().setAddressBytes(account.bytes()).build());
    }
}
