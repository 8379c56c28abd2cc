package org.caucus.ui.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.caucus.cosmos.Decimal;
import org.caucus.rpc.server.RpcServer;
import org.caucus.testing.TestHome;
import org.caucus.ui.mvvm.Caveat;
import org.caucus.ui.mvvm.TestWorkspace;
import org.caucus.ui.mvvm.ViewModelTest;
import org.caucus.ui.mvvm.Workspace;
import org.caucus.ui.overview.OverviewViewModel;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.words.Fact;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The view models on a network that is reached by RPC: here, another home's sandbox. */
class RemoteNetworkTest extends ViewModelTest {

    private TestHome other;
    private RpcServer node;

    @BeforeEach
    void serve(@TempDir Path folder) {
        other = new TestHome(folder);
        node = RpcServer.start(other.session().chain(), 0);
    }

    @AfterEach
    void stop() {
        node.close();
        other.close();
    }

    @Test
    void formSavesOnlyAfterShowingWhatTheNodeSaid() {
        NetworkFormViewModel form = filledForm();
        form.next();
        assertThat(form.surveyed.get().orElseThrow().network().facts())
                .contains(new Fact("Address prefix", "caucus"), new Fact("Fee token", "CAU, with 6 decimals"));
        assertThat(home.caucus().networks().all()).isEmpty();

        form.gasMargin.text().set("2");
        assertThat(form.surveyed.get()).isEmpty();
        form.next();
        form.next();

        assertThat(home.caucus().networks().named("served").gasMargin()).isEqualTo(Decimal.parse("2"));
    }

    @Test
    void wrongPrefixIsNamedAndTheFormIsKept() {
        NetworkFormViewModel form = filledForm();
        form.prefix.text().set("juno");
        form.next();

        assertThat(TestWorkspace.problemOf(form)).contains("start with caucus, not juno");
        assertThat(form.endpoints.value()).contains(List.of(node.uri()));
    }

    @Test
    void registryFileFillsTheFormWithoutConnecting(@TempDir Path folder) throws IOException {
        workspace.userChooses(Files.writeString(folder.resolve("chain.json"), """
                {"chain_name": "example", "chain_id": "example-1", "bech32_prefix": "ex",
                 "fees": {"fee_tokens": [{"denom": "uex", "average_gas_price": 0.05}]},
                 "apis": {"rpc": [{"address": "%s"}]}}""".formatted(node.uri())));
        NetworkFormViewModel form = workspace.show(NetworkFormViewModel::adding);
        form.importChain();
        assertThat(Stream.of(form.name, form.prefix, form.gasPrice)
                        .map(field -> field.text().get()))
                .containsExactly("example", "ex", "0.05uex");
        assertThat(TestWorkspace.problemOf(form)).isEmpty();

        form.next();

        assertThat(TestWorkspace.problemOf(form)).contains("serves the chain caucus-sandbox, not example-1");
    }

    @Test
    void accountIsMarkedWithItsHeightAndAgeOnlyWhileTheNodeIsAway() {
        Account created = other.account("Treasury", TestHome.votesNeeded(1), other.fundedKey("chair"));
        long height = other.session().latest().height();
        Workspace served = served();
        Account account = served.session().accounts().importAt("Treasury", created.wallet());
        OverviewViewModel overview = new OverviewViewModel(served, account);
        overview.show();
        assertThat(overview.caveat().getValue()).isEmpty();

        node.close();
        home.clock().advance(Duration.ofHours(3));
        overview.refresh();
        Caveat caveat = overview.caveat().getValue().orElseThrow();
        assertThat(caveat.text()).isEqualTo("As of block " + height + ", read 3 hours ago");
        assertThat(caveat.why()).contains("cannot be reached");

        node = RpcServer.start(
                other.session().chain(),
                URI.create(served.network().endpoints().get(0)).getPort());
        overview.refresh();
        assertThat(overview.caveat().getValue()).isEmpty();
    }

    @Test
    void networkIsRemovedFromItsPage() {
        new NetworkViewModel(served()).remove();

        assertThat(home.caucus().networks().names()).isEqualTo(Network.SANDBOXES);
    }

    private NetworkFormViewModel filledForm() {
        NetworkFormViewModel form = workspace.show(NetworkFormViewModel::adding);
        form.name.text().set("served");
        form.endpoints.text().set(" " + node.uri() + "\n");
        return form;
    }

    private Workspace served() {
        NetworkFormViewModel form = filledForm();
        form.next();
        form.next();
        return new Workspace(home.caucus(), home.caucus().session("served"), workspace, workspace, open -> workspace);
    }
}
