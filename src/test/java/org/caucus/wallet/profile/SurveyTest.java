package org.caucus.wallet.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.caucus.rpc.mock.Wire.message;
import static org.caucus.rpc.mock.Wire.number;
import static org.caucus.rpc.mock.Wire.text;

import com.google.protobuf.ByteString;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.caucus.app.Wiring;
import org.caucus.chain.ChainException;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Decimal;
import org.caucus.cosmos.GasPrice;
import org.caucus.cosmos.Token;
import org.caucus.rpc.mock.Mishap;
import org.caucus.rpc.mock.MockNode;
import org.caucus.testing.TestClock;
import org.caucus.testing.TestHome;
import org.caucus.wallet.home.Home;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.review.Note;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The answers are built from the field numbers of the SDK's, wasmd's and ibc-go's own {@code .proto} files. */
class SurveyTest {
    /** The well-known denomination of transfer/channel-0/uatom. */
    private static final String VOUCHER = "ibc/27394FB092D2ECCD56123C74F36E4C1F926001CEADA9CA97EA622B25F41E5EB2";

    private static final Token FEE = new Token("utest", "TEST", 6);

    private final MockNode node = MockNode.echoing();
    private Networks networks;

    @BeforeEach
    void describeChain(@TempDir Path folder) {
        networks = new Networks(new Home(folder), new Wiring(TestHome.CHEAP, new TestClock(), wait -> {}));
        withhold("abci_query");
        serve("Codes");
        serve("Bech32Prefix", text(1, "test"));
        serve("Config", text(1, "0.025000000000000000utest,1.000000000000000000uother"));
    }

    @AfterEach
    void close() {
        node.close();
    }

    private void serve(String query, ByteString... fields) {
        node.on(query, call -> call.value(Bytes.join(fields)));
    }

    private void withhold(String query) {
        node.on(query, call -> call.refusal(6, "unknown query path: unknown request"));
    }

    private static ByteString metadata(String base, String symbol, int decimals) {
        return message(
                1,
                message(2, text(1, base)),
                message(2, text(1, "whole"), number(2, decimals)),
                text(3, base),
                text(4, "whole"),
                text(6, symbol));
    }

    private Networks.Surveyed survey() {
        return networks.survey(NetworkDraft.of("local", List.of(node.uri())));
    }

    private Networks.Surveyed survey(String prefix, String gasPrice) {
        return networks.survey(new NetworkDraft(
                "local",
                List.of(node.uri()),
                Optional.empty(),
                Optional.of(prefix),
                Optional.of(GasPrice.parse(gasPrice)),
                Optional.empty(),
                List.of(),
                Optional.empty(),
                Map.of(),
                Optional.empty(),
                Optional.empty()));
    }

    @Test
    void addressAloneIsEnoughWhereTheNodeTellsTheRest() {
        serve("DenomMetadata", metadata("utest", "TEST", 6));
        serve("ModuleVersions", message(1, text(1, "wasm"), number(2, 4)), message(1, text(1, "bank")));

        assertThat(survey().network())
                .isEqualTo(new Network(
                        "local",
                        "test-1",
                        List.of(node.uri().toString()),
                        "test",
                        GasPrice.parse("0.025utest"),
                        Decimal.parse("1.4"),
                        List.of(FEE),
                        null,
                        Map.of(),
                        List.of("bank", "wasm")));
        assertThat(networks.all()).isEmpty();
    }

    @Test
    void whatTheNodeDoesNotTellMustBeGiven() {
        serve("Config");
        assertThatThrownBy(this::survey).hasMessageContaining("does not tell its gas price");
        withhold("Bech32Prefix");
        assertThatThrownBy(this::survey).hasMessageContaining("does not tell its address prefix");

        Networks.Surveyed given = survey("juno", "0.075ujuno");

        assertThat(given.network().prefix()).isEqualTo("juno");
        assertThat(given.notes())
                .singleElement()
                .extracting(Note::text)
                .asString()
                .contains("base units");
    }

    @Test
    void olderChainGivesItsPrefixAwayInItsCodes() {
        withhold("Bech32Prefix");
        serve("Codes", message(1, number(1, 1), text(2, "cosmos19rl4cm2hmr8afy4kldpxz3fka4jguq0auqdal4")));

        assertThat(survey().network().prefix()).isEqualTo("cosmos");
    }

    @Test
    void wrongPrefixIsRefusedAndALowPriceWarnedOf() {
        assertThatThrownBy(() -> survey("juno", "0.025utest"))
                .hasMessage("Addresses on test-1 start with test, not juno.");
        assertThat(survey("test", "0.01utest").notes())
                .anyMatch(note -> note.text().contains("may refuse 0.01utest"));
    }

    @Test
    void chainWithoutCosmWasmIsRefused() {
        withhold("Codes");

        assertThatThrownBy(this::survey).hasMessageContaining("does not answer CosmWasm's queries");
    }

    @Test
    void nodeThatFailsHalfWayGivesNoProfile() {
        node.on("DenomsMetadata", MockNode.suffer(Mishap.hangUp()));

        assertThatThrownBy(this::survey).isInstanceOf(ChainException.class);
    }

    @Test
    void secondNodeMayBeDownButNotOfAnotherChain() {
        try (MockNode other = MockNode.echoing()) {
            NetworkDraft both = NetworkDraft.of("local", List.of(node.uri(), other.uri()));
            other.goAway();
            assertThat(networks.survey(both).notes())
                    .anyMatch(note -> note.text().contains("HTTP 502"));

            other.recover();
            other.on("status", call -> call.forwardWith("/result/node_info", "network", "test-2"));
            assertThatThrownBy(() -> networks.survey(both)).hasMessageContaining("serves the chain test-2, not test-1");
        }
    }

    @Test
    void noTokenPassesForAnother() {
        serve(
                "DenomsMetadata",
                metadata("ucopy", "Test", 0),
                metadata("ubase", "utest", 6),
                metadata("test", "PLAIN", 0),
                metadata("uearly", "uusdc", 0),
                metadata("factory/test1abc/usdc", "USDC", 6),
                metadata("ucyrillic", "T\u0415ST", 6),
                metadata("uspaced", "uatom via channel-0", 0),
                metadata("udeep", "DEEP", 99),
                metadata("uusdc", "USDC", 6),
                metadata("utest", "TEST", 6));

        assertThat(survey().network().tokens()).containsExactly(FEE, new Token("uusdc", "USDC", 6));
    }

    @Test
    void feeTokenThatAnyoneCouldMakeIsNotNamedByTheChainEither() {
        serve("DenomMetadata", metadata("factory/test1abc/x", "ATOM", 6));

        assertThat(survey("test", "1factory/test1abc/x").network().feeToken().symbol())
                .isEqualTo("factory/test1abc/x");
    }

    @Test
    void vouchersAreReadWithEitherIbcQuery() {
        Token atom = new Token(VOUCHER, "uatom via channel-0", 0);
        serve("DenomTraces", message(1, text(1, "transfer/channel-0"), text(2, "uatom")));
        assertThat(survey().network().tokens()).contains(atom);

        withhold("DenomTraces");
        serve("Denoms", message(1, text(1, "uatom"), message(3, text(1, "transfer"), text(2, "channel-0"))));
        assertThat(survey().network().tokens()).contains(atom);
    }

    @Test
    void endlessListOfTokensIsCutOff() {
        serve("DenomsMetadata", metadata("utest", "TEST", 6), message(2, text(1, "more")));

        assertThat(survey().network().tokens()).containsExactly(FEE);
        assertThat(node.calls("DenomsMetadata")).hasSize(4);
    }

    @Test
    void feeTokenThatTheChainNamesLaterGetsItsName() {
        Network unnamed = survey().network();
        serve("DenomMetadata", metadata("utest", "TEST", 6));

        assertThat(networks.survey(NetworkDraft.of(unnamed)).network().feeToken())
                .isEqualTo(FEE);
    }
}
