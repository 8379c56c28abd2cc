package org.caucus.ui.settings;

import java.util.List;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.caucus.ui.widget.Callouts;
import org.caucus.ui.widget.Inputs;
import org.caucus.ui.widget.Layouts;
import org.caucus.ui.widget.Texts;
import org.caucus.wallet.home.Preferences;
import org.caucus.wallet.words.Durations;
import org.caucus.wallet.words.Phrases;

/** The preferences' cards. */
public final class SettingsView extends StackPane {

    public SettingsView(SettingsViewModel model) {
        VBox cards = Layouts.column(
                Layouts.APART,
                Layouts.card(
                        "Appearance",
                        Inputs.segments(
                                "theme",
                                List.of(Preferences.Theme.values()),
                                theme -> Phrases.capitalised(Phrases.lower(theme)),
                                model.theme)),
                Layouts.card(
                        "Security",
                        Inputs.labelled(
                                "Lock my keys when I have been idle for",
                                Inputs.choice("lock-after", model.idleTimes, Durations::roughly, model.lockAfter)),
                        Texts.hint("Once they are locked, signing takes the password again.")),
                Layouts.card(
                        "Storage",
                        Texts.of(model.home, "address-input"),
                        Texts.hint("Your keystore, your accounts and the sandbox are in this folder.")));
        getChildren()
                .add(Layouts.formPage(
                        "Settings",
                        "They apply to this computer only.",
                        Layouts.shownIf(model.loaded, cards),
                        Callouts.of(model.activity())));
    }
}
