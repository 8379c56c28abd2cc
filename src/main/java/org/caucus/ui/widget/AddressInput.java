package org.caucus.ui.widget;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.StringBinding;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.VBox;
import org.caucus.cosmos.Address;
import org.caucus.ui.mvvm.AddressBook;
import org.caucus.ui.mvvm.Field;
import org.caucus.wallet.review.Labels;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** An address that is pasted or picked from those that the user has named, with the name that it turns out to have. */
public final class AddressInput extends VBox {

    private static final int MAX_OFFERED = 15;

    private final TextField input = new TextField();

    public AddressInput(String id, String name, Field<Address> field, AddressBook book) {
        input.setId(id);
        input.setAccessibleText(name);
        input.setPromptText("An address, or the name of a contact or a key");
        input.getStyleClass().add("address-input");

        MenuButton known = new MenuButton("", new FontIcon(Feather.BOOK_OPEN));
        known.setAccessibleText("Choose a key, an account or a contact");
        known.setTooltip(new Tooltip(known.getAccessibleText()));
        known.getStyleClass().addAll(Styles.BUTTON_ICON, Tweaks.NO_ARROW);
        known.setMinWidth(USE_PREF_SIZE);
        known.disableProperty().bind(Bindings.isEmpty(book.suggestions()));
        known.setOnShowing(event -> offer(known, field, book));

        StringBinding recognised = Bindings.createStringBinding(
                () -> recognise(field, book.labels().get()), field.meaning());
        setSpacing(2);
        getChildren()
                .addAll(
                        Layouts.row(Layouts.growing(input), known),
                        Texts.of(recognised, Styles.TEXT_MUTED, Styles.TEXT_SMALL),
                        InlineValidation.bind(input, field));
    }

    TextField textField() {
        return input;
    }

    /** The name of a pasted address, or the address of a typed name. */
    private static String recognise(Field<Address> field, Labels labels) {
        boolean pasted = field.value()
                .filter(address ->
                        address.toString().equalsIgnoreCase(field.text().get().strip()))
                .isPresent();
        return field.value()
                .flatMap(address -> pasted ? labels.of(address) : Optional.of(address.toString()))
                .orElse("");
    }

    private static void offer(MenuButton menu, Field<Address> field, AddressBook book) {
        menu.getItems().clear();
        List<Address> matching = book.suggestionsFor(field.text().get());
        for (Address address : matching.subList(0, Math.min(matching.size(), MAX_OFFERED))) {
            MenuItem item = new MenuItem(book.labels().get().brief(address));
            item.setMnemonicParsing(false);
            item.setOnAction(event -> field.text().set(address.toString()));
            menu.getItems().add(item);
        }
        if (matching.size() > MAX_OFFERED) {
            MenuItem more =
                    new MenuItem("%d more: type a part of the name first".formatted(matching.size() - MAX_OFFERED));
            more.setDisable(true);
            menu.getItems().add(more);
        }
    }
}
