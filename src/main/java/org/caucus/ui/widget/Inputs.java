package org.caucus.ui.widget;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.Property;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.PasswordField;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.StringConverter;
import org.caucus.cosmos.Address;
import org.caucus.ui.mvvm.AddressBook;
import org.caucus.ui.mvvm.Field;
import org.caucus.ui.mvvm.Holder;
import org.caucus.ui.mvvm.NewPassword;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.words.Phrases;
import org.controlsfx.control.SearchableComboBox;
import org.controlsfx.control.textfield.TextFields;
import org.jspecify.annotations.Nullable;

/** Labelled inputs, bound to a view model. */
public final class Inputs {

    private Inputs() {}

    public static TextField search(String name, StringProperty sought) {
        TextField search = Layouts.named("search", TextFields.createClearableTextField());
        search.setPromptText("Search");
        search.setAccessibleText(name);
        search.textProperty().bindBidirectional(sought);
        return search;
    }

    public static VBox text(String id, String label, Field<?> field) {
        return labelled(label, Layouts.named(id, new TextField()), field);
    }

    public static VBox text(String id, String label, String prompt, Field<?> field) {
        TextField input = Layouts.named(id, new TextField());
        input.setPromptText(prompt);
        return labelled(label, input, field);
    }

    /** An input in a row of several, which says its name only to a screen reader. */
    public static VBox bare(String id, String name, Field<?> field) {
        TextField input = Layouts.named(id, new TextField());
        input.setAccessibleText(name);
        input.setTooltip(new Tooltip(name));
        return validated(input, field);
    }

    /** An input for a few characters, with its unit after it. */
    public static VBox number(String id, String label, ObservableValue<String> unit, Field<?> field) {
        TextField input = Layouts.named(id, new TextField());
        input.setPrefColumnCount(10);
        return Layouts.column(
                Layouts.TIGHT,
                caption(label, input),
                Layouts.row(input, Texts.of(unit, Styles.TEXT_MUTED)),
                InlineValidation.bind(input, field));
    }

    public static VBox number(String id, String label, String unit, Field<?> field) {
        return number(id, label, new SimpleStringProperty(unit), field);
    }

    public static VBox password(String id, String label, Field<?> field) {
        PasswordField input = Layouts.named(id, new PasswordField());
        BooleanProperty capsLock = new SimpleBooleanProperty();
        input.setOnKeyReleased(
                event -> capsLock.set(Platform.isKeyLocked(KeyCode.CAPS).orElse(false)));
        VBox box = labelled(label, input, field);
        box.getChildren()
                .add(Layouts.shownIf(
                        capsLock.and(input.focusedProperty()),
                        Texts.of("Caps Lock is on.", Styles.WARNING, Styles.TEXT_SMALL)));
        return box;
    }

    public static VBox newPassword(String label, NewPassword password) {
        return Layouts.column(
                12,
                password("new-password", label, password.first()),
                password("repeat-password", "Once more", password.second()));
    }

    public static VBox lines(String id, String label, int rows, Field<?> field) {
        return labelled(label, area(id, rows), field);
    }

    /** An input without a caption, with its errors under it. */
    public static VBox validated(TextInputControl input, Field<?> field) {
        return Layouts.column(Layouts.TIGHT, input, InlineValidation.bind(input, field));
    }

    public static TextArea area(String id, int rows) {
        TextArea input = Layouts.named(id, new TextArea());
        input.setPrefRowCount(rows);
        input.setWrapText(true);
        // Ctrl+Tab is how a text area is left; a plain Tab would be trapped in it.
        input.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.TAB && !event.isControlDown()) {
                event.consume();
                input.fireEvent(new KeyEvent(
                        KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, event.isShiftDown(), true, false, false));
            }
        });
        return input;
    }

    public static VBox address(String id, String label, Field<Address> field, AddressBook book) {
        AddressInput input = new AddressInput(id, label, field, book);
        return Layouts.column(Layouts.TIGHT, caption(label, input.textField()), input);
    }

    public static VBox check(String id, String label, String hint, BooleanProperty checked) {
        CheckBox box = Layouts.named(id, new CheckBox(label));
        box.selectedProperty().bindBidirectional(checked);
        box.setAccessibleHelp(hint);
        return Layouts.column(2, box, Layouts.styled(Texts.hint(hint), "under-check"));
    }

    public static <T> ComboBox<T> choice(
            String id, ObservableList<T> items, Function<T, String> name, Property<T> chosen) {
        return bound(id, new ComboBox<>(items), name, chosen);
    }

    /** A choice among what may be many, narrowed by typing. */
    public static <T> ComboBox<T> search(
            String id, ObservableList<T> items, Function<T, String> name, Property<T> chosen) {
        return bound(id, new SearchableComboBox<>(items), name, chosen);
    }

    /** Buttons side by side, of which exactly one is down. */
    public static <T extends Enum<T>> HBox segments(
            String id, List<T> options, Function<T, String> name, ObjectProperty<T> chosen) {
        HBox row = Layouts.styled(new HBox(), "segments");
        for (T option : options) {
            ToggleButton button = Layouts.named(id + "-" + Phrases.lower(option), new ToggleButton(name.apply(option)));
            int index = options.indexOf(option);
            String middle = index == options.size() - 1 ? Styles.RIGHT_PILL : Styles.CENTER_PILL;
            button.getStyleClass().add(index == 0 ? Styles.LEFT_PILL : middle);
            button.setMinWidth(Region.USE_PREF_SIZE);
            button.setOnAction(event -> {
                button.setSelected(true);
                chosen.set(option);
            });
            chosen.subscribe(value -> button.setSelected(value == option));
            row.getChildren().add(button);
        }
        return row;
    }

    /** The choice of the key that signs, to stand in a row. It takes no room while there is none. */
    public static HBox signer(String id, String label, ObservableList<Identity> keys, Property<Identity> chosen) {
        return captioned(label, choice(id, keys, Identity::name, chosen));
    }

    /** The choice of the key or account that sends a form, to stand in its foot. */
    public static HBox sender(ObservableList<Holder> senders, Property<Holder> chosen) {
        return captioned("Send as", choice("sender", senders, Holder::asSender, chosen));
    }

    public static VBox labelled(String label, Node input) {
        return Layouts.column(Layouts.TIGHT, caption(label, input), input);
    }

    private static VBox labelled(String label, TextInputControl input, Field<?> field) {
        return Layouts.column(Layouts.TIGHT, caption(label, input), input, InlineValidation.bind(input, field));
    }

    private static HBox captioned(String label, ComboBox<?> box) {
        Label caption = Texts.fixed(label);
        caption.setLabelFor(box);
        return Layouts.shownIf(Bindings.isNotEmpty(box.getItems()), Layouts.row(caption, box));
    }

    private static Label caption(String label, Node input) {
        Label caption = Texts.of(label, "caption");
        caption.setLabelFor(input);
        return caption;
    }

    private static <T> ComboBox<T> bound(String id, ComboBox<T> box, Function<T, String> name, Property<T> chosen) {
        box.setId(id);
        box.setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable T item) {
                return item == null ? "" : name.apply(item);
            }

            @Override
            public T fromString(String text) {
                throw new UnsupportedOperationException("The box is not editable");
            }
        });
        box.valueProperty().bindBidirectional(chosen);
        return box;
    }
}
