package org.caucus.ui.composer;

import java.util.Optional;
import javafx.beans.value.ObservableValue;
import org.caucus.protocol.notary.AssetId;
import org.caucus.ui.mvvm.Activity;
import org.caucus.ui.mvvm.Field;
import org.caucus.ui.mvvm.Workspace;
import org.caucus.wallet.notary.AssetFile;
import org.caucus.wallet.notary.Citations;
import org.caucus.wallet.notary.NotaryReader;
import org.caucus.wallet.notary.NotaryText;

/** A proposal's description, whose last line is a field of its own where it cites an invoice. */
final class DescriptionViewModel {

    final Field<String> words = new Field<>("", typed -> typed);
    final Field<Optional<AssetId>> invoice =
            new Field<>("", typed -> typed.isBlank() ? Optional.empty() : Optional.of(NotaryText.assetId(typed)));
    final Activity hashing;

    private final Workspace workspace;

    DescriptionViewModel(Workspace workspace) {
        this.workspace = workspace;
        this.hashing = workspace.newActivity();
    }

    /** Where there is no notary, an invoice can still be cited, as in a draft from elsewhere. */
    ObservableValue<Boolean> offersInvoice() {
        return invoice.text().map(typed -> !typed.isEmpty() || NotaryReader.isExpectedOn(workspace.network()));
    }

    String text() {
        return new Citations.Parts(words.text().get(), invoice.text().get()).joined();
    }

    void set(String description) {
        Citations.Parts parts = Citations.split(description);
        words.text().set(parts.text());
        invoice.text().set(parts.invoice());
    }

    void chooseInvoice() {
        workspace
                .dialogs()
                .chooseFileToOpen("Choose the invoice file")
                .ifPresent(file ->
                        hashing.read("Reading…", () -> AssetFile.read(file).id().toString(), invoice.text()::set));
    }
}
