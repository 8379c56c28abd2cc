package org.caucus.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.realnode.RealChain;
import org.caucus.realnode.RealDao;
import org.caucus.realnode.SharedChain;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The guide to DAO DAO, on the command line. */
@Tag("real-node")
@ExtendWith(SharedChain.class)
class DaoDaoCommandsTest extends Shell {

    private final RealChain chain;
    private final Address recipient = RealChain.newAddress();
    private Path offline;
    private String treasurer;
    private Address core;

    DaoDaoCommandsTest(RealChain chain) {
        this.chain = chain;
    }

    @BeforeEach
    void importDao() {
        offline = folder.resolve("offline");
        caucus("network add real --rpc %s --yes", chain.rpc()).done();
        String chair = key("chair", folder.resolve("home"));
        treasurer = key("treasurer", offline);
        core = new RealDao(chain, chair, treasurer, RealChain.newAddress())
                .withDeposit("{'native': 'ustake'}", 2_000_000, "only_passed")
                .create();
        chain.give(core, 100_000_000);
        assertThat(real("account import Guild %s", core).json().path("kind").asText())
                .isEqualTo("dao_dao");
    }

    @Test
    void proposalWithADepositIsReviewedVotedOnOfflineAndExecuted() {
        String gate =
                real("account show Guild").json().at("/dao_dao/pre_propose").asText();
        Run proposing = real("propose Guild --title Expenses --send %s 12.5STAKE --from chair", recipient);
        assertThat(proposing.json().at("/tally/yes").asInt(-1)).isZero();
        assertThat(proposing.err()).contains("deposit of 2 STAKE", "does not by itself count as your yes");
        assertThat(chain.balance(gate)).isEqualTo(2_000_000);

        JsonNode shown = real("proposal show Guild 1").json();
        assertThat(shown.at("/actions/0/text").asText()).isEqualTo("Send 12.5 STAKE to " + recipient);
        assertThat(shown.at("/effects/transfers/0/from").asText()).isEqualTo(core.toString());
        assertThat(shown.path("risks")).isEmpty();
        Path file = folder.resolve("proposal.json");
        real("proposal export Guild 1 %s", file).done();
        assertThat(caucus("inspect %s --network real", file).done()).contains("It agrees with the chain");

        real("vote Guild 1 yes --from chair").done();
        assertThat(signedOffline("vote Guild 1 yes"))
                .contains(shown.path("fingerprint").asText(), "Send 12.5 STAKE", "decides the proposal: it passes");
        real("broadcast %s", signed()).done();
        assertThat(real("execute Guild 1 --from chair").json().path("status").asText())
                .isEqualTo("executed");

        assertThat(chain.balance(recipient)).isEqualTo(12_500_000);
        assertThat(chain.balance(gate)).isZero();
        assertThat(chain.balance(core)).isEqualTo(87_500_000);
    }

    @Test
    void executionThatWouldEndTheProposalIsHeldBackAndItsFailureIsAnError() {
        assertThat(signedOffline("propose Guild --title Everything --send " + recipient + " 500STAKE"))
                .contains("Send 500 STAKE", "Propose \"Everything\"");
        assertThat(real("broadcast %s", signed()).json().path("proposal_id").asInt())
                .isEqualTo(1);
        real("vote Guild 1 yes --from chair").done();
        signedOffline("vote Guild 1 yes");
        real("broadcast %s", signed()).done();

        signedOffline("execute Guild 1");
        assertThat(real("broadcast %s", signed()).refused()).contains("would end it for good");
        assertThat(real("execute Guild 1 --from chair").refused()).contains("failed_execution");
        assertThat(real("execute Guild 1 --from chair --accept-risk failed_execution")
                        .refused())
                .contains("none of its actions was carried out");
        assertThat(real("proposal list Guild --status execution_failed").json()).hasSize(1);
    }

    @Test
    void descriptionOf55000BytesIsRefusedAndItsDraftKept() {
        String description = "é".repeat(27_500);
        real("propose Guild --title Long --description %s --send %s 1STAKE --save-draft", description, recipient)
                .done();

        assertThat(real("propose Guild --draft Long --from chair").refused())
                .containsPattern("takes 55,\\d{3} bytes as the DAO stores it, and the limit is 30,000");

        assertThat(real("draft list Guild").json().findValuesAsText("title")).containsExactly("Long");
        assertThat(real("tx list").json()).isEmpty();
    }

    /** Exports the command for the treasurer, signs it in a home that has no network, and gives the review that was shown there. */
    private String signedOffline(String command) {
        Path request = folder.resolve("request.json");
        real(command + " --from %s --export %s", treasurer, request).done();
        Run signing = caucus("sign %s --out %s --home %s --yes", request, signed(), offline);
        return signing.done() + signing.err();
    }

    private Path signed() {
        return folder.resolve("signed.json");
    }

    private String key(String name, Path home) {
        JsonNode key = pipe(
                        Bytes.hex(Bytes.sha256(Bytes.utf8(name))), "key import %s --home %s --yes --json", name, home)
                .json();
        String address = Address.of(
                        "wasm", Address.parse(key.path("address").asText()).bytes())
                .toString();
        chain.coverFeesOf(address);
        return address;
    }

    private Run real(String line, Object... values) {
        return caucus(line + " --network real --yes --json", values);
    }
}
