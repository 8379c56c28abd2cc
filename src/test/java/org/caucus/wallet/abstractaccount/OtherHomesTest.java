package org.caucus.wallet.abstractaccount;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.PublicKey;
import org.caucus.testing.TestHome;
import org.caucus.wallet.Caucus;
import org.caucus.wallet.RemoteScenario;
import org.caucus.wallet.Session;
import org.caucus.wallet.files.SigningRequest;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.offline.Verdict;
import org.junit.jupiter.api.Test;

/** Two homes on one served chain. */
class OtherHomesTest extends RemoteScenario {

    @Test
    void secondHomeAddsTheAccountByItsAddressAndCollectsTheFirstOnesSignature() {
        addNetwork(node);
        Identity chair = fundedKey("chair");
        try (TestHome other = new TestHome(folder.resolve("other"))) {
            PublicKey treasurer = other.key("treasurer").publicKey().orElseThrow();
            AbstractAccounts accounts = session().abstractAccounts();
            Identity board = submit(accounts.register(
                    "board",
                    accounts.withKeys(List.of(chair.publicKey().orElseThrow(), treasurer), 2),
                    "",
                    Coins.of(Coin.of(9_000_000, "ucau")),
                    chair));
            other.caucus().networks().add(session().network());
            Session there = other.caucus().session("remote");

            Identity added = there.abstractAccounts().add("our board", board.address());
            SigningRequest request = there.requests()
                    .export(there.funds().send(added, RECIPIENT, Coin.of(5, "ucau")), folder.resolve("request.json"))
                    .request();

            assertThat(Stream.of(caucus, other.caucus())
                            .map(Caucus::offlineSigner)
                            .map(signer -> there.inbox()
                                    .send(List.of(signer.sign(signer.review(request), Set.of())))
                                    .get(0)
                                    .state()))
                    .containsExactly(Verdict.State.PARTIAL, Verdict.State.CONFIRMED);
            assertThat(balanceOf(RECIPIENT)).isEqualTo(5);
        }
    }

    @Test
    void accountIsKeptEvenIfItsRegistrationEndsAfterARestart() {
        addNetwork(node);
        Identity chair = fundedKey("chair");
        AbstractAccounts accounts = session().abstractAccounts();
        swallowTransactions();
        send(accounts.register("solo", accounts.withKey(chair.publicKey().orElseThrow()), "", Coins.NONE, chair));
        restart();

        deliver();
        settle();

        assertThat(session().identity("solo").canSign()).isTrue();
    }
}
