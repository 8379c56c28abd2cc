package org.caucus.wallet.tba;

import java.util.List;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coins;
import org.caucus.protocol.tba.TokenInfo;
import org.caucus.testing.NftFixture;
import org.caucus.wallet.compose.Composing;
import org.caucus.wallet.nft.Choosing;
import org.caucus.wallet.nft.Moved;
import org.caucus.wallet.review.Action;
import org.caucus.wallet.signing.PreparedTx;
import org.junit.jupiter.api.BeforeEach;

/** The chair holds seat1 to seat3, of which seat1 has an account with 50 CAU. */
abstract class BoundScenario extends Composing {
    static final TokenInfo SEAT = seat(1);

    NftFixture nfts;
    BoundAccounts bound;
    Address address;

    @BeforeEach
    void createAccount() {
        nfts = NftFixture.create(session, secretary);
        nfts.mint(1, 3, chair.address());
        bound = session.boundAccounts();
        address = home.submit(bound.create(chair, SEAT, Coins.of(ucau(50_000_000)), false))
                .address();
    }

    static TokenInfo seat(int number) {
        return new TokenInfo(NftFixture.COLLECTION, "seat" + number);
    }

    PreparedTx<Moved> transfer(String id, Address recipient) {
        return session.nfts().transfer(chair, NftFixture.COLLECTION, new Choosing.These(List.of(id)), recipient);
    }

    /** Every line of the review's actions, outermost first. */
    static List<String> lines(PreparedTx<?> prepared) {
        return prepared.review().actions().stream()
                .flatMap(BoundScenario::lines)
                .toList();
    }

    private static Stream<String> lines(Action action) {
        return Stream.concat(Stream.of(action.text()), action.details().stream().flatMap(BoundScenario::lines));
    }
}
