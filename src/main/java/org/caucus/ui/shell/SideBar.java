package org.caucus.ui.shell;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import javafx.beans.binding.Bindings;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.caucus.ui.mvvm.Route;
import org.caucus.ui.widget.Buttons;
import org.caucus.ui.widget.Focus;
import org.caucus.ui.widget.Layouts;
import org.caucus.ui.widget.Texts;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.identity.Register;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.nft.OnftReader;
import org.caucus.wallet.notary.NotaryReader;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** Networks and accounts, and below them transactions, keys and settings. */
final class SideBar extends VBox {

    private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");
    private static final PseudoClass OPEN = PseudoClass.getPseudoClass("open");
    private static final PseudoClass MARKED = PseudoClass.getPseudoClass("marked");
    private static final Set<Route> ABOUT_KEYS = Set.of(
            Route.Fixed.KEYS,
            Route.Fixed.NEW_KEY,
            Route.Fixed.IMPORT_KEY,
            Route.Fixed.CHANGE_PASSWORD,
            Route.Fixed.RESTORE,
            Route.Fixed.ABSTRACT_ACCOUNTS,
            Route.Fixed.NEW_ABSTRACT_ACCOUNT,
            Route.Fixed.CHANGE_ABSTRACT_MODULE);

    private final ShellViewModel model;

    SideBar(ShellViewModel model) {
        this.model = model;
        getStyleClass().add("side-bar");
        VBox places = Layouts.column(
                2,
                Texts.fixed("NETWORKS", "section"),
                Layouts.each(Layouts.column(2), model.networks, this::network),
                fixed("add-network", "Add a network", Feather.PLUS, Route.Fixed.ADD_NETWORK),
                Texts.fixed("ACCOUNTS", "section"),
                Layouts.each(Layouts.named("accounts", Layouts.column(2)), model.accounts, this::account),
                fixed("new-account", "New account", Feather.PLUS, Route.Fixed.NEW_ACCOUNT),
                fixed("import-account", "Import account", Feather.LINK, Route.Fixed.IMPORT_ACCOUNT));
        Button brand =
                Buttons.of("welcome", "Caucus", Feather.HEXAGON, () -> model.choose(Route.Fixed.WELCOME), "brand");
        brand.setAccessibleText("Caucus: the welcome screen");
        getChildren()
                .addAll(
                        brand,
                        Layouts.growing(Layouts.scrolling(places)),
                        Layouts.shownIf(
                                model.unlocked, item("lock", "Lock keys", Feather.UNLOCK, model::lock, route -> false)),
                        item(
                                "files",
                                "Files",
                                Feather.FILE_TEXT,
                                () -> model.choose(new Route.Files(List.of())),
                                Route.OnFiles.class::isInstance),
                        marked(
                                fixed("transactions", "Transactions", Feather.SEND, Route.Fixed.TRANSACTIONS),
                                model.underWay.map(SideBar::count),
                                "%s under way"),
                        nfts(),
                        notary(),
                        item(
                                "contracts",
                                "Contracts",
                                Feather.CODE,
                                () -> model.choose(new Route.Contracts(Optional.empty())),
                                Route.OnContracts.class::isInstance),
                        identity(),
                        fixed("contacts", "Address book", Feather.BOOK_OPEN, Route.Fixed.CONTACTS),
                        item(
                                "keys",
                                "Keys",
                                Feather.KEY,
                                () -> model.choose(Route.Fixed.KEYS),
                                route -> ABOUT_KEYS.contains(route) || route instanceof Route.Send),
                        fixed("settings", "Settings", Feather.SETTINGS, Route.Fixed.SETTINGS));
    }

    /** The item of the screen that is open, or else the first. */
    Optional<Node> openItem() {
        return Focus.first(this, ".side-item", CURRENT).or(() -> Focus.first(this, ".brand"));
    }

    static Ikon iconOf(String network) {
        return Network.SANDBOXES.contains(network) ? Feather.BOX : Feather.GLOBE;
    }

    private Node network(String name) {
        Button item = item(
                "network-" + name,
                name,
                iconOf(name),
                () -> model.choose(name),
                route -> model.isOpen(name) && (route == Route.Fixed.NETWORK || route == Route.Fixed.EDIT_NETWORK));
        model.network.when(inWindow(item)).subscribe(open -> item.pseudoClassStateChanged(OPEN, model.isOpen(name)));
        // The host's name leaves room for only one word.
        String mark = name.equals(Network.SANDBOX) ? "play money" : "play";
        return marked(
                Texts.abridged(item), new SimpleStringProperty(Network.SANDBOXES.contains(name) ? mark : ""), "For %s");
    }

    private Node nfts() {
        return Layouts.shownIf(
                model.network.map(open -> open.filter(OnftReader::isExpectedOn).isPresent()),
                item(
                        "nfts",
                        "NFTs",
                        Feather.GRID,
                        () -> model.choose(new Route.Nfts()),
                        route -> route instanceof Route.Nfts
                                || route instanceof Route.NftAccount
                                || route instanceof Route.Mint
                                || route instanceof Route.TransferNfts
                                || route == Route.Fixed.NEW_COLLECTION));
    }

    private Node identity() {
        return Layouts.shownIf(
                model.network.map(open -> open.filter(Register::isExpectedOn).isPresent()),
                item(
                        "identity",
                        "Identity",
                        Feather.USER_CHECK,
                        () -> model.choose(new Route.Identities(Route.IdentityTab.LOOK_UP)),
                        Route.OnIdentity.class::isInstance));
    }

    private Node notary() {
        return Layouts.shownIf(
                model.network.map(
                        open -> open.filter(NotaryReader::isExpectedOn).isPresent()),
                item(
                        "notary",
                        "Notary",
                        Feather.AWARD,
                        () -> model.choose(new Route.Notary(Optional.empty())),
                        Route.OnNotary.class::isInstance));
    }

    private Node account(Account account) {
        Button item = item(
                "account",
                account.name(),
                Feather.USERS,
                () -> model.choose(new Route.Overview(account)),
                route -> route instanceof Route.InAccount inside
                        && inside.account().equals(account));
        return marked(
                Texts.abridged(item),
                Bindings.integerValueAt(model.watch.get().orElseThrow().waiting, account.wallet())
                        .map(SideBar::count),
                "%s waiting for your vote");
    }

    /** Unlike {@code isNotNull}, a mapped value is not collected as garbage while it waits for the scene. */
    private static ObservableValue<Boolean> inWindow(Node item) {
        return item.sceneProperty().map(scene -> true).orElse(false);
    }

    private static String count(Number number) {
        return number.intValue() == 0 ? "" : number.toString();
    }

    /** Puts a pill on an item. A screen reader hears the meaning, with the pill's text for its {@code %s}. */
    private static Node marked(Button item, ObservableValue<String> text, String meaning) {
        Label mark = Texts.of(text, "pill", "caution");
        mark.setMouseTransparent(true);
        item.accessibleHelpProperty().bind(text.map(shown -> shown.isEmpty() ? "" : meaning.formatted(shown)));
        mark.visibleProperty().subscribe(shown -> item.pseudoClassStateChanged(MARKED, shown));
        StackPane.setAlignment(mark, Pos.CENTER_RIGHT);
        StackPane.setMargin(mark, new Insets(0, 6, 0, 0));
        return new StackPane(item, mark);
    }

    private Button fixed(String id, String text, Ikon icon, Route target) {
        return item(id, text, icon, () -> model.choose(target), target::equals);
    }

    private Button item(String id, String text, Ikon icon, Runnable action, Predicate<Route> isHere) {
        Button button = Layouts.growing(Buttons.of(id, text, icon, action, "side-item"));
        VBox.setVgrow(button, Priority.NEVER);
        model.place
                .when(inWindow(button))
                .subscribe(place -> button.pseudoClassStateChanged(
                        CURRENT,
                        place.map(ShellViewModel.Place::route).filter(isHere).isPresent()));
        return button;
    }
}
