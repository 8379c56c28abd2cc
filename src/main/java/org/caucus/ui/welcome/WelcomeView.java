package org.caucus.ui.welcome;

import atlantafx.base.theme.Styles;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.caucus.ui.mvvm.Route;
import org.caucus.ui.widget.Buttons;
import org.caucus.ui.widget.Callouts;
import org.caucus.ui.widget.Layouts;
import org.caucus.ui.widget.Texts;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The welcome. */
public final class WelcomeView extends StackPane {

    public WelcomeView(WelcomeViewModel model) {
        VBox keys = Layouts.column(
                12,
                choice(
                        "create-key",
                        Feather.KEY,
                        "Create a key",
                        "Get a new recovery phrase. A key is how you sign as a member.",
                        () -> model.go(Route.Fixed.NEW_KEY)),
                choice(
                        "import-key",
                        Feather.DOWNLOAD,
                        "Import a key",
                        "From a recovery phrase, a Cosmos CLI export or an Ethereum key file.",
                        () -> model.go(Route.Fixed.IMPORT_KEY)),
                Buttons.of(
                        "restore",
                        "Restore a Caucus backup",
                        () -> model.go(Route.Fixed.RESTORE),
                        Styles.FLAT,
                        Styles.ACCENT));
        VBox accounts = Layouts.column(
                12,
                choice(
                        "create-account",
                        Feather.USERS,
                        "Create a Super Account",
                        "Choose the members, and how many must agree to spend.",
                        () -> model.go(Route.Fixed.NEW_ACCOUNT)),
                choice(
                        "import-existing",
                        Feather.LINK,
                        "Import an account",
                        "Someone has created it already, and gave you its address.",
                        () -> model.go(Route.Fixed.IMPORT_ACCOUNT)));

        VBox choices =
                Layouts.column(12, Layouts.shownIf(model.hasKey.not(), keys), Layouts.shownIf(model.hasKey, accounts));
        if (model.offersSample()) {
            Button sample = choice(
                    "open-sample",
                    Feather.PLAY,
                    "Open the sample DAO",
                    "Three members, some play money, and a payment that waits for your vote.",
                    model::openSample);
            choices.getChildren().add(0, Layouts.styled(sample, "recommended"));
        }
        VBox content = Layouts.column(
                Layouts.APART,
                Texts.of("Welcome to Caucus", Styles.TITLE_1),
                Texts.muted("A shared account for your DAO, where nobody signs what they cannot read."),
                Buttons.disabledIf(model.activity().busy(), choices),
                Callouts.of(model.activity()));
        content.setMaxSize(640, USE_PREF_SIZE);
        getChildren().add(Layouts.styled(content, "page"));
    }

    private static Button choice(String id, Ikon icon, String title, String explanation, Runnable action) {
        Button button = Buttons.of(id, "", action, "choice");
        button.setGraphic(new HBox(
                Layouts.APART,
                new FontIcon(icon),
                Layouts.column(
                        2,
                        Texts.fixed(title, "heading"),
                        Texts.fixed(explanation, Styles.TEXT_MUTED, Styles.TEXT_SMALL))));
        button.setAccessibleText(title + ". " + explanation);
        button.setMaxWidth(Double.MAX_VALUE);
        return button;
    }
}
