package org.caucus.wallet.profile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.caucus.app.Wiring;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Decimal;
import org.caucus.cosmos.GasPrice;
import org.caucus.cosmos.KeyStyle;
import org.caucus.cosmos.Token;
import org.caucus.cosmos.Uint64;
import org.caucus.testing.TestClock;
import org.caucus.testing.TestHome;
import org.caucus.wallet.home.Home;
import org.caucus.wallet.network.Network;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProfileFilesTest {
    private Path folder;

    @BeforeEach
    void useFolder(@TempDir Path temporary) {
        folder = temporary;
    }

    private Path copy(String resource, String name, Charset charset) throws IOException {
        try (InputStream fixture = ProfileFilesTest.class.getResourceAsStream(resource)) {
            return Files.writeString(folder.resolve(name), new String(fixture.readAllBytes(), UTF_8), charset);
        }
    }

    @Test
    void versionOneOfTheNetworksOpens() throws IOException {
        copy("networks-v1.json", "networks.json", UTF_8);
        Networks networks = new Networks(new Home(folder), new Wiring(TestHome.CHEAP, new TestClock(), wait -> {}));

        assertThat(networks.named("Local"))
                .isEqualTo(new Network(
                        "local",
                        "test-1",
                        List.of("http://127.0.0.1:26657", "https://127.0.0.1:26658/rpc"),
                        "caucus",
                        GasPrice.parse("0.025utest"),
                        Decimal.parse("1.5"),
                        List.of(new Token("utest", "TEST", 6)),
                        Address.parse("caucus1gxrfcy32m9hphhfhhnjms4lsc4z3pqm3dgz4l7y6th467eqm3ywqx74n4s"),
                        Map.of("wallet", Uint64.ONE, "membership", Uint64.of(2), "vote", Uint64.of(3)),
                        List.of("bank", "wasm")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE"})
    void chainFileGivesItsFirstThreeUsableNodesAndTheAveragePrice(String charset) throws IOException {
        NetworkDraft draft = ChainRegistry.readChain(copy("chain.json", "chain.json", Charset.forName(charset)));

        assertThat(draft.chainId()).contains("test-1");
        assertThat(draft.prefix()).contains("test");
        assertThat(draft.gasPrice()).contains(GasPrice.parse("0.025utest"));
        assertThat(draft.endpoints()).map(URI::getPort).containsExactly(26657, 26659, 26660);
    }

    @Test
    void versionTwoOfTheNetworksOpens() throws IOException {
        copy("networks-v2.json", "networks.json", UTF_8);
        Networks networks = new Networks(new Home(folder), new Wiring(TestHome.CHEAP, new TestClock(), wait -> {}));

        assertThat(networks.named("local").keyStyle()).isEqualTo(KeyStyle.ETHERMINT);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
    "slip44": 118                                             | cosmos
    "slip44": 60                                              | ethermint
    "key_algos": ["ethsecp256k1"]                             | ethermint
    "slip44": 60, "key_algos": ["secp256k1"]                  | cosmos
    "slip44": 60, "key_algos": ["secp256k1", "ethsecp256k1"]  | ethermint
    "slip44": 118, "key_algos": ["secp256k1", "ethsecp256k1"] | cosmos
    "slip44": 60, "extra_codecs": ["injective"]               | injective
    "status": "live"                                          |
    """)
    void chainFileGivesTheKeyStyle(String fields, String style) throws IOException {
        Path file = Files.writeString(
                folder.resolve("chain.json"), "{\"chain_id\": \"a-1\", \"bech32_prefix\": \"a\", " + fields + "}");

        assertThat(ChainRegistry.readChain(file).keyStyle().map(KeyStyle::name)).isEqualTo(Optional.ofNullable(style));
    }

    @Test
    void encryptedNodesComeBeforeExposedOnes() throws IOException {
        Path file = Files.writeString(folder.resolve("chain.json"), """
            {"chain_id": "a-1", "bech32_prefix": "a", "fees": {"fee_tokens": [{"denom": "aaa", "low_gas_price": 2.5e10}]},
             "apis": {"rpc": [{"address": "http://node.invalid"}, {"address": "https://node.invalid"}]}}""");

        NetworkDraft draft = ChainRegistry.readChain(file);

        assertThat(draft.endpoints()).map(URI::getScheme).containsExactly("https", "http");
        assertThat(draft.gasPrice()).contains(GasPrice.parse("25000000000aaa"));
    }

    @Test
    void assetListNamesTheBanksTokensThatAreFitToShow() throws IOException {
        assertThat(ChainRegistry.readAssets(copy("assetlist.json", "assetlist.json", UTF_8)))
                .extracting(Token::symbol, Token::decimals)
                .containsExactly(tuple("TEST", 6), tuple("ATOM", 6), tuple("WIDE", 18));
    }

    @ParameterizedTest
    @ValueSource(strings = {"6.0", "\"6\""})
    void numberIsReadHoweverItIsWritten(String six) throws IOException {
        Path chain = copy("chain.json", "chain.json", UTF_8);
        Path assets = copy("assetlist.json", "assetlist.json", UTF_8);
        Files.writeString(chain, Files.readString(chain).replace("0.025", six));
        Files.writeString(assets, Files.readString(assets).replace("\"exponent\": 6", "\"exponent\": " + six));

        assertThat(ChainRegistry.readChain(chain).gasPrice()).contains(GasPrice.parse("6utest"));
        assertThat(ChainRegistry.readAssets(assets)).contains(new Token("utest", "TEST", 6));
    }

    @Test
    void oneFileIsNotTakenForTheOther() throws IOException {
        Path chain = copy("chain.json", "chain.json", UTF_8);
        Path assets = copy("assetlist.json", "assetlist.json", UTF_8);

        assertThatThrownBy(() -> ChainRegistry.readChain(assets)).hasMessageContaining("is not a chain.json");
        assertThatThrownBy(() -> ChainRegistry.readAssets(chain)).hasMessageContaining("is not an assetlist.json");
    }
}
