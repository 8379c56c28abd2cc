package org.caucus.ui.notary;

import com.google.protobuf.ByteString;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.caucus.cosmos.Address;
import org.caucus.protocol.notary.Currencies;
import org.caucus.ui.mvvm.Field;
import org.caucus.ui.mvvm.Route;
import org.caucus.ui.mvvm.Workspace;
import org.caucus.wallet.notary.NewInvoice;

/** Writes an invoice file, and goes on to check it. */
public final class NewInvoiceViewModel extends NotaryForm {

    final Field<BigDecimal> amount = new Field<>("", NewInvoice::value);
    final ObservableList<String> currencies = FXCollections.observableArrayList(Currencies.CODES);
    final StringProperty currency = new SimpleStringProperty(Currencies.EURO);
    final Field<ByteString> number = new Field<>("", NewInvoice::hashOfNumber);
    final ObjectProperty<Optional<Path>> document = new SimpleObjectProperty<>(Optional.empty());
    final Field<Optional<LocalDate>> due = Field.optional("", NewInvoice::date);
    final Field<Address> owner = book.field("");

    public NewInvoiceViewModel(Workspace workspace) {
        super(workspace, anyone -> true);
    }

    @Override
    public boolean takes(List<Path> dropped) {
        document.set(Optional.of(dropped.get(0)));
        return true;
    }

    @Override
    public boolean holdsInput() {
        return !Stream.of(amount, number, due, owner).allMatch(Field::isBlank);
    }

    void chooseDocument() {
        workspace
                .dialogs()
                .chooseFileToOpen("Choose the bill that people read")
                .ifPresent(file -> document.set(Optional.of(file)));
    }

    void save() {
        Optional<Path> bill = document.get();
        if (!passes(Field.allValid(amount, due), bill.isPresent() || Field.allValid(number), blankOrValid(owner))) {
            return;
        }
        NewInvoice typed = new NewInvoice(
                amount.get(), currency.get(), number.value().orElse(ByteString.EMPTY), due.get(), owner.value());
        workspace
                .dialogs()
                .chooseFileToSave("Save the invoice", "invoice.json")
                .ifPresent(file -> activity()
                        .write(
                                "Saving…",
                                () -> bill.map(path -> typed.describing(path, file))
                                        .orElse(typed)
                                        .write(file),
                                id -> {
                                    workspace.navigator().go(new Route.Notary(Optional.empty(), Optional.of(file)));
                                    workspace.navigator().announce("The invoice is in " + file.getFileName() + ".");
                                }));
    }
}
