package org.caucus.ui;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.proto.notary.AssetInvoice;
import org.caucus.protocol.notary.AssetId;
import org.caucus.protocol.notary.FeeSchedule;
import org.caucus.protocol.tba.TokenInfo;
import org.caucus.rpc.server.RpcServer;
import org.caucus.testing.NftFixture;
import org.caucus.testing.RecordedProofs;
import org.caucus.testing.TestHome;
import org.caucus.ui.mvvm.Holder;
import org.caucus.ui.mvvm.Route;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.compliance.Errand;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.nft.NftCollection;
import org.caucus.wallet.notary.Asset;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every route in the smallest window: nothing is cut off or nameless, and Tab goes all the way round. */
class TourWindowTest {

    @TempDir
    Path folder;

    @AutoClose
    private TestHome home;

    @BeforeEach
    void openHome() {
        home = new TestHome(folder);
        home.clock().set(RecordedProofs.soonAfter());
    }

    @Test
    void everyScreenThatAnEmptyHomeLeadsToCanBeReadAndWorked() throws TimeoutException {
        tour("empty-", openToAnyone().toList());
    }

    @Test
    void everyRouteCanBeReadAndWorked() throws TimeoutException {
        Identity chair = home.fundedKey("the-chair-of-the-finance-committee");
        Account account = home.account(
                "The community treasury of the northern validators' guild",
                TestHome.votesNeeded(2),
                chair,
                home.key("treasurer"));
        home.proposePayment(account, chair, chair.address(), "5CAU");
        List<Route> routes = Stream.of(openToAnyone(), of(account), of(chair, account), ofNfts(chair))
                .flatMap(some -> some)
                .toList();

        assertThat(routes.stream().<Class<?>>map(Route::getClass))
                .containsAll(kindsOf(Route.class).toList());
        tour("tour-", routes);
    }

    @Test
    void screensOfAnAddedNetworkCanBeReadAndWorkedWhileItIsAwayToo(@TempDir Path elsewhere) throws TimeoutException {
        home.key("chair");
        try (TestHome other = new TestHome(elsewhere);
                RpcServer node = RpcServer.start(other.session().chain(), 0)) {
            follow(other.session().network(), node);
            tour("added-", List.of(Route.Fixed.NETWORK, Route.Fixed.EDIT_NETWORK, Route.Fixed.NEW_ACCOUNT));
        }
        home.restart();
        tour(
                "away-",
                List.of(
                        Route.Fixed.NETWORK,
                        Route.Fixed.EDIT_NETWORK,
                        Route.Fixed.KEYS,
                        Route.Fixed.IMPORT_ACCOUNT,
                        new Route.Contracts(Optional.empty())));
    }

    @Test
    void formSaysThatThereIsNoKeyBeforeItIsFilledIn() throws TimeoutException {
        try (WindowDriver user = new WindowDriver(home.caucus())) {
            user.sees("Welcome to Caucus");
            user.goTo(Route.Fixed.NEW_COLLECTION);
            user.sees("#no-key", "Create or import one under Keys");
            home.key("chair");
            user.goTo(Route.Fixed.NEW_COLLECTION);
            user.sees("#creator", "chair");
            assertThat(user.shows("#no-key")).isFalse();
        }
    }

    private void follow(Network chain, RpcServer node) {
        String name = "a-network-with-a-very-long-name";
        home.caucus()
                .networks()
                .add(new Network(
                        name,
                        chain.chainId(),
                        List.of(node.uri().toString()),
                        chain.prefix(),
                        chain.gasPrice(),
                        chain.gasMargin(),
                        chain.tokens(),
                        null,
                        Map.of(),
                        List.of()));
        home.caucus().preferences().update(preferences -> preferences.withLastNetwork(name));
    }

    private void tour(String prefix, List<Route> routes) throws TimeoutException {
        try (WindowDriver user = new WindowDriver(home.caucus())) {
            user.sees("#play-money", "play money");
            for (Route route : routes) {
                user.goTo(route);
                user.photograph(prefix + nameOf(route));
                user.tabsAllTheWayRound(prefix + nameOf(route));
            }
        }
    }

    private static Stream<Route> openToAnyone() {
        return Stream.<Stream<? extends Route>>of(
                        // The sandbox has no profile to edit.
                        Stream.of(Route.Fixed.values()).filter(route -> route != Route.Fixed.EDIT_NETWORK),
                        Stream.of(Route.IdentityTab.values()).map(Route.Identities::new),
                        Stream.of(
                                new Route.Files(List.of()),
                                new Route.Pinned(),
                                new Route.Nfts(),
                                new Route.Contracts(Optional.empty()),
                                new Route.UploadCode(),
                                new Route.Instantiate(Uint64.ONE),
                                new Route.FileErrand(Errand.SET_UP_ISSUER.blank()),
                                new Route.Notary(Optional.empty()),
                                new Route.NewInvoice(),
                                new Route.IssueCredential(),
                                new Route.PresentCredential(),
                                new Route.EditVerifierRoute(Optional.empty()),
                                new Route.EditNotaryInfo(Optional.empty())))
                .flatMap(some -> some);
    }

    private static Stream<Route> of(Account account) {
        return Stream.of(
                new Route.Overview(account),
                new Route.Proposals(account, Optional.empty()),
                new Route.History(account),
                new Route.Staking(account),
                new Route.Interchain(account),
                new Route.AddInterchain(account),
                new Route.NewProposal(account),
                new Route.EditPolicy(account),
                new Route.ExecuteContract(account.vote()),
                new Route.QueryContract(account.vote()),
                new Route.MigrateContract(account.vote()));
    }

    private Stream<Route> of(Identity key, Account account) {
        Address address = key.address();
        Asset invoice = new Asset(
                AssetId.of(ByteString.copyFromUtf8("an invoice")),
                address,
                "Issued",
                Optional.of(AssetInvoice.getDefaultInstance()),
                Uint64.ONE,
                Uint64.ONE,
                Optional.empty());
        return Stream.of(
                new Route.Send(key, Optional.empty()),
                new Route.Prove(account.wallet()),
                new Route.Notarise(RecordedProofs.TRUST),
                new Route.UpdateInvoice(invoice),
                new Route.SetNotaryRate(address, FeeSchedule.GENESIS),
                new Route.NewPin(
                        home.caucus().pins().offer(RecordedProofs.request(RecordedProofs.VOTE)), new Route.Pinned()));
    }

    private Stream<Route> ofNfts(Identity holder) {
        String id = NftFixture.COLLECTION;
        NftFixture.create(home.session(), holder).mint(1, 2, holder.address());
        return Stream.of(
                new Route.Mint(
                        new NftCollection(id, "SEAT", "Seats", holder.address().toString())),
                new Route.TransferNfts(holder, id, NftFixture.seats(1, 2)),
                new Route.NftAccount(new TokenInfo(id, "seat1"), new Holder.Person(holder)));
    }

    private static Stream<Class<?>> kindsOf(Class<?> type) {
        return type.isInterface()
                ? Stream.of(type.getPermittedSubclasses()).flatMap(TourWindowTest::kindsOf)
                : Stream.of(type);
    }

    private static String nameOf(Route route) {
        Object name = route instanceof Route.Identities identities
                ? identities.tab()
                : route instanceof Route.Fixed ? route : route.getClass().getSimpleName();
        return name.toString().toLowerCase(Locale.ROOT);
    }
}
