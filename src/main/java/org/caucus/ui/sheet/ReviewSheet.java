package org.caucus.ui.sheet;

import atlantafx.base.theme.Styles;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.caucus.ui.widget.Buttons;
import org.caucus.ui.widget.Inputs;
import org.caucus.ui.widget.Layouts;
import org.caucus.wallet.review.Risk;
import org.caucus.wallet.words.Phrases;
import org.kordamp.ikonli.feather.Feather;

/** A sheet that asks for a signature. It offers to sign only once all of it has been in view, and Enter signs only in the password field. */
abstract class ReviewSheet extends Sheet {

    private final ConsentViewModel consent;
    private final Runnable sign;
    private final BooleanBinding unseen = hasUnseenPart();

    ReviewSheet(ConsentViewModel consent, Runnable sign, Runnable cancel) {
        super(760, cancel);
        this.consent = consent;
        this.sign = sign;
        setId("signing");
    }

    /** The boxes to tick and the password. While there is no password to type, the keyboard rests on the given control. */
    final Node consent(Node harmless) {
        VBox password = Inputs.password("password", "Keystore password", consent.password);
        password.addEventHandler(ActionEvent.ACTION, event -> {
            if (unseen.get()) {
                turnPage(1);
            } else {
                sign.run();
            }
        });
        consent.asksPassword.subscribe(
                asks -> Platform.runLater(() -> (asks ? password.lookup("#password") : harmless).requestFocus()));
        FlowPane boxes = Layouts.each(new FlowPane(Layouts.APART, Layouts.CLOSE), consent.toAccept, this::acceptance);
        BooleanBinding asksRisks = Bindings.isNotEmpty(consent.toAccept);
        return Layouts.shownIf(
                asksRisks.or(consent.asksPassword),
                Layouts.column(12, Layouts.shownIf(asksRisks, boxes), Layouts.shownIf(consent.asksPassword, password)));
    }

    /** It stands apart from the button that signs, so that one click too many signs nothing. */
    final Button readOn(BooleanBinding open) {
        return Layouts.shownIf(
                open.and(unseen),
                Buttons.of(
                        "read-on",
                        "Read on",
                        Feather.CHEVRONS_DOWN,
                        () -> turnPage(1),
                        Styles.ACCENT,
                        Styles.BUTTON_OUTLINED));
    }

    final Button signButton(String text) {
        return onceConsented(Buttons.of("sign", text, Feather.EDIT_3, sign, Styles.ACCENT));
    }

    /** Holds back a button that signs until the review is read and its risks are accepted. */
    final Button onceConsented(Button signs) {
        return Buttons.disabledIf(unseen.or(consent.withheld), signs);
    }

    private Node acceptance(Risk.Code code) {
        CheckBox box = Layouts.named(
                "accept-" + Phrases.lower(code), new CheckBox("I accept the severe risk: " + code.heading()));
        box.selectedProperty().addListener((unused, was, ticked) -> {
            if (ticked) {
                consent.accepted.add(code);
            } else {
                consent.accepted.remove(code);
            }
        });
        return Layouts.styled(box, "acceptance");
    }
}
