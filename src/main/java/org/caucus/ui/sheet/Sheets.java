package org.caucus.ui.sheet;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.caucus.ui.mvvm.Dialogs;
import org.caucus.ui.mvvm.Workspace;
import org.caucus.ui.qr.Capture;
import org.caucus.ui.qr.ReadCodeSheet;
import org.caucus.ui.qr.ReadCodeViewModel;
import org.caucus.ui.qr.ShowCodeSheet;
import org.caucus.ui.qr.ShowCodeViewModel;
import org.caucus.ui.widget.Buttons;
import org.caucus.ui.widget.Callouts;
import org.caucus.ui.widget.Inputs;
import org.caucus.ui.widget.Layouts;
import org.caucus.ui.widget.Texts;
import org.caucus.wallet.files.CaucusFile;
import org.caucus.wallet.offline.RequestReview;
import org.caucus.wallet.qr.Transfer;
import org.caucus.wallet.signing.PreparedTx;
import org.caucus.wallet.signing.Receipt;
import org.jspecify.annotations.Nullable;

/** Lays dialogs over the window, which is disabled beneath them so that the keyboard stays in the dialog. */
public final class Sheets extends StackPane {

    private final Node window;
    private final FilePicker picker;
    private final StackPane layer = Layouts.styled(new StackPane(), "sheet-layer");
    private @Nullable Node focusedBefore;

    public Sheets(Node window, FilePicker picker) {
        this.picker = picker;
        this.window = window;
        layer.setVisible(false);
        layer.setMinSize(0, 0);
        getChildren().addAll(window, layer);
    }

    public ReadOnlyBooleanProperty isOpen() {
        return layer.visibleProperty();
    }

    /** The dialogs of one screen. */
    public Dialogs dialogs(Workspace workspace) {
        return new Dialogs() {
            @Override
            public <T> void sign(Supplier<PreparedTx<T>> prepare, Consumer<Receipt<T>> onConfirmed) {
                SigningViewModel<T> model = new SigningViewModel<>(workspace, prepare, onConfirmed, Sheets.this::close);
                open(new SigningSheet(model));
                model.prepare();
            }

            @Override
            public void signRequest(RequestReview review, Consumer<Path> onSaved) {
                open(new RequestSheet(new RequestViewModel(workspace, review, onSaved, Sheets.this::close)));
            }

            @Override
            public void showCode(Transfer transfer, String heading, String nextStep) {
                open(new ShowCodeSheet(
                        new ShowCodeViewModel(workspace, transfer, heading, nextStep, Sheets.this::close)));
            }

            @Override
            public void readCode(Consumer<CaucusFile> onRead) {
                open(new ReadCodeSheet(
                        new ReadCodeViewModel(workspace, Capture.ofScreens(), onRead, Sheets.this::close)));
            }

            @Override
            public void unlock(Runnable onUnlocked) {
                if (workspace.keyring().isUnlocked()) {
                    onUnlocked.run();
                } else {
                    open(unlockSheet(new UnlockViewModel(workspace, onUnlocked, Sheets.this::close)));
                }
            }

            @Override
            public void confirm(String question, String consequence, String verb, Runnable onConfirmed) {
                open(confirmSheet(question, consequence, verb, onConfirmed));
            }

            @Override
            public Optional<Path> chooseFileToOpen(String title) {
                return picker.toOpen(stage(), title, false).stream().findFirst();
            }

            @Override
            public List<Path> chooseFilesToOpen(String title) {
                return picker.toOpen(stage(), title, true);
            }

            @Override
            public Optional<Path> chooseFileToSave(String title, String suggestedName) {
                return picker.toSave(stage(), title, suggestedName);
            }
        };
    }

    private static Sheet unlockSheet(UnlockViewModel model) {
        Sheet sheet = new Sheet(460, model::cancel);
        sheet.title().set("Unlock your keys");
        VBox password = Inputs.password("password", "Keystore password", model.password);
        password.addEventHandler(ActionEvent.ACTION, event -> model.submit());
        sheet.fill(
                password,
                Callouts.of(model.activity),
                Layouts.row(
                        Layouts.spacer(),
                        Buttons.of("cancel", "Cancel", model::cancel),
                        Buttons.of("unlock", "Unlock", model::submit, Styles.ACCENT)));
        Platform.runLater(() -> password.lookup("#password").requestFocus());
        return sheet;
    }

    private Sheet confirmSheet(String question, String consequence, String verb, Runnable onConfirmed) {
        Sheet sheet = new Sheet(560, this::close);
        sheet.title().set(question);
        Button cancel = Buttons.of("cancel", "Cancel", this::close);
        Runnable confirm = () -> {
            close();
            onConfirmed.run();
        };
        sheet.fill(
                Texts.withAddresses(consequence),
                Layouts.row(Layouts.spacer(), cancel, Buttons.of("confirm", verb, confirm, Styles.DANGER)));
        Platform.runLater(cancel::requestFocus);
        return sheet;
    }

    private void open(Node sheet) {
        focusedBefore = getScene().getFocusOwner();
        layer.getChildren().setAll(sheet);
        layer.setVisible(true);
        window.setDisable(true);
        // Only now does a sheet's body join the scene, without which none of its inputs can take the keyboard.
        layer.applyCss();
    }

    private void close() {
        layer.getChildren().clear();
        layer.setVisible(false);
        window.setDisable(false);
        if (focusedBefore != null) {
            focusedBefore.requestFocus();
        }
    }

    private Window stage() {
        return getScene().getWindow();
    }
}
