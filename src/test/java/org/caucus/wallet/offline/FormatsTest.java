package org.caucus.wallet.offline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.KeyStyle;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.cw20.Cw20Execute;
import org.caucus.testing.RecordedProofs;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.decode.CitedProposal;
import org.caucus.wallet.files.CaucusFile;
import org.caucus.wallet.files.ProposalFile;
import org.caucus.wallet.files.Signatories;
import org.caucus.wallet.files.SignedTransaction;
import org.caucus.wallet.files.SigningRequest;
import org.caucus.wallet.proposal.Draft;
import org.caucus.wallet.review.Fingerprint;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the files to their schemas, and to the files of each version that every later release must open. */
class FormatsTest extends OfflineScenario {

    private static final Path FIXTURES = Path.of("src/test/resources/org/caucus/wallet/offline");
    private static final String TITLE = "R&D <Q3> \"é\" 日本";

    /** The program in {@code docs/files.md} gives this too. */
    private static final Fingerprint FINGERPRINT = new Fingerprint("A8CB-CC8A-2F9A-5BED-12EF-1610-585F-FD89");

    @Test
    void whatIsWrittenMeetsItsSchema() throws IOException {
        Account account = treasury(
                settingsWith("'threshold':{'threshold_quorum':{'threshold':'0.6','quorum':'0.5'}},'revoting':true"));
        Address token = newToken();
        List<CosmosMsg> messages = List.of(
                payment(5).get(0), CosmosMsg.execute(token, new Cw20Execute.Transfer(RECIPIENT, BigInteger.ONE)));
        Uint64 id = home.submit(draft(account, chair, messages)).id();

        assertThat(faults("proposal", written(ProposalFile.of(new Draft("Audit", "", messages)))))
                .isEmpty();
        assertThat(faults("proposal", written(session.proposalFiles().of(account, id))))
                .isEmpty();
        for (SigningRequest request :
                List.of(exportYes(account, id), exportPayment(5), export(draft(account, chair, messages)))) {
            assertThat(faults("signing-request", written(request))).isEmpty();
            assertThat(faults("signed-transaction", written(sign(request)))).isEmpty();
        }
    }

    @Test
    void filesWithAProofMeetTheirSchemas() throws IOException {
        assertThat(faults("trust", Files.readString(RecordedProofs.TRUST))).isEmpty();
        assertThat(faults("signing-request", Files.readString(RecordedProofs.VOTE)))
                .isEmpty();
        assertThat(faults(
                        "signing-request", Files.readString(RecordedProofs.VOTE).replace("\"steps\"", "\"stairs\"")))
                .isNotEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            proposal           | "fingerprint"     | "fingerprints"
            proposal           | "id": 1           | "id": "1"
            proposal           | "version": 1      | "version": 2
            signing-request    | "body_bytes": "   | "body_bytes": "!
            signing-request    | "status": "open"  | "status": "shut"
            signing-request    | "checksum"        | "sum"
            signed-transaction | "tx_bytes"        | "bytes"
            signed-transaction | "decimals": 6     | "decimals": -6
            """)
    void brokenFileMeetsNeitherItsSchemaNorCaucus(String format, String sound, String broken) throws IOException {
        String text = Files.readString(FIXTURES.resolve(format + "-v1.json"));
        Path file = Files.writeString(stick.resolve("broken.json"), text.replace(sound, broken));

        assertThat(faults(format, text)).isEmpty();
        assertThat(faults(format, Files.readString(file))).isNotEmpty();
        assertRefused(() -> CaucusFile.read(file)).hasMessageContaining("broken.json");
    }

    @Test
    void versionOneFilesOpen() {
        ProposalFile proposal = CaucusFile.read(FIXTURES.resolve("proposal-v1.json"), ProposalFile.class);
        SigningRequest request = CaucusFile.read(FIXTURES.resolve("signing-request-v1.json"), SigningRequest.class);
        SignedTransaction signed =
                CaucusFile.read(FIXTURES.resolve("signed-transaction-v1.json"), SignedTransaction.class);

        proposal.verify();
        signed.verify();
        assertThat(proposal)
                .extracting(ProposalFile::title, ProposalFile::fingerprint)
                .containsExactly(TITLE, FINGERPRINT);
        assertThat(review(request).proposal().map(CitedProposal::fingerprint)).contains(FINGERPRINT);
        assertThat(sign(request)).isEqualTo(signed);
    }

    @Test
    void versionOneRecordOfRequestsOpens() {
        List<Outstanding> all = new RequestBook(FIXTURES.resolve("requests-v1.json")).all();

        assertThat(all)
                .extracting(Outstanding::sequence, Outstanding::state)
                .containsExactly(
                        tuple(0L, "Waits for its signature"), tuple(1L, "Signed, and waits for an earlier sequence"));
        assertThat(all.get(0).is(CaucusFile.read(FIXTURES.resolve("signing-request-v1.json"), SigningRequest.class)))
                .isTrue();
        SignedTransaction kept = all.get(1).signed();
        kept.verify();
        assertThat(all.get(1).asksTheSameAs(kept.request().content())).isTrue();
    }

    @Test
    void versionTwoFilesOfAnAbstractAccountOpen() throws IOException {
        SigningRequest request = CaucusFile.read(FIXTURES.resolve("signing-request-v2.json"), SigningRequest.class);
        SignedTransaction part =
                CaucusFile.read(FIXTURES.resolve("signed-transaction-v2.json"), SignedTransaction.class);
        Signatories chairAlone =
                new Signatories(List.of(chair.address()), List.of(treasurer.address(), secretary.address()), 1);
        part.verify();

        assertThat(part.request()).isEqualTo(request);
        assertThat(part.signatories()).contains(chairAlone);
        assertThat(sign(request).signatures())
                .containsAllEntriesOf(part.signatures())
                .hasSize(2);
        assertThat(new RequestBook(FIXTURES.resolve("requests-v2.json"))
                        .at(request.signer(), 0)
                        .flatMap(Outstanding::signatories))
                .contains(chairAlone);
        for (String format : List.of("signing-request", "signed-transaction")) {
            String text = Files.readString(FIXTURES.resolve(format + "-v2.json"));
            assertThat(faults(format, text)).isEmpty();
            assertThat(faults(format, text.replace("\"version\": 2", "\"version\": 1")))
                    .isNotEmpty();
            Path newer =
                    Files.writeString(stick.resolve("newer.json"), text.replace("\"version\": 2", "\"version\": 4"));
            assertRefused(() -> CaucusFile.read(newer)).hasMessageContaining("newer Caucus");
        }
    }

    @Test
    void versionThreeFilesOfAnEthereumStyleKeyOpen() throws IOException {
        SigningRequest request = CaucusFile.read(FIXTURES.resolve("signing-request-v3.json"), SigningRequest.class);
        SignedTransaction signed =
                CaucusFile.read(FIXTURES.resolve("signed-transaction-v3.json"), SignedTransaction.class);
        SigningRequest restyled =
                forged(request, json -> json.withObject("/context").put("ethereum_keys", KeyStyle.INJECTIVE.typeUrl()));

        signed.verify();
        assertThat(sign(request)).isEqualTo(signed);
        assertRefused(new SignedTransaction(signed.txBytes(), restyled)::verify).hasMessageContaining("not signed by");
        for (String format : List.of("signing-request", "signed-transaction")) {
            String text = Files.readString(FIXTURES.resolve(format + "-v3.json"));
            assertThat(faults(format, text)).isEmpty();
            assertThat(faults(format, text.replace("\"version\": 3", "\"version\": 2")))
                    .isNotEmpty();
        }
    }

    @Test
    void timeWithASpaceForItsTIsTheSameTime() throws IOException {
        String text =
                Files.readString(FIXTURES.resolve("signing-request-v1.json")).replace("-20T", "-20 ");

        assertThat(CaucusFile.read(Files.writeString(stick.resolve("saved.json"), text)))
                .isEqualTo(CaucusFile.read(FIXTURES.resolve("signing-request-v1.json")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void fileSavedAgainOnWindowsIsTheSame(String charset) throws IOException {
        Path fixture = FIXTURES.resolve("signed-transaction-v1.json");
        String text = "\uFEFF" + Files.readString(fixture).replace("\n", "\r\n");

        assertThat(CaucusFile.read(Files.writeString(stick.resolve("saved.json"), text, Charset.forName(charset))))
                .isEqualTo(CaucusFile.read(fixture));
    }

    static List<String> faults(String format, String text) throws IOException {
        return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(Files.readString(Path.of("docs/schemas", format + ".schema.json")), InputFormat.JSON)
                .validate(text, InputFormat.JSON)
                .stream()
                .map(Object::toString)
                .toList();
    }
}
