package org.caucus.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class StakingCommandsTest extends Shell {

    @BeforeEach
    void createAccount() {
        fundedKey("chair");
        caucus("account create Treasury --member chair --threshold 1 --from chair --yes")
                .done();
        caucus("faucet Treasury").done();
    }

    @Test
    void missingValidatorPointsToTheListWhoseAddressesCanBeStakedWith() {
        assertThat(caucus("propose Treasury --title T --action stake amount=5 --from chair --yes")
                        .refused())
                .contains("'caucus staking validators'");
        assertThat(caucus("staking show Treasury").done()).contains("Nothing is staked");
        JsonNode largest = caucus("staking validators --json").json().path(0);
        String operator = largest.path("operator").asText();

        caucus(
                        "propose Treasury --title T --action stake amount=5 %s --action unstake amount=2 %s --from chair --yes",
                        "validator=" + operator, "validator=" + operator)
                .done();
        caucus("execute Treasury 1 --from chair --yes").done();

        assertThat(largest.path("commission").asText()).isEqualTo("0.05");
        assertThat(caucus("staking validators").done())
                .containsSubsequence(operator, "5% commission", "Large validator", "jailed");
        JsonNode position = caucus("staking show Treasury --json").json();
        assertThat(position.at("/stakes/0/staked/amount").textValue()).isEqualTo("3000000");
        assertThat(position.at("/unbonding/0/amount/amount").textValue()).isEqualTo("2000000");
        assertThat(Instant.parse(position.at("/unbonding/0/paid_out").asText())).isAfter(Instant.EPOCH);
        assertThat(caucus("staking show Treasury").done()).contains(operator, "3 CAU staked", "2 CAU unstaking");
    }

    @Test
    void listedGovernanceProposalCanBeVotedOn() {
        JsonNode open = caucus("staking proposals --json").json().path(0);

        assertThat(Instant.parse(open.path("voting_ends").asText())).isAfter(Instant.EPOCH);
        assertThat(caucus("staking proposals").done())
                .contains(open.path("title").textValue());
        caucus(
                        "propose Treasury --title T --action gov-vote option=yes %s --from chair --dry-run",
                        "proposal=" + open.path("id"))
                .done();
    }
}
