package org.caucus.ui.shell;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.BorderPane;
import org.caucus.ui.mvvm.Navigator;
import org.caucus.ui.mvvm.Route;
import org.caucus.ui.mvvm.Screen;
import org.caucus.ui.mvvm.Workspace;
import org.caucus.ui.widget.Buttons;
import org.caucus.ui.widget.Callouts;
import org.caucus.ui.widget.Layouts;
import org.caucus.ui.widget.Texts;
import org.caucus.wallet.account.Account;
import org.kordamp.ikonli.feather.Feather;

/** What an account's screens have above them: its name, the tabs, and the way to a new proposal. */
final class AccountFrame extends BorderPane {

    private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");

    AccountFrame(Route.InAccount here, Workspace workspace, Screen model, Node screen) {
        Navigator navigator = workspace.navigator();
        Account account = here.account();
        Button overview =
                Buttons.of("tab-overview", "Overview", () -> navigator.go(new Route.Overview(account)), "page-tab");
        Button proposals = Buttons.of(
                "tab-proposals",
                "Proposals",
                () -> navigator.go(new Route.Proposals(account, Optional.empty())),
                "page-tab");
        Button history =
                Buttons.of("tab-history", "History", () -> navigator.go(new Route.History(account)), "page-tab");
        Button interchain = Buttons.of(
                "tab-interchain", "Interchain", () -> navigator.go(new Route.Interchain(account)), "page-tab");
        interchain.pseudoClassStateChanged(CURRENT, here instanceof Route.Interchain);
        overview.pseudoClassStateChanged(CURRENT, here instanceof Route.Overview);
        proposals.pseudoClassStateChanged(CURRENT, here instanceof Route.Proposals);
        history.pseudoClassStateChanged(CURRENT, here instanceof Route.History);
        Button propose = Buttons.of(
                "new-proposal",
                "New proposal",
                Feather.PLUS,
                () -> navigator.go(new Route.NewProposal(account)),
                Styles.ACCENT);

        setTop(Layouts.styled(
                Layouts.column(
                        Layouts.TIGHT,
                        Layouts.row(Layouts.growing(Texts.title(account.name())), propose),
                        Layouts.row(
                                overview,
                                proposals,
                                interchain,
                                history,
                                stakingTab(here, workspace),
                                Layouts.spacer(),
                                Callouts.caveat(model))),
                "account-header"));
        setCenter(screen);
    }

    /** It shows once the chain has said that the members are stakers, and is the last so that nothing moves then. */
    private static Button stakingTab(Route.InAccount here, Workspace workspace) {
        Button tab = Buttons.of(
                "tab-staking",
                "Staking",
                () -> workspace.navigator().go(new Route.Staking(here.account())),
                "page-tab");
        tab.pseudoClassStateChanged(CURRENT, here instanceof Route.Staking);
        BooleanProperty governed = new SimpleBooleanProperty(here instanceof Route.Staking);
        workspace
                .newActivity()
                .refresh(
                        () -> workspace
                                .session()
                                .liveOrRemembered(
                                        session -> session.nftStaking().governing(here.account())),
                        contract -> governed.set(contract.value().isPresent()));
        return Layouts.shownIf(governed, tab);
    }
}
