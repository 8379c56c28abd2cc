package org.caucus.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.caucus.cosmos.Bytes;
import org.caucus.engine.vm.TinyContract;
import org.caucus.protocol.Literals;
import org.caucus.testing.SchemaFiles;
import org.caucus.testing.WasmFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UploadCommandsTest extends Shell {

    @Test
    void checkTellsWhatASoundFileOffersAndNeedsNoKey() throws IOException, NoSuchAlgorithmException {
        Path file = WasmFiles.write(folder, "sound.wasm", WasmFiles.recorder().marker("requires_staking"));

        JsonNode report = caucus("contract check %s --json", file).json();

        assertThat(report.path("checksum").asText())
                .isEqualTo(HexFormat.of()
                        .formatHex(MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(file))));
        assertThat(report.path("entry_points"))
                .extracting(JsonNode::asText)
                .containsExactlyInAnyOrder("instantiate", "execute", "migrate");
        assertThat(report.path("capabilities")).extracting(JsonNode::asText).containsExactly("staking");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "contract check %s",
                "contract store %s --from chair --yes",
                "propose Treasury --title T --wasm %s --from chair --yes"
            })
    void badFileIsRefusedWithEveryFaultBeforeAnythingIsSigned(String line) throws IOException {
        openTreasury();
        Path broken = WasmFiles.write(
                folder, "broken.wasm", new TinyContract().without("allocate").importing("fd_write", 4));
        Path foreign = WasmFiles.write(folder, "foreign.wasm", new TinyContract().marker("requires_neutron"));

        assertThat(caucus(line, broken).refused()).contains("broken.wasm", "function allocate", "env.fd_write");
        assertThat(caucus(line, foreign).refused()).contains("neutron", "the sandbox");
        assertThat(caucus(line, file("text.wasm", "hello", StandardCharsets.UTF_8))
                        .refused())
                .contains("not a WebAssembly binary");
        assertThat(caucus(line, folder.resolve("absent.wasm")).refused()).contains("absent.wasm");
        assertThat(caucus("tx list --json").json()).hasSize(1);
    }

    @Test
    void codeTypedIntoAnActionIsCheckedToo() {
        openTreasury();
        String broken = Bytes.base64(new TinyContract().without("allocate").bytes());

        assertThat(caucus("propose Treasury --title T --action store-code %s --from chair --yes", "wasm=" + broken)
                        .refused())
                .contains("Action 1 (Upload code): wasm:", "function allocate");
    }

    @Test
    void keyUploadsInstantiatesAndMigratesAndTheOldSchemaStaysWithTheOldCode() throws IOException {
        fundedKey("chair");
        fundedKey("stranger");
        String first = store(WasmFiles.recorder());
        String second = store(WasmFiles.recorder().marker("requires_iterator"));
        String contract = signed("contract instantiate %s {} --label Recorder --admin chair", first)
                .path("address")
                .asText();
        caucus("contract schema %s %s", contract, SchemaFiles.TOKEN).done();
        assertThat(caucus("contract execute %s %s --from chair", contract, "{\"go\":1}")
                        .refused())
                .contains("\"go\" is not one of");

        assertThat(caucus("contract migrate %s %s --from stranger", contract, second)
                        .refused())
                .contains("Only its admin");
        assertThat(caucus("contract migrate %s %s --from chair --yes", contract, second)
                        .refused())
                .contains("--accept-risk migration");
        signed("contract migrate %s %s %s --accept-risk migration", contract, second, "{\"to\": 2}");

        assertThat(caucus("contract query %s --raw told --json", contract)
                        .json()
                        .path("json"))
                .isEqualTo(Literals.tree("{'to':2}"));
        assertThat(caucus("contract show %s --json", contract)
                        .json()
                        .path("code_id")
                        .asText())
                .isEqualTo(second);
        signed("contract execute %s %s", contract, "{\"go\":1}");
    }

    @Test
    void accountUploadsWhatAProposalCanHoldAndIsToldWhatToDoWithMore() throws IOException {
        String treasury = openTreasury();
        Path fitting = WasmFiles.write(folder, "fitting.wasm", WasmFiles.padded(95_000));
        Path large = WasmFiles.write(folder, "large.wasm", WasmFiles.padded(99_000));

        assertThat(caucus("propose Treasury --title T --wasm %s --from chair --yes", large)
                        .refused())
                .contains("a proposal of Treasury can hold about 97,536", "Upload it with a key");
        signed("propose Treasury --title T --wasm %s", fitting);
        signed("execute Treasury 1");

        JsonNode newest = caucus("contract list --json").json().at("/codes/0");
        assertThat(newest.path("creator").asText()).isEqualTo(treasury);
        assertThat(newest.path("checksum"))
                .isEqualTo(caucus("contract check %s --json", fitting).json().path("checksum"));
    }

    private String openTreasury() {
        fundedKey("chair");
        return signed("account create Treasury --member chair --threshold 1")
                .path("wallet_addr")
                .asText();
    }

    private String store(TinyContract contract) throws IOException {
        return signed("contract store %s", WasmFiles.write(folder, "code.wasm", contract))
                .path("code_id")
                .asText();
    }

    private JsonNode signed(String line, Object... values) {
        return caucus(line + " --from chair --yes --json", values).json();
    }
}
