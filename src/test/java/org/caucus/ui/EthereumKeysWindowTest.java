package org.caucus.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.concurrent.TimeoutException;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.HexAddress;
import org.caucus.keys.KnownKeys;
import org.caucus.rpc.server.RpcServer;
import org.caucus.testing.TestHome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EthereumKeysWindowTest {

    /** MetaMask's first account for {@link KnownKeys#PHRASE}. */
    private static final String HEX = "0x9858EfFD232B4033E47d90003D41EC34EcaEda94";

    private static final String SUPPLIER = "0x971CD375a8799ca7F2366104e117C5497243C478";

    @Test
    void networkIsAddedAndAnImportedKeyPaysAHexAddress(@TempDir Path folder) throws TimeoutException {
        try (TestHome served = new TestHome(folder.resolve("served"));
                RpcServer node = RpcServer.start(served.session().chain(), 0);
                TestHome home = new TestHome(folder.resolve("home"))) {
            served.session().sandbox().faucet(Address.of("caucus", HexAddress.parse(HEX)));
            String other = home.key("treasurer").publicKey().orElseThrow().ethereumAddress();
            try (WindowDriver user = new WindowDriver(home.caucus())) {
                user.click("#keys");
                user.click("#show-ethereum");
                user.sees(other + " on Ethereum-style networks");
                user.photograph("keys-both-styles");

                user.click("#add-network");
                user.fill("#network-name", "evm");
                user.fill("#rpc", node.uri().toString());
                user.choose("#key-style", "Ethereum-style (ethermint)");
                user.photograph("network-key-style");
                user.click("#next");
                user.sees("Is this the chain that you mean?");
                user.click("#next");
                user.sees("About this chain");

                user.click("#keys");
                user.click("#import-key");
                user.fill("#key-name", "chair");
                user.fill("#phrase", KnownKeys.PHRASE);
                user.click("#next");
                user.sees(HEX);
                user.photograph("import-ethereum-key");
                user.click("#next");
                user.sees("The key chair is saved.");
                user.click("#keys");
                user.sees("1,000 CAU");
                user.sees("the same key has a different address");
                user.photograph("keys-ethereum");

                user.click("#send", 1);
                user.fill("#recipient", SUPPLIER);
                user.fill("#amount", "5");
                user.click("#review");
                user.sees("#signing", SUPPLIER);
                user.photograph("review-ethereum");
                user.sign();
            }
            assertThat(served.session().funds().balances(Address.of("caucus", HexAddress.parse(SUPPLIER))))
                    .isEqualTo(Coins.of(Coin.of(5_000_000, "ucau")));
        }
    }
}
