package org.caucus.ui.identity;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.caucus.protocol.compliance.VerificationKind;
import org.caucus.ui.mvvm.Field;
import org.caucus.ui.mvvm.Holder;
import org.caucus.ui.widget.Buttons;
import org.caucus.ui.widget.FormPage;
import org.caucus.ui.widget.Inputs;
import org.caucus.ui.widget.Layouts;
import org.caucus.ui.widget.Texts;
import org.caucus.wallet.compliance.Blank;
import org.caucus.wallet.identity.Issuer;
import org.caucus.wallet.words.Phrases;
import org.jspecify.annotations.Nullable;

/** A control for each of an errand's blanks, whose id is the blank's name, and the choice of its sender. */
public final class ErrandView extends StackPane {

    public ErrandView(ErrandViewModel model) {
        VBox blanks = Layouts.card(model.errand.blanks().stream()
                .map(blank -> control(blank, model))
                .toArray(Node[]::new));
        Button submit = Buttons.primary("review", "", model::submit);
        submit.textProperty()
                .bind(model.sender
                        .map(chosen -> chosen instanceof Holder.Dao ? "Go to the proposal…" : "Review…")
                        .orElse("Review…"));
        getChildren()
                .add(new FormPage(model.errand.title(), model.errand.purpose(), blanks)
                        .signedBy(model.senders, model.activity())
                        .withFoot(
                                model.activity(),
                                Buttons.of("back", "Cancel", model::cancel),
                                submit,
                                Layouts.spacer(),
                                Inputs.sender(model.senders, model.sender)));
    }

    private static Node control(Blank<?> blank, ErrandViewModel model) {
        Field<?> field = model.field(blank);
        return switch (blank.shape()) {
            case TEXT -> Inputs.text(blank.name(), blank.label(), blank.hint(), field);
            case ADDRESS -> Inputs.address(blank.name(), blank.label(), model.address(blank), model.book);
            case ISSUER ->
                Layouts.slot(
                        model.issuers,
                        issuers -> choice(
                                blank,
                                field,
                                issuers,
                                issuer -> issuer.address().toString(),
                                Issuer::brief));
            case KIND ->
                choice(
                        blank,
                        field,
                        List.of(VerificationKind.values()),
                        Phrases::lower,
                        kind -> Phrases.capitalised(kind.words()));
        };
    }

    private static <T> Node choice(
            Blank<?> blank, Field<?> field, List<T> options, Function<T, String> text, Function<T, String> name) {
        ObjectProperty<@Nullable T> chosen = new SimpleObjectProperty<>(options.stream()
                .filter(option -> text.apply(option).equals(field.text().get()))
                .findFirst()
                .orElse(null));
        ComboBox<T> box = Inputs.choice(blank.name(), FXCollections.observableArrayList(options), name, chosen);
        box.valueProperty()
                .addListener((unused, old, option) -> field.text().set(option == null ? "" : text.apply(option)));
        box.setPromptText(options.isEmpty() ? "There is none yet" : "Choose…");
        box.setMinWidth(0);
        box.setMaxWidth(Double.MAX_VALUE);
        VBox labelled = Inputs.labelled(blank.label(), box);
        labelled.getChildren().add(Texts.of(field.error(), Styles.DANGER, Styles.TEXT_SMALL, "field-error"));
        return labelled;
    }
}
