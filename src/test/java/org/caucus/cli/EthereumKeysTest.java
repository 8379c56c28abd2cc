package org.caucus.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.CosmJsVectors;
import org.caucus.cosmos.proto.tx.AuthInfo;
import org.caucus.cosmos.proto.tx.TxRaw;
import org.caucus.keys.KnownKeys;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A served sandbox, added as a network with Ethereum-style keys. */
class EthereumKeysTest extends RemoteShell {

    /** MetaMask's first account for {@link KnownKeys#PHRASE}, and CosmJS's spelling of it. */
    private static final String HEX = "0x9858EfFD232B4033E47d90003D41EC34EcaEda94";

    private static final String CHAIR = CosmJsVectors.section("ethereumPhrases")
            .toList()
            .get(0)
            .path("address")
            .asText();

    /** One address in both of Swisstronik's spellings. */
    private static final String SUPPLIER_HEX = "0x971CD375a8799ca7F2366104e117C5497243C478";

    private static final Address SUPPLIER = Address.of(
            "caucus",
            Address.parse("swtr1juwdxadg0xw20u3kvyzwz979f9ey83rcqvgn6m").bytes());

    private Path phrase;
    private Path offline;

    @BeforeEach
    void addTheNetworkAndAKey() throws IOException {
        phrase = Files.writeString(folder.resolve("phrase.txt"), KnownKeys.PHRASE);
        offline = folder.resolve("offline");
        run(
                        "network add remote --rpc %s --key-style ethermint --factory %s",
                        node.uri(), chain.deployment().factory())
                .done();
        remote("key import chair --file %s --yes", phrase).done();
        chain.faucet(Address.parse(CHAIR));
    }

    @Test
    void phraseGivesMetaMasksAddressHereAndAnotherInTheSandbox() {
        JsonNode here = remote("key show chair --json").json();
        JsonNode there = run("key show chair --json").json();

        assertThat(here.path("address").asText()).isEqualTo(CHAIR);
        assertThat(there.path("address").asText()).isNotEqualTo(CHAIR);
        assertThat(List.of(here, there))
                .allMatch(key -> key.path("ethereum_address").asText().equals(HEX));
        assertThat(remote("key list").done()).contains(CHAIR, HEX, "a different address");
        assertThat(run("key show chair").done()).containsPattern("On Ethereum-style networks +" + HEX);
        assertThat(remote("key add fresh --yes --json").json().path("origin").asText())
                .endsWith("m/44'/60'/0'/0/0");
        assertThat(run("key add cold --yes --json --hd-path m/44h/60h/0h/0/0")
                        .json()
                        .path("origin")
                        .asText())
                .endsWith("m/44'/60'/0'/0/0");
    }

    @ParameterizedTest
    @CsvSource({
        "ethermint, /ethermint.crypto.v1.ethsecp256k1.PubKey",
        "injective, /injective.crypto.v1beta1.ethsecp256k1.PubKey",
        "/stratos.crypto.v1.ethsecp256k1.PubKey, /stratos.crypto.v1.ethsecp256k1.PubKey"
    })
    void paymentToAHexAddressCarriesTheProfilesKeyType(String style, String typeUrl) throws IOException {
        assertThat(run("network set remote --key-style %s --json", style)
                        .json()
                        .path("key_style")
                        .asText())
                .isEqualTo(style);

        assertThat(remote("send %s 5CAU --from %s --yes", SUPPLIER_HEX.toLowerCase(Locale.ROOT), HEX)
                        .done())
                .contains(SUPPLIER + " (" + SUPPLIER_HEX + ")");

        TxRaw sent = TxRaw.parseFrom(Bytes.fromBase64(node.transactions().get(0)));
        assertThat(AuthInfo.parseFrom(sent.getAuthInfoBytes())
                        .getSignerInfos(0)
                        .getPublicKey()
                        .getTypeUrl())
                .isEqualTo(typeUrl);
        assertThat(sent.getSignatures(0).size()).isEqualTo(65);
        assertThat(balanceOf(SUPPLIER)).isEqualTo(5_000_000);
    }

    @Test
    void hexIsRefusedWithAWrongChecksumAndOnACosmosStyleNetwork() {
        assertThat(remote("balance %s", SUPPLIER_HEX.replace("CD", "cD")).refused())
                .contains("wrong checksum");
        assertThat(remote("balance %s", "0x" + KnownKeys.HEX).refused())
                .contains("exactly 40")
                .doesNotContain(KnownKeys.HEX);
        assertThat(run("balance %s", SUPPLIER_HEX).refused()).contains("not an address");
    }

    @Test
    void membersContactsAndSpreadsheetsTakeHex() throws IOException {
        Path sheet = Files.writeString(folder.resolve("pay.csv"), "2CAU;" + SUPPLIER_HEX + "\n");
        remote("contact add Supplier %s", SUPPLIER_HEX).done();
        Address treasury = Address.parse(
                remote("account create Treasury --member %s --threshold 1 --from chair --yes --json", HEX + ":1")
                        .json()
                        .path("wallet_addr")
                        .asText());
        chain.faucet(treasury);

        assertThat(remote("propose Treasury --title Pay --csv %s --from chair --yes", sheet)
                        .done())
                .contains("Supplier (" + SUPPLIER + ", " + SUPPLIER_HEX + ")");
        remote("execute Treasury 1 --from chair --yes").done();
        remote("contact remove %s --yes", SUPPLIER_HEX).done();

        assertThat(balanceOf(SUPPLIER)).isEqualTo(2_000_000);
    }

    @Test
    void machineWithNoNetworkSignsInTheStyleThatTheRequestNames() throws IOException {
        Path request = folder.resolve("request.json");
        Path signed = folder.resolve("signed.json");
        remote("key remove chair --yes").done();
        remote("key watch cold %s", HEX).done();
        run("key import chair --file %s --hd-path m/44h/60h/0h/0/0 --yes --home %s", phrase, offline)
                .done();

        // The chain learns the key from the first, and the second request names it.
        for (int round = 0; round < 2; round++) {
            remote("send %s 1CAU --from %s --yes --export %s", SUPPLIER_HEX, HEX, request)
                    .done();
            assertThat(run("sign %s --out %s --from %s --yes --home %s", request, signed, HEX, offline)
                            .done())
                    .contains("Ethereum-style (ethermint)", "chair (" + CHAIR + ", " + HEX + ")");
            remote("broadcast %s", signed).done();
        }

        assertThat(List.of(request, signed))
                .allSatisfy(file -> assertThat(file).content().contains("\"version\": 3", "\"ethereum_keys\""));
        assertThat(balanceOf(SUPPLIER)).isEqualTo(2_000_000);
    }

    @Test
    void abstractAccountCollectsSignaturesOfEthereumStyleKeys() {
        Path request = folder.resolve("request.json");
        Path first = folder.resolve("first.json");
        Path second = folder.resolve("second.json");
        String other = run("key add treasurer --yes --json --home %s", offline)
                .json()
                .path("public_key")
                .asText();
        JsonNode board = remote(
                        "abstractaccount create board --key chair --key %s --threshold 2 --amount 5CAU --from chair --yes --json",
                        other)
                .json();
        assertThat(board.at("/keys/0/address").asText()).isEqualTo(CHAIR);
        assertThat(board.findValuesAsText("here")).containsExactly("true", "false");

        remote("send %s 1CAU --from board --export %s", SUPPLIER_HEX, request).done();
        run("sign %s --out %s --yes --home %s", request, first, offline).done();
        assertThat(remote("broadcast %s", first).done()).contains("from chair (" + CHAIR + ")");
        run("sign %s --out %s --yes", request, second).done();
        remote("broadcast %s", second).done();

        assertThat(balanceOf(SUPPLIER)).isEqualTo(1_000_000);
    }

    @Test
    void simulationIsRepeatedWithAKeyWhereTheChainRefusesTheSdksStandIn() {
        node.on(
                call -> call.is("Simulate") && !call.data().toStringUtf8().contains("ethsecp256k1"),
                call -> call.refusal(
                        18, "unrecognized/unsupported public key type: *secp256k1.PubKey: invalid pubkey"));

        remote("send %s 5CAU --from chair --yes", SUPPLIER_HEX).done();
        assertThat(balanceOf(SUPPLIER)).isEqualTo(5_000_000);

        assertThat(run("network set remote --key-style cosmos").done())
                .contains("each of your keys has a different address");
        chain.faucet(Address.parse(
                remote("key show chair --json").json().path("address").asText()));
        assertThat(remote("send %s 5CAU --from chair --yes", SUPPLIER).refused())
                .contains("Change the network's key style");
    }

    @Test
    void networksFileIsOfVersionTwoOnlyWhileItHasSuchANetwork() {
        assertThat(home.networks()).content().contains("\"version\": 2");
        run("network set remote --gas-margin 2").done();
        assertThat(home.networks()).content().contains("\"version\": 2");

        run("network set remote --key-style cosmos").done();

        assertThat(home.networks()).content().contains("\"version\": 1").doesNotContain("ethereum_keys");
        assertThat(run("network set remote --key-style ed25519").refused()).contains("--key-style", "ethermint");
    }
}
