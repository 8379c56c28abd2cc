package org.caucus.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.ByteString;
import java.nio.file.Path;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.CosmJsVectors;
import org.caucus.protocol.Literals;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class TbaCommandsTest extends Shell {
    private static final JsonNode SIGNED =
            CosmJsVectors.section("signatures").findFirst().orElseThrow();

    private String account;

    /** The seller has the key of the signature vectors. */
    @BeforeEach
    void createAccount() {
        pipe("%064x".formatted(1_000), "key import seller --yes").done();
        caucus("faucet seller").done();
        fundedKey("buyer");
        caucus("nft create-collection seats --symbol SEAT --from seller --yes").done();
        caucus("nft mint seat --count 2 --collection seats --from seller --yes").done();
        account = caucus("tba create seats seat1 --fund 50CAU --with-key --from seller --yes --json")
                .json()
                .at("/account/address")
                .asText();
    }

    @Test
    void accountIsSoldTakenOverSpentFrozenAndReset() {
        caucus("nft transfer seat2 --collection seats --to %s --from seller --yes", account)
                .done();
        assertThat(caucus("nft transfer seat1 --collection seats --to buyer --from seller --yes")
                        .done())
                .contains("goes with it, holding 50 CAU and 1 NFT");
        assertThat(caucus("tba show seats seat1").done())
                .contains("Awaits a take-over", "the NFT \"seat2\"", "WARNING");
        assertThat(caucus("tba send seats seat1 seller 1CAU --from seller --yes")
                        .refused())
                .contains("Only the NFT's holder");

        caucus("tba take-over seats seat1 --from buyer --yes").done();
        caucus("tba send seats seat1 buyer 20CAU --from buyer --yes").done();
        caucus("tba give seats seat1 seats seat2 --to buyer --from buyer --yes").done();
        assertThat(caucus("tba freeze seats seat1 --from buyer --yes").done()).contains("Froze the account of seat1.");
        caucus("tba unfreeze seats seat1 --from buyer --yes").done();

        JsonNode shown = caucus("tba show seats seat1 --json").json();
        assertThat(shown.path("account"))
                .isEqualTo(Literals.tree(
                        "{'address':'%s','owner':%s,'state':'active','frozen':false,'balances':[{'denom':'ucau','amount':'30000000'}],'staked':[],'nfts':[]}",
                        account, shown.path("holder")));
        assertThat(caucus("tba reset seats seat1 --from buyer --yes").refused()).contains("bound_assets");
        caucus("tba reset seats seat1 --from buyer --yes --accept-risk bound_assets")
                .done();
        assertThat(caucus("tba list --collection seats --json").json().findValuesAsText("address"))
                .hasSize(1)
                .doesNotContain(account);
        assertThat(caucus("tba show seats seat2").done()).contains("no account yet");
    }

    @Test
    void contractTellsItsInterfacesAndChecksASignature() {
        String signature = Bytes.base64(CosmJsVectors.bytes(SIGNED.get("adr036")));
        ByteString data = CosmJsVectors.bytes(SIGNED.get("data"));

        assertThat(caucus("tba interfaces %s --json", account).json().findValuesAsText("name"))
                .contains("crates.io:cw82", "crates:cw81");
        assertThat(caucus("tba interfaces seller").refused()).contains("no contract");
        assertThat(caucus("tba verify %s --data %s --signature %s", account, data.toStringUtf8(), signature)
                        .done())
                .contains("accepts");
        caucus("tba verify %s --binary --data %s --signature %s", account, Bytes.base64(data), signature)
                .done();
        assertThat(caucus("tba verify %s --data other --signature %s", account, signature)
                        .refused())
                .contains("does not accept");
        assertThat(caucus("tba verify %s --data other --signature ?", account).refused())
                .contains("--signature: This is not base64");
    }

    @Test
    void offlineSignerSeesThePaymentInside() {
        Path request = folder.resolve("request.json");
        Path signed = folder.resolve("signed.json");
        caucus("tba send seats seat1 buyer 2CAU --from seller --export %s", request)
                .done();

        assertThat(caucus("sign %s --out %s --yes", request, signed).done())
                .contains("Have the smart account " + account, "Send 2 CAU");
        caucus("broadcast %s --yes", signed).done();

        assertThat(caucus("balance %s", account).done()).contains("48 CAU");
    }

    @Test
    void superAccountActsByProposal() {
        caucus("account create Treasury --member buyer:1 --threshold 1 --from buyer --yes")
                .done();
        caucus("nft transfer seat1 --collection seats --to Treasury --from seller --yes")
                .done();

        assertThat(caucus(
                                "propose Treasury --title Collect --action tba-take-over collection=seats nft=seat1"
                                        + " --action tba-send collection=seats nft=seat1 recipient=Treasury amount=50CAU --from buyer --yes")
                        .done())
                .contains("Take over the account of the NFT \"seat1\"", "Send 50 CAU to Treasury");
        caucus("execute Treasury 1 --from buyer --yes").done();

        assertThat(caucus("balance Treasury").done()).contains("50 CAU");
    }
}
