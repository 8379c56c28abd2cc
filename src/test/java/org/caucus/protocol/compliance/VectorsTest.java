package org.caucus.protocol.compliance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.protobuf.ByteString;
import java.io.IOException;
import java.math.BigInteger;
import java.util.HexFormat;
import java.util.Map;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.HexAddress;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.proto.compliance.VerificationDetails;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.web3j.crypto.StructuredDataEncoder;

/** The vectors were computed apart from this code, from the rules of EIP-712 and of the module. */
class VectorsTest {

    private static final Address USER = swtr("0x7E5F4552091A69125d5DfCb7b8C2659029395Bdf");
    private static final Address ADAPTER = swtr("0x5563712d4923E3220cF94D53dD2f9765969dBac3");
    private static final String R = "5e2cb81b545d2d09562cec9887bfe14996175b9e0911bf9deca5edb7beeb1065";
    private static final String S = "53810ad178204e42d042ddd218abc0bd783d1bbd81b82d1fbb2a231488b700f2";
    private static final ByteString SIGNATURE = Bytes.fromHex(R + S + "1b");
    private static final BigInteger ORDER =
            new BigInteger("fffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141", 16);
    private static final AdapterConfig EXAMPLE =
            new AdapterInstantiate(USER, null, null, null, null, null, null).config();
    private static final ProofRequest REQUEST = EXAMPLE.proofRequest(ADAPTER);

    @Test
    void hexAndBech32SpellTheSameBytes() {
        assertThat(swtr("0x971CD375a8799ca7F2366104e117C5497243C478"))
                .hasToString("swtr1juwdxadg0xw20u3kvyzwz979f9ey83rcqvgn6m");
        assertThat(ADAPTER).hasToString("swtr1243hzt2fy03jyr8ef4fa6tuhvktfmwkru39pqz");
    }

    @Test
    void idHashesTheUserTheTypeAndTheDetails() {
        VerificationDetails details = VerificationDetails.newBuilder()
                .setTypeValue(4)
                .setIssuerAddress(ADAPTER.toString())
                .setOriginChain("chain_1291-1")
                .setIssuanceTimestamp(1_719_266_788)
                .setOriginalData(Bytes.fromHex("01"))
                .setSchema("WorldcoinV1")
                .setIssuerVerificationId("n1")
                .setVersion(1)
                .build();

        assertThat(details.getSerializedSize()).isEqualTo(89);
        assertThat(Bytes.base64(VerificationIds.of(USER, details)))
                .isEqualTo("QrZjOW00goHmTK0N3kn7S6vXnDS0KTgvQk+M6x8VvgY=");
    }

    @Test
    void typedDataHasTheExamplesHashes() throws IOException {
        StructuredDataEncoder wallet =
                new StructuredDataEncoder(REQUEST.typedData().toString());

        assertThat(HexFormat.of().formatHex(wallet.getStructuredData()))
                .isEqualTo("1901" + "051ba44e68472c34a8adb4e025df827500ee644902d94fcc4374843921b24ad7"
                        + "7e13ffa3a2f713d570f8f44ae7acf4ade135a2a3e744a57b6249d714b0e2a65b");
        assertThat(Bytes.hex(REQUEST.digest()))
                .isEqualTo("fb3ddf3ee92a262854c87fe790ac80bbb966660e03b27aef492756bcd006e793");
    }

    @Test
    void privateKeyOneSignsAndIsRecovered() {
        assertThat(REQUEST.sign(BigInteger.ONE)).isEqualTo(SIGNATURE);
        assertThat(REQUEST.signerOf(SIGNATURE)).isEqualTo(USER);
    }

    @Test
    void contractOf32BytesIsKnownByItsLast20() {
        Address contract = Address.of("swtr", Bytes.fromHex("ab".repeat(12)).concat(ADAPTER.bytes()));

        assertThat(EXAMPLE.proofRequest(contract).signerOf(SIGNATURE)).isEqualTo(USER);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "0x1234", "12", "Zürich \"日本\"\n"})
    void anyTextIsHashedAsItsUtf8(String text) {
        ByteString domain = Bytes.keccak256(Bytes.join(
                hash("EIP712Domain(string name,string version,uint256 chainId,address verifyingContract)"),
                hash(text),
                hash(text),
                Bytes.fromHex("00".repeat(24) + "ff".repeat(8)),
                Bytes.fromHex("00".repeat(12)),
                ADAPTER.bytes()));
        ByteString struct = Bytes.keccak256(hash("Obj(string contents)").concat(hash(text)));

        assertThat(new ProofRequest(text, text, new Uint64(-1), ADAPTER, text).digest())
                .isEqualTo(Bytes.keccak256(Bytes.join(Bytes.fromHex("1901"), domain, struct)));
    }

    @Test
    void signatureForAnotherDomainRecoversAnotherAddress() {
        assertThat(EXAMPLE.proofRequest(USER).signerOf(SIGNATURE)).isNotEqualTo(USER);
    }

    @Test
    void malformedSignaturesAreRefused() {
        String highS = ORDER.subtract(new BigInteger(S, 16)).toString(16);
        Map<String, String> complaints = Map.of(
                R + S, "holds 64",
                R + S + "00", "27 or 28",
                R + S + "1d", "27 or 28",
                R + highS + "1c", "lower",
                "00".repeat(32) + S + "1b", "No key",
                R + "00".repeat(32) + "1b", "No key",
                "00".repeat(31) + "05" + S + "1b", "No key");

        complaints.forEach((hex, complaint) -> assertThatThrownBy(() -> REQUEST.signerOf(Bytes.fromHex(hex)))
                .isInstanceOf(BadValueException.class)
                .hasMessageContaining(complaint));
    }

    private static ByteString hash(String text) {
        return Bytes.keccak256(Bytes.utf8(text));
    }

    private static Address swtr(String hex) {
        return Address.of("swtr", HexAddress.parse(hex));
    }
}
