package org.caucus.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.caucus.cosmos.Address;
import org.caucus.keys.Secret;
import org.caucus.testing.NftFixture;
import org.caucus.testing.TestHome;
import org.caucus.wallet.keyring.Identity;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class NftCommandsTest extends Shell {
    private String chair;

    @BeforeEach
    void mintFive() {
        chair = fundedKey("chair");
        caucus("nft create-collection seats --symbol SEAT --name %s --from chair --yes", "Seats\u202E")
                .done();
        assertThat(caucus("nft mint seat --count 5 --collection seats --from chair --yes --json")
                        .json()
                        .path("ids"))
                .isEqualTo(Run.parse("[\"seat1\",\"seat2\",\"seat3\",\"seat4\",\"seat5\"]"));
    }

    @Test
    void keyMintsTransfersAndBurns() {
        fundedKey("friend");
        caucus("nft mint gift --collection seats --to friend --from chair --yes")
                .done();
        caucus("nft transfer seat1 seat2 --collection seats --to friend --from chair --yes")
                .done();
        assertThat(caucus("nft burn seat1 --collection seats --from friend --yes")
                        .done())
                .contains("gone for good", "Burned 1 NFT.");

        assertThat(caucus("nft list friend --collection seats --json").json().findValuesAsText("id"))
                .containsExactly("gift", "seat2");
        assertThat(caucus("nft collections").done()).contains("seats", chair, "Seats<U+202E>");
    }

    @Test
    void holderStakesOfflineUnstakesAndClaims() {
        fundedKey("dao");
        Address contract = contractWithTwoHalfFinishedStakes();
        assertThat(caucus("nft list chair --contract %s", contract).done())
                .contains("3 held and 2 prepared.", "finish or cancel it");
        caucus("nft finish seat4 --contract %s --from chair --yes", contract).done();
        caucus("nft cancel --all --contract %s --from chair --yes", contract).done();

        Path request = folder.resolve("request.json");
        Path signed = folder.resolve("signed.json");
        caucus("nft stake seat1 seat2 --contract %s --from %s --export %s", contract, chair, request)
                .done();
        caucus("sign %s --out %s --yes", request, signed).done();
        caucus("broadcast %s --yes", signed).done();
        JsonNode power =
                caucus("nft power chair --contract %s --json", contract).json();
        assertThat(power.path("power").textValue()).isEqualTo("3");
        assertThat(power.path("active").booleanValue()).isTrue();

        caucus("nft unstake seat1 --contract %s --from chair --yes", contract).done();
        assertThat(caucus("nft power --contract %s", contract).done())
                .contains("Not active: 2 staked, 1 more needed", "7 days");
        assertThat(caucus("nft list chair --contract %s --json", contract)
                        .json()
                        .findValuesAsText("state"))
                .containsExactly("unstaking", "staked", "held", "staked", "held");
        assertThat(caucus("nft claim --all --contract %s --from chair --yes", contract)
                        .refused())
                .contains("nothing to claim");
        caucus("clock advance 7d").done();
        assertThat(caucus("nft claim --all --contract %s --from chair --yes", contract)
                        .done())
                .contains("Claimed 1 NFT.");
    }

    @Test
    void accountNamesItsStakingContract() {
        caucus("account create Seats --stakers-of seats --threshold 60% --from chair --yes")
                .done();

        assertThat(caucus("nft stake --all --account Seats --from chair --yes --json")
                        .json()
                        .path("ids"))
                .hasSize(5);
        assertThat(caucus("nft power chair --account Seats --json")
                        .json()
                        .path("power")
                        .textValue())
                .isEqualTo("5");
    }

    @Test
    void wrongInputNamesItsCause() {
        caucus("account create Treasury --member chair:1 --threshold 1 --from chair --yes")
                .done();

        assertThat(caucus("nft stake --account Treasury --from chair").misused())
                .contains("ids or --all");
        assertThat(caucus("nft stake --all --from chair").misused()).contains("--account or --contract");
        assertThat(caucus("nft list chair").misused()).contains("--collection");
        assertThat(caucus("nft power --account Treasury").refused()).contains("not stakers of NFTs");
        assertThat(caucus("nft list chair --collection chairs").refused()).contains("no collection with the id chairs");
        assertThat(caucus("nft mint a --count 501 --collection seats --from chair")
                        .refused())
                .contains("Count:", "1 to 500");
        assertThat(caucus("--network sandbox-host nft collections").refused()).contains("has no x/onft module");
    }

    private Address contractWithTwoHalfFinishedStakes() {
        try (TestHome home = new TestHome(folder.resolve("home"))) {
            Identity key = home.session().identity("chair");
            home.caucus().keyring().unlock(Secret.of(TestHome.PASSWORD));
            NftFixture nfts = new NftFixture(home.session(), home.session().identity("dao"));
            Address contract = nfts.stakingContract(3);
            nfts.onlyPrepare(contract, key, "seat4", "seat5");
            return contract;
        }
    }
}
