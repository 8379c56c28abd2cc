package org.caucus.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.caucus.cosmos.Address;
import org.junit.jupiter.api.Test;

class RemoteRegistryTest extends RemoteShell {
    @Test
    void profileNamesItsRegistryUntilToldToForgetIt() {
        Address registry = chain.deployment().tbaRegistry().orElseThrow();
        run("network add remote --rpc %s", node.uri()).done();
        assertThat(remote("tba list").refused()).contains("--tba-registry");
        assertThat(run(
                                "network set remote --tba-registry %s",
                                chain.deployment().factory())
                        .refused())
                .contains("CW83 registry");

        run("network set remote --tba-registry %s", registry).done();
        run("network set remote --gas-margin 1.5").done();
        fundedKey("chair");
        remote("nft create-collection seats --symbol SEAT --from chair --yes").done();
        remote("nft mint seat --collection seats --from chair --yes").done();
        remote("tba create seats seat --from chair --yes").done();

        assertThat(remote("tba list --json").json().findValuesAsText("id")).containsExactly("seat");
        assertThat(remote("network show --json").json().path("tba_registry").asText())
                .isEqualTo(registry.toString());
        assertThat(run("network set remote --no-tba-registry --json")
                        .json()
                        .path("tba_registry")
                        .isNull())
                .isTrue();
    }
}
