package org.caucus.ui.contacts;

import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.collections.transformation.FilteredList;
import org.caucus.cosmos.Address;
import org.caucus.ui.mvvm.Field;
import org.caucus.ui.mvvm.Screen;
import org.caucus.ui.mvvm.Workspace;
import org.caucus.wallet.contact.Contact;
import org.caucus.wallet.contact.Contacts;
import org.caucus.wallet.words.Phrases;

/** The list of contacts, and one form that adds a contact or renames one. */
public final class ContactsViewModel extends Screen {

    final Field<String> label;
    final Field<Address> address;
    final StringProperty search = new SimpleStringProperty("");
    final ObservableList<Contact> all = FXCollections.observableArrayList();
    final FilteredList<Contact> shown = new FilteredList<>(all);
    final ObjectProperty<Optional<Contact>> renaming = new SimpleObjectProperty<>(Optional.empty());

    /** Stays, unlike news, since it may ask for a check. */
    final ObjectProperty<Optional<String>> importSummary = new SimpleObjectProperty<>(Optional.empty());

    private final Contacts contacts;

    public ContactsViewModel(Workspace workspace) {
        super(workspace);
        this.contacts = session.contacts();
        this.label = Field.checked(contacts::checkSpelling);
        this.address = new Field<>("", workspace.network()::address);
        search.addListener((unused, old, typed) -> shown.setPredicate(contact -> contact.matches(typed)));
    }

    @Override
    public void show() {
        refresh();
    }

    @Override
    public void refresh() {
        activity().refresh(contacts::all, latest -> update(all, latest));
    }

    @Override
    public boolean holdsInput() {
        return !label.isBlank() || !address.isBlank();
    }

    void save() {
        if (!Field.allValid(label, address)) {
            return;
        }
        String name = label.get();
        Address of = address.get();
        Optional<Contact> renamed = renaming.get();
        activity()
                .write(
                        "Saving…",
                        () -> renamed.map(contact -> contacts.rename(contact, name))
                                .orElseGet(() -> contacts.add(name, of)),
                        saved -> {
                            clearForm();
                            changed(saved.label() + " is saved.");
                        });
    }

    void rename(Contact contact) {
        renaming.set(Optional.of(contact));
        label.text().set(contact.label());
        address.text().set(contact.address().toString());
    }

    void clearForm() {
        renaming.set(Optional.empty());
        label.reset();
        address.reset();
    }

    void remove(Contact contact) {
        workspace
                .dialogs()
                .confirm(
                        "Remove " + contact.label() + "?",
                        contact.address() + " will be shown without a label.",
                        "Remove",
                        () -> activity().write("Removing…", () -> contacts.remove(contact), () -> {
                            if (renaming.get().equals(Optional.of(contact))) {
                                clearForm();
                            }
                            changed(contact.label() + " is removed.");
                        }));
    }

    void importFile() {
        workspace.dialogs().chooseFileToOpen("Import contacts from CSV").ifPresent(file -> {
            importSummary.set(Optional.empty());
            activity().write("Importing…", () -> contacts.importFrom(file), imported -> {
                importSummary.set(Optional.of(imported.summary()));
                refresh();
            });
        });
    }

    void exportFile() {
        workspace
                .dialogs()
                .chooseFileToSave("Export the address book", "contacts.csv")
                .ifPresent(file -> activity()
                        .write(
                                "Exporting…",
                                () -> contacts.exportTo(file),
                                count -> workspace
                                        .navigator()
                                        .announce("Exported " + Phrases.count(count, "contact") + ".")));
    }

    private void changed(String news) {
        refresh();
        workspace.navigator().announce(news);
    }
}
