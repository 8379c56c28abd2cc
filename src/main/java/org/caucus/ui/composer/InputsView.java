package org.caucus.ui.composer;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextArea;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.caucus.ui.mvvm.Field;
import org.caucus.ui.schema.MessageView;
import org.caucus.ui.widget.Inputs;
import org.caucus.ui.widget.Layouts;
import org.caucus.ui.widget.Texts;
import org.caucus.wallet.compose.Input;
import org.caucus.wallet.compose.Look;
import org.caucus.wallet.words.SafeText;
import org.jspecify.annotations.Nullable;

/** A control for each declared input, whose id is the input's name. */
final class InputsView extends VBox {

    private static final int TOKEN_WIDTH = 220;
    private static final int LINES = 4;

    /** From this many options on, the list can be searched. */
    private static final int MANY = 10;

    private final InputsViewModel model;

    InputsView(InputsViewModel model) {
        super(12);
        this.model = model;
        for (Input<?> input : model.declared) {
            VBox control = control(input);
            if (input.look() == Look.Plain.TOKEN) {
                control.setMinWidth(TOKEN_WIDTH);
                control.setPrefWidth(TOKEN_WIDTH);
                Region amount = (Region) getChildren().remove(getChildren().size() - 1);
                getChildren().add(new HBox(Layouts.CLOSE, Layouts.growing(amount), control));
            } else {
                getChildren().add(control);
            }
        }
    }

    private VBox control(Input<?> input) {
        Field<?> field = model.field(input.name());
        if (input.look() instanceof Look.Message) {
            return new MessageView(input.name(), input.label(), model.message(input.name()));
        }
        if (!(input.look() instanceof Look.Plain plain)) {
            return choice(input, field);
        }
        return switch (plain) {
            case TEXT -> Inputs.text(input.name(), input.label(), input.hint(), field);
            case ADDRESS -> Inputs.address(input.name(), input.label(), model.address(input.name()), model.desk.book());
            case TOKEN -> choice(input, field);
            case LINES, WASM -> lines(input, field);
            case CHECK -> check(input, field);
        };
    }

    private VBox choice(Input<?> input, Field<?> field) {
        return Layouts.slot(
                model.options(input.name()),
                options -> options.isEmpty()
                        ? Inputs.text(input.name(), input.label(), input.hint(), field)
                        : list(input, field, options));
    }

    /** What a draft holds is shown even if it is no longer on offer. */
    private static VBox list(Input<?> input, Field<?> field, List<Look.Option> offered) {
        ObservableList<Look.Option> options = FXCollections.observableArrayList(offered);
        String text = field.text().get();
        if (!text.isEmpty()
                && options.stream().noneMatch(option -> option.value().equals(text))) {
            options.add(new Look.Option(text, SafeText.line(text)));
        }
        ObjectProperty<Look.@Nullable Option> chosen = new SimpleObjectProperty<>(options.stream()
                .filter(option -> option.value().equals(text))
                .findFirst()
                .orElse(null));
        ComboBox<Look.Option> box = options.size() < MANY
                ? Inputs.choice(input.name(), options, Look.Option::label, chosen)
                : Inputs.search(input.name(), options, Look.Option::label, chosen);
        box.valueProperty().addListener((unused, old, option) -> {
            if (option != null) {
                field.text().set(option.value());
            }
        });
        box.setPromptText("Choose…");
        box.setMinWidth(0);
        box.setMaxWidth(Double.MAX_VALUE);
        VBox labelled = Inputs.labelled(input.label(), box);
        labelled.getChildren().add(Texts.of(field.error(), Styles.DANGER, Styles.TEXT_SMALL, "field-error"));
        return labelled;
    }

    private static VBox lines(Input<?> input, Field<?> field) {
        VBox labelled = Inputs.lines(input.name(), input.label(), LINES, field);
        TextArea area = Layouts.styled((TextArea) labelled.lookup("#" + input.name()), "address-input");
        area.setPromptText(input.hint());
        return labelled;
    }

    private static VBox check(Input<?> input, Field<?> field) {
        VBox labelled = Inputs.check(
                input.name(),
                input.label(),
                input.hint(),
                new SimpleBooleanProperty(field.value().equals(Optional.of(true))));
        CheckBox box = (CheckBox) labelled.lookup("#" + input.name());
        box.selectedProperty()
                .addListener((unused, old, checked) -> field.text().set(Input.checked(checked)));
        return labelled;
    }
}
