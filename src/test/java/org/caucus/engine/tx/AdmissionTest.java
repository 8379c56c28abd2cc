package org.caucus.engine.tx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caucus.engine.Person.ALICE;
import static org.caucus.engine.Person.BOB;

import com.google.protobuf.Any;
import com.google.protobuf.ByteString;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.caucus.chain.Outcome;
import org.caucus.chain.TxResult;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Anys;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.KeyStyle;
import org.caucus.cosmos.Signer;
import org.caucus.cosmos.TxHash;
import org.caucus.cosmos.UnsignedTx;
import org.caucus.cosmos.proto.tx.AuthInfo;
import org.caucus.cosmos.proto.tx.SignDoc;
import org.caucus.cosmos.proto.tx.TxBody;
import org.caucus.cosmos.proto.tx.TxRaw;
import org.caucus.engine.Person;
import org.caucus.engine.TestChain;
import org.caucus.engine.core.Protobuf;
import org.caucus.engine.store.KvStore;
import org.caucus.keys.KnownKeys;
import org.caucus.keys.PrivateKey;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class AdmissionTest {

    private static final BigInteger CURVE_ORDER =
            new BigInteger("fffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141", 16);

    /** The error codes of the Cosmos SDK. */
    private static final int UNDECODABLE = 2;

    private static final int UNAUTHORIZED = 4;
    private static final int INVALID_KEY = 8;
    private static final int INSUFFICIENT_FEE = 13;
    private static final int WRONG_SEQUENCE = 32;

    @AutoClose
    private final TestChain chain = new TestChain();

    private final UnsignedTx payment =
            chain.call(ALICE, TestChain.payment(ALICE, BOB, 5)).draft();
    private final TxRaw signed = Protobuf.parse(TxRaw.parser(), payment.sign(ALICE));

    @Test
    void ethereumStyleKeySignsOnlyForItsOwnAddressAndOnlyOverKeccak() {
        PrivateKey key = KnownKeys.key(KnownKeys.HEX).key();
        Signer ethereum = key.in(KeyStyle.ETHERMINT);
        Address own = ethereum.publicKey().address("caucus");
        Address cosmos = key.publicKey().address("caucus");
        Stream.of(own, cosmos).forEach(chain.sandbox()::faucet);
        UnsignedTx tx = chain.draft(own, List.of(TestChain.payment(own, BOB, 1)));
        SignDoc doc = tx.signDoc(ethereum.publicKey());
        TxRaw overSha256 = TxRaw.newBuilder()
                .setBodyBytes(doc.getBodyBytes())
                .setAuthInfoBytes(doc.getAuthInfoBytes())
                .addSignatures(key.sign(doc.toByteString()))
                .build();

        assertThat(chain.sandbox().broadcast(overSha256.toByteString()).log())
                .contains("signature verification failed");
        assertThat(chain.sandbox().broadcast(tx.sign(key)).log()).contains("does not match signer address");
        assertThat(chain.sandbox()
                        .broadcast(chain.draft(cosmos, List.of(TestChain.payment(cosmos, BOB, 1)))
                                .sign(ethereum))
                        .log())
                .contains("does not match signer address");
        assertThat(chain.deliver(tx.sign(ethereum)).outcome()).isEqualTo(Outcome.OK);
        assertThat(chain.account(own).getPubKey().getTypeUrl()).isEqualTo("/ethermint.crypto.v1.ethsecp256k1.PubKey");
    }

    @Test
    void honestPaymentCostsItsFeeAndRecordsKeyAndSequence() {
        chain.deliver(signed.toByteString());

        assertThat(chain.balance(ALICE)).isEqualTo(TestChain.GIFT - TestChain.FEE - 5);
        assertThat(chain.account(ALICE).getSequence()).isOne();
        assertThat(chain.account(ALICE).getPubKey()).isEqualTo(ALICE.publicKey().toAny());
    }

    @Test
    void forgeryIsRefused() {
        ByteString byAnotherKey = BOB.sign(payment.signDoc(ALICE.publicKey()).toByteString());
        ByteString larger = chain.call(ALICE, TestChain.payment(ALICE, BOB, 500))
                .draft()
                .signDoc(ALICE.publicKey())
                .getBodyBytes();

        assertRefused(payment.sign(BOB), INVALID_KEY);
        assertRefused(signed.toBuilder().setSignatures(0, byAnotherKey).build().toByteString(), UNAUTHORIZED);
        assertRefused(signed.toBuilder().setBodyBytes(larger).build().toByteString(), UNAUTHORIZED);
        assertRefused(
                signed.toBuilder().setSignatures(0, ByteString.EMPTY).build().toByteString(), UNAUTHORIZED);
        assertRefused(signed.toBuilder().clearSignatures().build().toByteString(), 15);
        assertRefused(payment.forSimulation(), INVALID_KEY);
    }

    @Test
    void highSTwinOfAValidSignatureIsRefused() {
        ByteString signature = signed.getSignatures(0);
        BigInteger high =
                CURVE_ORDER.subtract(new BigInteger(1, signature.substring(32).toByteArray()));
        ByteString twin = signature.substring(0, 32).concat(Bytes.fromHex(high.toString(16)));

        assertRefused(signed.toBuilder().setSignatures(0, twin).build().toByteString(), UNAUTHORIZED);
    }

    @Test
    void replayIsRefused() {
        chain.deliver(signed.toByteString());

        assertRefused(signed.toByteString(), WRONG_SEQUENCE);
    }

    @Test
    void sequenceFromTheFutureIsRefused() {
        assertRefused(withAuthInfo(info -> info.getSignerInfosBuilder(0).setSequence(1)), WRONG_SEQUENCE);
    }

    @Test
    void signatureForAnotherChainOrAccountNumberIsRefused() {
        assertRefused(resigned(doc -> doc.setChainId("caucus-host")), UNAUTHORIZED);
        assertRefused(resigned(doc -> doc.setAccountNumber(payment.accountNumber() + 1)), UNAUTHORIZED);
    }

    @Test
    void everySenderMustSign() {
        Any ofBob = Anys.pack(TestChain.payment(BOB, ALICE, 5));

        assertRefused(withBody(body -> body.addMessages(ofBob)), UNAUTHORIZED);
        assertRefused(withAuthInfo(info -> info.getFeeBuilder().setPayer(BOB.toString())), UNAUTHORIZED);
    }

    @Test
    void secondSignerMayPayTheFee() {
        SignDoc doc = payment.signDoc(ALICE.publicKey());
        AuthInfo.Builder info = Protobuf.parse(AuthInfo.parser(), doc.getAuthInfoBytes()).toBuilder();
        info.addSignerInfos(
                info.getSignerInfos(0).toBuilder().setPublicKey(BOB.publicKey().toAny()));
        info.getFeeBuilder().setPayer(BOB.toString());
        TxRaw.Builder raw = signed.toBuilder()
                .clearSignatures()
                .setAuthInfoBytes(info.build().toByteString());
        for (Person signer : List.of(ALICE, BOB)) {
            raw.addSignatures(signer.sign(doc.toBuilder()
                    .setAuthInfoBytes(raw.getAuthInfoBytes())
                    .setAccountNumber(chain.account(signer).getAccountNumber())
                    .build()
                    .toByteString()));
        }

        assertRefused(raw.clone().setSignatures(1, raw.getSignatures(0)).build().toByteString(), UNAUTHORIZED);
        chain.deliver(raw.build().toByteString());

        assertThat(chain.balance(ALICE)).isEqualTo(TestChain.GIFT - 5);
        assertThat(chain.balance(BOB)).isEqualTo(TestChain.GIFT + 5 - TestChain.FEE);
        assertThat(chain.account(BOB).getSequence()).isOne();
    }

    @Test
    void malformedBytesAreRefused() {
        ByteString unknownField = Bytes.fromHex("7801");

        assertRefused(Bytes.utf8("not a transaction"), UNDECODABLE);
        assertRefused(signed.toByteString().substring(0, 100), UNDECODABLE);
        assertRefused(signed.toByteString().concat(unknownField), UNDECODABLE);
        assertRefused(resigned(doc -> doc.setBodyBytes(doc.getBodyBytes().concat(unknownField))), UNDECODABLE);
        assertRefused(withBody(body -> body.getMessagesBuilder(0).setTypeUrl("/cosmos.gov.v1.MsgVote")), UNDECODABLE);
        assertRefused(withBody(TxBody.Builder::clearMessages), 18);
        assertRefused(withBody(body -> body.addExtensionOptions(body.getMessages(0))), 31);
    }

    @Test
    void reorderedEnvelopeIsRefused() {
        ByteString signatureFirst =
                signed.toBuilder().clearBodyBytes().clearAuthInfoBytes().build().toByteString();

        assertRefused(
                signatureFirst.concat(
                        signed.toBuilder().clearSignatures().build().toByteString()),
                UNDECODABLE);
    }

    @Test
    void changeOfAnySingleByteIsRefused() {
        List<KvStore.Entry> before = chain.state("");
        Random random = new Random(7);

        for (int index = 0; index < signed.getSerializedSize(); index++) {
            byte[] bytes = signed.toByteArray();
            bytes[index] ^= (byte) (1 + random.nextInt(255));
            assertThat(chain.sandbox().broadcast(ByteString.copyFrom(bytes)).code())
                    .as("byte %d", index)
                    .isNotZero();
        }

        assertThat(chain.state("")).isEqualTo(before);
    }

    @Test
    void oversizedTransactionOrMemoIsRefused() {
        assertRefused(withBody(body -> body.setMemo("m".repeat(1024 * 1024))), 21);
        assertRefused(withBody(body -> body.setMemo("m".repeat(257))), 12);
        assertThat(chain.deliver(withBody(body -> body.setMemo("m".repeat(256))))
                        .outcome()
                        .isOk())
                .isTrue();
    }

    @Test
    void timeoutHeightIsTheLastBlockThatTakesIt() {
        long next = chain.height() + 1;

        assertRefused(withBody(body -> body.setTimeoutHeight(next - 1)), 30);
        assertThat(chain.deliver(withBody(body -> body.setTimeoutHeight(next))).height())
                .isEqualTo(next);
    }

    @Test
    void feeMustCoverTheGasInTheChainsDenominationAndBeThere() {
        chain.mint(ALICE, Coin.of(5_000, "uatom"));

        assertRefused(withFee(Coin.of(4_999, "ucau"), 200_000), INSUFFICIENT_FEE);
        assertRefused(withFee(Coin.of(5_000, "uatom"), 200_000), INSUFFICIENT_FEE);
        assertRefused(withFee(Coin.of(TestChain.GIFT + 1, "ucau"), 200_000), 5);
        assertRefused(
                withAuthInfo(info -> info.getFeeBuilder().getAmountBuilder(0).setAmount("-100000")), INSUFFICIENT_FEE);
        assertRefused(withAuthInfo(info -> info.getFeeBuilder().setGranter(BOB.toString())), 18);
        assertThat(chain.deliver(withFee(Coin.of(5_000, "ucau"), 200_000))
                        .outcome()
                        .isOk())
                .isTrue();
    }

    @Test
    void gasLimitMustBeWithinBounds() {
        Coin plenty = Coin.of(10_000_000, "ucau");

        assertRefused(withFee(plenty, 0), 11);
        assertRefused(withFee(plenty, 200_000_001), 41);
        assertRefused(withFee(plenty, -1), 41);
    }

    @Test
    void senderMustHaveAnAccountOnThisChain() {
        assertRefused(
                withBody(body -> body.setMessages(0, Anys.pack(TestChain.payment(TestChain.nobody(1), BOB, 5)))), 9);
        assertRefused(
                withBody(body -> body.setMessages(0, Anys.pack(TestChain.payment(TestChain.FOREIGN, BOB, 5)))), 7);
    }

    private void assertRefused(ByteString transaction, int code) {
        List<KvStore.Entry> state = chain.state("");
        long height = chain.height();
        Optional<TxResult> indexed = chain.sandbox().transaction(TxHash.of(transaction));

        Outcome outcome = chain.sandbox().broadcast(transaction);

        assertThat(outcome.code()).as(outcome.log()).isEqualTo(code);
        assertThat(outcome.codespace()).isEqualTo("sdk");
        assertThat(chain.state("")).isEqualTo(state);
        assertThat(chain.height()).isEqualTo(height);
        assertThat(chain.sandbox().transaction(TxHash.of(transaction))).isEqualTo(indexed);
    }

    private ByteString withFee(Coin fee, long gas) {
        return payment.withFee(Coins.of(fee), gas).sign(ALICE);
    }

    private ByteString withBody(Consumer<TxBody.Builder> change) {
        TxBody.Builder body = Protobuf.parse(TxBody.parser(), signed.getBodyBytes()).toBuilder();
        change.accept(body);
        return resigned(doc -> doc.setBodyBytes(body.build().toByteString()));
    }

    private ByteString withAuthInfo(Consumer<AuthInfo.Builder> change) {
        AuthInfo.Builder info = Protobuf.parse(AuthInfo.parser(), signed.getAuthInfoBytes()).toBuilder();
        change.accept(info);
        return resigned(doc -> doc.setAuthInfoBytes(info.build().toByteString()));
    }

    /** Alice's true signature under a changed document, so that only the change can be the cause of a refusal. */
    private ByteString resigned(Consumer<SignDoc.Builder> change) {
        SignDoc.Builder doc = payment.signDoc(ALICE.publicKey()).toBuilder();
        change.accept(doc);
        return TxRaw.newBuilder()
                .setBodyBytes(doc.getBodyBytes())
                .setAuthInfoBytes(doc.getAuthInfoBytes())
                .addSignatures(ALICE.sign(doc.build().toByteString()))
                .build()
                .toByteString();
    }
}
