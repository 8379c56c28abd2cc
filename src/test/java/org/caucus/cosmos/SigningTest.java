package org.caucus.cosmos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caucus.cosmos.CosmJsVectors.bytes;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.ByteString;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.caucus.cosmos.proto.bank.MsgSend;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SigningTest {

    private record KeyOf(BigInteger secret, KeyStyle style) implements Signer {
        KeyOf(JsonNode vector) {
            this(vector, KeyStyle.COSMOS);
        }

        KeyOf(JsonNode vector, KeyStyle style) {
            this(new BigInteger(vector.get("privateKey").asText(), 16), style);
        }

        @Override
        public PublicKey publicKey() {
            return Secp256k1.publicKey(secret).in(style);
        }

        @Override
        public ByteString sign(ByteString signBytes) {
            return style.sign(secret, signBytes);
        }
    }

    static Stream<JsonNode> transactions() {
        return CosmJsVectors.section("transactions");
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("transactions")
    void keyAndAddressEqualThoseOfCosmJs(JsonNode vector) {
        PublicKey key = new KeyOf(vector).publicKey();

        assertThat(key.bytes()).isEqualTo(bytes(vector.get("publicKey")));
        assertThat(key.address(vector.get("prefix").asText()))
                .hasToString(vector.get("address").asText());
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("transactions")
    void signedTransactionEqualsThatOfCosmJs(JsonNode vector) {
        Signer key = new KeyOf(vector);
        UnsignedTx tx = transaction(vector);

        assertThat(tx.signDoc(key.publicKey()).toByteString()).isEqualTo(bytes(vector.get("signBytes")));
        assertThat(key.sign(bytes(vector.get("signBytes")))).isEqualTo(bytes(vector.get("signature")));
        assertThat(tx.sign(key)).isEqualTo(bytes(vector.get("raw")));
        assertThat(TxHash.of(tx.sign(key)).bytes()).isEqualTo(bytes(vector.get("hash")));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("transactions")
    void signatureOfCosmJsVerifiesForItsMessageOnly(JsonNode vector) {
        PublicKey key = new PublicKey(bytes(vector.get("publicKey")));
        ByteString message = bytes(vector.get("signBytes"));
        ByteString signature = bytes(vector.get("signature"));

        assertThat(key.verifies(message, signature)).isTrue();
        assertThat(key.verifies(message.substring(1), signature)).isFalse();
        assertThat(key.verifies(message, signature.substring(1))).isFalse();
        assertThat(key.verifies(message, ByteString.copyFrom(new byte[64]))).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"00", "02", "04", "ff"})
    void keyOffTheCurveVerifiesNothing(String firstByte) {
        JsonNode vector = transactions().findFirst().orElseThrow();
        PublicKey key = new PublicKey(ByteString.fromHex(firstByte + "ff".repeat(32)));

        assertThat(key.verifies(bytes(vector.get("signBytes")), bytes(vector.get("signature"))))
                .isFalse();
    }

    static Stream<JsonNode> ethereumTransactions() {
        return CosmJsVectors.section("ethereumTransactions");
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("ethereumTransactions")
    void ethereumStyleAddressAndTransactionEqualThoseOfCosmJs(JsonNode vector) {
        Signer key = new KeyOf(vector, KeyStyle.COSMOS_EVM);

        assertThat(key.publicKey().address(vector.get("prefix").asText()))
                .hasToString(vector.get("address").asText());
        assertThat(transaction(vector).sign(key)).isEqualTo(bytes(vector.get("raw")));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("ethereumTransactions")
    void ethereumStyleSignatureVerifiesWithOrWithoutItsRecoveryByteAndInNoOtherStyle(JsonNode vector) {
        PublicKey key = new PublicKey(bytes(vector.get("publicKey")), KeyStyle.ETHERMINT);
        ByteString message = bytes(vector.get("signBytes"));
        ByteString recoverable = bytes(vector.get("recoverable"));

        assertThat(key.verifies(message, recoverable)).isTrue();
        assertThat(key.verifies(message, bytes(vector.get("signature")))).isTrue();
        assertThat(key.verifies(message.substring(1), recoverable)).isFalse();
        assertThat(key.verifies(message, recoverable.concat(Bytes.fromHex("00"))))
                .isFalse();
        assertThat(key.verifies(message, new KeyOf(vector).sign(message))).isFalse();
        assertThat(key.in(KeyStyle.COSMOS).verifies(message, bytes(vector.get("signature"))))
                .isFalse();
    }

    private static UnsignedTx transaction(JsonNode vector) {
        MsgSend send = MsgSend.newBuilder()
                .setFromAddress(vector.get("address").asText())
                .setToAddress(vector.get("recipient").asText())
                .addAmount(new Coin("ucau", new BigInteger(vector.get("amount").asText())).toProto())
                .build();
        return new UnsignedTx(
                vector.get("chainId").asText(),
                vector.get("accountNumber").asLong(),
                vector.get("sequence").asLong(),
                List.of(Anys.pack(send)),
                vector.get("memo").asText(),
                vector.get("timeoutHeight").asLong(),
                Coins.of(Coin.of(vector.get("fee").asLong(), "ucau")),
                vector.get("gasLimit").asLong());
    }
}
