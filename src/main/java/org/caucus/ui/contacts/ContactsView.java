package org.caucus.ui.contacts;

import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.caucus.ui.widget.Buttons;
import org.caucus.ui.widget.Callouts;
import org.caucus.ui.widget.Inputs;
import org.caucus.ui.widget.Layouts;
import org.caucus.ui.widget.Texts;
import org.caucus.wallet.contact.Contact;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The form, above a list that draws only the rows in view. */
public final class ContactsView extends StackPane {

    private static final int LABEL_WIDTH = 220;
    private static final int LIST_HEIGHT = 380;

    public ContactsView(ContactsViewModel model) {
        TextField search = Inputs.search("Search the address book", model.search);
        BooleanBinding any = Bindings.isNotEmpty(model.all);
        getChildren()
                .add(Layouts.formPage(
                        "Address book",
                        "Your labels for other people's addresses on this network. They show in every review.",
                        form(model),
                        Callouts.of(model.activity()),
                        Layouts.slot(model.importSummary, Callouts::info),
                        Layouts.row(
                                Layouts.shownIf(any, Layouts.growing(search)),
                                Buttons.of("import-contacts", "Import CSV…", Feather.DOWNLOAD, model::importFile),
                                Layouts.shownIf(
                                        any,
                                        Buttons.of(
                                                "export-contacts", "Export CSV…", Feather.UPLOAD, model::exportFile))),
                        Layouts.shownIf(any, list(model))));
    }

    private static Node form(ContactsViewModel model) {
        ObservableValue<Boolean> renaming = model.renaming.map(Optional::isPresent);
        VBox label = Inputs.text("contact-label", "Label", model.label);
        label.setMinWidth(LABEL_WIDTH);
        label.setMaxWidth(LABEL_WIDTH);
        VBox address = Inputs.text("contact-address", "Address", model.address);
        address.setPrefWidth(0);
        address.lookup("#contact-address").getStyleClass().add("address-input");
        Button save = Buttons.primary("save-contact", "", model::save);
        save.textProperty().bind(renaming.map(yes -> yes ? "Rename" : "Add contact"));
        model.renaming.subscribe(() -> label.lookup("#contact-label").requestFocus());
        return Layouts.card(
                new HBox(Layouts.CLOSE, label, Buttons.disabledIf(renaming, Layouts.growing(address))),
                Layouts.row(save, Layouts.shownIf(renaming, Buttons.of("cancel-rename", "Cancel", model::clearForm))));
    }

    private static ListView<Contact> list(ContactsViewModel model) {
        ListView<Contact> list = Layouts.named("contact-list", new ListView<>(model.shown));
        list.setAccessibleText("Contacts");
        list.setPlaceholder(Texts.muted("No contact matches."));
        list.setPrefHeight(LIST_HEIGHT);
        list.setCellFactory(view -> new ContactCell(model));
        return list;
    }

    private static final class ContactCell extends ListCell<Contact> {

        private static final int HEIGHT = 60;

        private final ContactsViewModel model;

        ContactCell(ContactsViewModel model) {
            this.model = model;
            setPrefWidth(0);
            setStyle("-fx-cell-size: " + HEIGHT);
        }

        @Override
        protected void updateItem(@Nullable Contact contact, boolean empty) {
            super.updateItem(contact, empty);
            if (contact == null || empty) {
                setGraphic(null);
                return;
            }
            setAccessibleText(contact.label() + ", " + contact.address());
            setGraphic(Layouts.row(
                    Layouts.growing(Texts.person(
                            Optional.of(contact.label()), contact.address().toString())),
                    Buttons.copy(contact.address()),
                    Buttons.icon(
                            "rename-contact", "Rename " + contact.label(), Feather.EDIT_2, () -> model.rename(contact)),
                    Buttons.icon(
                            "remove-contact",
                            "Remove " + contact.label(),
                            Feather.TRASH_2,
                            () -> model.remove(contact))));
        }
    }
}
