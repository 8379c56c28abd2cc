package org.caucus.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.realnode.Build;
import org.caucus.realnode.CosmJs;
import org.caucus.realnode.RealChain;
import org.caucus.realnode.SharedChain;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The guide to real networks, on the command line. */
@Tag("real-node")
@ExtendWith(SharedChain.class)
class RealNodeCommandsTest extends Shell {
    private static final String ATOM_VIA_CHANNEL_0 =
            "ibc/27394FB092D2ECCD56123C74F36E4C1F926001CEADA9CA97EA622B25F41E5EB2";

    private final RealChain chain;
    private final Address recipient = RealChain.newAddress();

    RealNodeCommandsTest(RealChain chain) {
        this.chain = chain;
    }

    @Test
    void networkIsReadFromItsNode() {
        JsonNode network = addNetwork();

        assertThat(network.path("chain_id").asText()).isEqualTo("real-1");
        assertThat(network.path("prefix").asText()).isEqualTo("wasm");
        assertThat(network.path("gas_price").asText()).isEqualTo("0.025ustake");
        assertThat(network.path("tokens"))
                .extracting(token -> tuple(
                        token.path("denom").asText(),
                        token.path("symbol").asText(),
                        token.path("decimals").asInt()))
                .containsExactly(tuple("ustake", "STAKE", 6), tuple(ATOM_VIA_CHANNEL_0, "uatom via channel-0", 0));
        assertThat(network.path("modules"))
                .extracting(JsonNode::asText)
                .containsExactlyInAnyOrderElementsOf(
                        chain.query("upgrade", "module-versions").findValuesAsText("name"))
                .contains("wasm", "bank");
    }

    @Test
    void keysThatWasmdExportsImportWithItsAddresses() throws IOException {
        addNetwork();
        String armored = Run.parse(chain.keys("", "add", "armored", "--output", "json"))
                .path("address")
                .asText();
        String hex = Run.parse(chain.keys("", "add", "hex", "--output", "json"))
                .path("address")
                .asText();
        JsonNode phrase = Run.parse(chain.keys("", "add", "phrase", "--account", 3, "--index", 7, "--output", "json"));
        environment.put("CAUCUS_FILE_PASSWORD", "pässword of the export");
        Path export = file("export.txt", chain.keys("pässword of the export\n", "export", "armored"), UTF_8);

        assertThat(addressOf(real("key import armored --file %s", export))).isEqualTo(armored);
        assertThat(addressOf(pipe(
                        chain.keys("y\n", "export", "hex", "--unarmored-hex", "--unsafe"),
                        "key import hex --network real --yes --json")))
                .isEqualTo(hex);
        assertThat(addressOf(pipe(
                        phrase.path("mnemonic").asText(),
                        "key import phrase --hd-path m/44h/118h/3h/0/7 --network real --yes --json")))
                .isEqualTo(phrase.path("address").asText());

        chain.give(armored, 1_000_000);
        real("send %s 0.25STAKE --from armored", recipient).done();
        assertThat(chain.balance(recipient)).isEqualTo(250_000);
    }

    @Test
    void fromAnRpcAddressToAPaymentAndAChangeOfMembers() throws IOException, NoSuchAlgorithmException {
        addNetwork();
        String chair = member("chair");
        String treasurer = member("treasurer");
        CosmJs cosmJs = new CosmJs(chain);
        String create =
                "account create Treasury --member chair --member treasurer --member %s --threshold 2 --from chair";
        assertThat(real(create, cosmJs.address()).refused()).contains("name the code ids, or upload the binaries");
        upload(Build.WHITELIST, "wallet");
        upload(Build.GROUP, "membership");
        upload(Build.FLEX, "vote");

        JsonNode account = real(create, cosmJs.address()).json();
        real("send Treasury 100STAKE --from chair").done();
        real("propose Treasury --title Expenses --send %s 12.5STAKE --from chair", recipient)
                .done();
        cosmJs.voteYes(account.path("vote").asText(), 1);
        assertThat(real("proposal show Treasury 1").json().path("votes").findValuesAsText("voter"))
                .containsExactlyInAnyOrder(chair, cosmJs.address());
        assertThat(real("execute Treasury 1 --from treasurer")
                        .json()
                        .path("status")
                        .asText())
                .isEqualTo("executed");
        assertThat(chain.balance(recipient)).isEqualTo(12_500_000);
        assertThat(chain.balance(account.path("wallet_addr").asText())).isEqualTo(87_500_000);

        real(
                        "propose Treasury --title Reseat --member %s --remove-member %s --from chair --accept-risk single_signer",
                        recipient + ":2", cosmJs.address())
                .done();
        real("vote Treasury 2 yes --from treasurer --accept-risk single_signer").done();
        real("execute Treasury 2 --from chair --accept-risk single_signer").done();
        assertThat(chain.members(account.path("membership").asText()))
                .isEqualTo(Map.of(chair, 1L, treasurer, 1L, recipient.toString(), 2L));
        assertThat(real("tx list").json().findValuesAsText("state")).hasSize(10).containsOnly("confirmed");
    }

    @Test
    void multisigThatCosmJsCreatedIsImportedAndPays() {
        addNetwork();
        CosmJs cosmJs = new CosmJs(chain);
        CosmJs.Flex flex = cosmJs.createTwoOfThree(member("chair"), member("treasurer"));
        chain.give(flex.multisig(), 9_000_000);

        assertThat(real("account import Grants %s", flex.group())
                        .json()
                        .path("wallet_addr")
                        .asText())
                .isEqualTo(flex.multisig());
        real("propose Grants --title Grant --send %s 2STAKE --from chair", recipient)
                .done();
        assertThat(real("vote Grants 1 yes --from treasurer")
                        .json()
                        .path("status")
                        .asText())
                .isEqualTo("passed");
        real("execute Grants 1 --from chair").done();

        assertThat(chain.balance(recipient)).isEqualTo(2_000_000);
    }

    @Test
    void trustFileHasTheHashThatTheNodesOwnCommandTells() {
        addNetwork();

        JsonNode trust =
                real("network export-trust %s", folder.resolve("trust.json")).json();

        assertThat(Bytes.base64(Bytes.fromHex(trust.path("validators_hash").asText())))
                .isEqualTo(chain.query(
                                "block", "--type=height", trust.path("height").asText())
                        .at("/header/validators_hash")
                        .asText());
    }

    private void upload(Build build, String role) throws IOException, NoSuchAlgorithmException {
        String sha256 = HexFormat.of()
                .formatHex(MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(chain.file(build))));

        Run run = real("contract store %s --from chair", chain.file(build));

        JsonNode code = run.json();
        assertThat(run.err()).as("the review").contains(sha256);
        assertThat(code.path("role").asText()).isEqualTo(role);
        assertThat(code.path("checksum").asText()).isEqualTo(sha256);
        assertThat(chain.query("wasm", "code-info", code.path("code_id").asText())
                        .path("checksum")
                        .asText())
                .isEqualToIgnoringCase(sha256);
        assertThat(real("network show").json().path("codes").findValuesAsText("checksum"))
                .contains(sha256);
    }

    private JsonNode addNetwork() {
        return caucus("network add real --rpc %s --yes --json", chain.rpc()).json();
    }

    private String member(String name) {
        String address = addressOf(
                pipe(Bytes.hex(Bytes.sha256(Bytes.utf8(name))), "key import %s --network real --yes --json", name));
        chain.coverFeesOf(address);
        return address;
    }

    private Run real(String line, Object... values) {
        return caucus(line + " --network real --yes --json", values);
    }

    private static String addressOf(Run key) {
        return key.json().path("address").asText();
    }
}
