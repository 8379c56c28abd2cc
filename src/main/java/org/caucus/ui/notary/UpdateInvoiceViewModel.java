package org.caucus.ui.notary;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.caucus.cosmos.Address;
import org.caucus.protocol.notary.InvoiceUpdate;
import org.caucus.ui.mvvm.Field;
import org.caucus.ui.mvvm.Route;
import org.caucus.ui.mvvm.Workspace;
import org.caucus.wallet.notary.Asset;
import org.caucus.wallet.notary.InvoiceChange;

/** Changes a notarised invoice, as its owner or its operator. */
public final class UpdateInvoiceViewModel extends NotaryForm {

    final Asset asset;
    final ObservableList<String> statuses = FXCollections.observableArrayList(InvoiceUpdate.STATUSES);
    final StringProperty status;
    final Field<Address> owner = book.field("");
    final Field<Address> operator = book.field("");
    final Field<String> issuanceId = new Field<>("", typed -> typed);
    final Field<String> collateral = new Field<>("", typed -> typed);

    public UpdateInvoiceViewModel(Workspace workspace, Route.UpdateInvoice route) {
        super(workspace, route.asset()::isManagedBy);
        this.asset = route.asset();
        this.status = new SimpleStringProperty(asset.status().toUpperCase(Locale.ROOT));
    }

    @Override
    public boolean holdsInput() {
        return !Stream.of(owner, operator, issuanceId, collateral).allMatch(Field::isBlank);
    }

    void review() {
        if (passes(blankOrValid(owner, operator))) {
            InvoiceChange change = new InvoiceChange(
                    Optional.of(InvoiceChange.status(status.get())),
                    owner.value(),
                    operator.value(),
                    issuanceId.get(),
                    collateral.get());
            send(orders -> orders.update(asset.id(), change), Optional.of(asset.id()), "The invoice is updated.");
        }
    }
}
