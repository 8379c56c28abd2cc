package org.caucus.ui.network;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.caucus.ui.mvvm.AddressBook;
import org.caucus.ui.mvvm.Route;
import org.caucus.ui.mvvm.Screen;
import org.caucus.ui.mvvm.Workspace;
import org.caucus.wallet.code.Codes;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.network.StockContract;
import org.caucus.wallet.problem.Refusal;
import org.jspecify.annotations.Nullable;

/** The codes from which a real network makes accounts, and their upload. */
final class CodesViewModel extends Screen {

    record Row(StockContract contract, String status) {}

    final ObservableList<Row> rows = FXCollections.observableArrayList();
    final ObjectProperty<@Nullable Identity> uploader = new SimpleObjectProperty<>();
    final ObservableList<Identity> signers;

    CodesViewModel(Workspace workspace, AddressBook book) {
        super(workspace);
        this.signers = book.signers();
        signers.subscribe(() -> uploader.set(signers.isEmpty() ? null : signers.get(0)));
    }

    @Override
    public void show() {
        load(
                "Reading the checksums…",
                open -> open.codes().list(),
                codes -> update(
                        rows,
                        Stream.of(StockContract.values())
                                .map(contract -> row(contract, codes))
                                .toList()));
    }

    void upload(StockContract contract) {
        Identity signer = uploader.get();
        if (signer == null) {
            activity().fail(new Refusal("You need a key to pay for the upload. Create or import one under Keys."));
            return;
        }
        workspace
                .dialogs()
                .chooseFileToOpen("Choose the wasm file of " + contract.crate())
                .ifPresent(file -> workspace
                        .dialogs()
                        .sign(() -> session.codes().store(file, Optional.of(contract), signer), receipt -> {
                            workspace
                                    .navigator()
                                    .announce(contract.crate() + " is stored as code "
                                            + receipt.outcome().codeId() + ".");
                            workspace.navigator().connect(workspace.network().name(), Route.Fixed.NETWORK);
                        }));
    }

    private static Row row(StockContract contract, List<Codes.Code> codes) {
        return new Row(
                contract,
                codes.stream()
                        .filter(code -> contract.role().equals(code.role()))
                        .findFirst()
                        .map(code -> "Code " + code.codeId() + ": " + code.checksum())
                        .orElse("No code yet"));
    }
}
