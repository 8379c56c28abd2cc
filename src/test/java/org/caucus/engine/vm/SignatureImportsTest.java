package org.caucus.engine.vm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caucus.engine.vm.TinyContract.hex;
import static org.caucus.engine.vm.TinyContract.number;

import com.google.protobuf.ByteString;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The vectors are those of cosmwasm-crypto, which has them from the Cosmos SDK, NIST and RFC 8032. */
class SignatureImportsTest extends Uploads {

    private record Vector(String name, ByteString signed, ByteString signature, ByteString key) {
        @Override
        public String toString() {
            return name;
        }
    }

    private static final Vector K1 = new Vector(
            "secp256k1",
            hex("586052916fb6f746e1d417766cceffbe1baf95579bab67ad49addaaa6e798862"),
            hex("626d61b7be1488b563e8a85bfb623b2331903964b5c0476c9f9ad29144f076fe"
                    + "2002a2c0ab5e48626bf761cf677dfeede9c7309d2436d4b8c2b89f21ee2ebc6a"),
            hex("04ff28290d214a783da7d76098b632c387b3dd5fd33677df8ca7109e3c941e5df2"
                    + "e5a6530c0bb58fbba14ecbc3d76a2a3d5017c66fc260f9214a028b8b3a7b2dce"));
    private static final Vector R1 = new Vector(
            "secp256r1",
            hex("9b2db89cb0e8fa3cc7608b4d6cc1dec0114e0b9ff4080bea12b134f489ab2bbc"),
            hex("976d3a4e9d23326dc0baa9fa560b7c4e53f42864f508483a6473b6a11079b2db"
                    + "1b766e9ceb71ba6c01dcd46e0af462cd4cfa652ae5017d4555b8eeefe36e1932"),
            hex("04e266ddfdc12668db30d4ca3e8f7749432c416044f2d2b8c10bf3d4012aeffa8a"
                    + "bfa86404a2e9ffe67d47c587ef7a97a7f456b863b4d02cfc6928973ab5b1cb39"));
    private static final Vector ED = new Vector(
            "ed25519",
            hex("72"),
            hex("92a009a9f0d4cab8720e820b5f642540a2b27b5416503f8fb3762223ebdb69da"
                    + "085ac1e43e15996e458f3613d0f11d8c387b2eaeb4302aeeb00d291612bb0c00"),
            hex("3d4017c3e843895a92b70aa74d1b7ebc9c982ccf2ec4968cc0cd55f12af4660c"));
    private static final Vector OTHER_ED = new Vector(
            "ed25519",
            hex("af82"),
            hex("6291d657deec24024827e69c3abe01a30ce548a284743a445e3680d7db5ac3ac"
                    + "18ff9b538d16f290ae67f760984dc6594a7c15e9716ed28dc027beceea1ec40a"),
            hex("fc51cd8e6218a1a38da47ed00230f0580816ed13ba3303ac5deb911548908025"));

    static Stream<Vector> schemes() {
        return Stream.of(K1, R1, ED);
    }

    static Stream<Vector> curves() {
        return Stream.of(K1, R1);
    }

    @ParameterizedTest
    @MethodSource("schemes")
    void signatureIsValidInvalidOrMalformed(Vector vector) {
        String check = vector.name() + "_verify";

        assertThat(answer(check, vector.signed(), vector.signature(), vector.key()))
                .isZero();
        assertThat(answer(check, Bytes.sha256(vector.signed()), vector.signature(), vector.key()))
                .isOne();
        assertThat(answer(check, vector.signed(), vector.signature().substring(1), vector.key()))
                .isEqualTo(4);
        assertThat(answer(
                        check, vector.signed(), vector.signature(), vector.key().substring(1)))
                .isEqualTo(5);
    }

    @Test
    void highSIsValidForAContractThoughNotForATransaction() {
        BigInteger order = new BigInteger("fffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141", 16);
        BigInteger high =
                order.subtract(new BigInteger(1, K1.signature().substring(32).toByteArray()));

        assertThat(answer(
                        "secp256k1_verify",
                        K1.signed(),
                        K1.signature().substring(0, 32).concat(hex(high.toString(16))),
                        K1.key()))
                .isZero();
    }

    @Test
    void shortHashAndZeroSignatureHaveTheirOwnCodes() {
        assertThat(answer("secp256k1_verify", hex("01"), K1.signature(), K1.key()))
                .isEqualTo(3);
        assertThat(answer("secp256k1_verify", K1.signed(), hex("00".repeat(64)), K1.key()))
                .isEqualTo(10);
    }

    @ParameterizedTest
    @MethodSource("curves")
    void keyIsRecoveredWithOneOfTheTwoParities(Vector vector) {
        ByteString lowHalf = hex("a7");
        ByteString highHalf = hex("4220 88 a7");

        Address contract = run(
                tiny.keep("even", recover(vector, 0).concat(lowHalf)),
                tiny.keep("odd", recover(vector, 1).concat(lowHalf)),
                tiny.keepNumber("code", recover(vector, 2).concat(highHalf)));

        assertThat(List.of(kept(contract, "even"), kept(contract, "odd"))).containsOnlyOnce(vector.key());
        assertThat(keptNumber(contract, "code")).isEqualTo(6);
    }

    @Test
    void batchHoldsOnlyIfEverySignatureDoes() {
        ByteString signatures = Regions.joined(ED.signature(), OTHER_ED.signature());
        ByteString messages = Regions.joined(ED.signed(), OTHER_ED.signed());

        assertThat(answer("ed25519_batch_verify", messages, signatures, Regions.joined(ED.key(), OTHER_ED.key())))
                .isZero();
        assertThat(answer("ed25519_batch_verify", messages, signatures, Regions.joined(ED.key())))
                .isOne();
        assertThat(answer("ed25519_batch_verify", Regions.joined(ED.signed()), signatures, Regions.joined(ED.key())))
                .isEqualTo(7);
    }

    private ByteString recover(Vector vector, int parity) {
        return tiny.call(
                vector.name() + "_recover_pubkey",
                tiny.region(vector.signed()),
                tiny.region(vector.signature()),
                number(parity));
    }

    private int answer(String imported, ByteString... arguments) {
        return keptNumber(
                run(tiny.keepNumber(
                        "answer",
                        tiny.call(
                                imported, Stream.of(arguments).map(tiny::region).toArray(ByteString[]::new)))),
                "answer");
    }
}
