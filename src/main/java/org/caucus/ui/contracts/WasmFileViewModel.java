package org.caucus.ui.contracts;

import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.caucus.protocol.cw.WasmBinary;
import org.caucus.ui.mvvm.Activity;
import org.caucus.ui.mvvm.Workspace;
import org.caucus.wallet.code.CheckedCode;
import org.caucus.wallet.problem.Refusal;

/** A wasm file, which is checked as soon as it is chosen. */
public final class WasmFileViewModel {

    final Activity activity;

    private final Workspace workspace;
    private final ObjectProperty<Optional<CheckedCode>> code = new SimpleObjectProperty<>(Optional.empty());

    public WasmFileViewModel(Workspace workspace) {
        this.workspace = workspace;
        this.activity = workspace.newActivity();
    }

    /** Present once a file has passed the check. */
    public ReadOnlyObjectProperty<Optional<CheckedCode>> code() {
        return code;
    }

    /** Takes up a code that was chosen earlier. The supplier runs in the background. */
    public void resume(Supplier<WasmBinary> binary) {
        check("Checking the code…", () -> workspace.session().codes().check(binary.get()));
    }

    /** Says so if a file is lacking, and whether one has passed. */
    public boolean validate() {
        if (code.get().isEmpty()
                && activity.failure().get().isEmpty()
                && !activity.busy().get()) {
            activity.fail(new Refusal("Choose a wasm file."));
        }
        return code.get().isPresent();
    }

    void choose() {
        workspace
                .dialogs()
                .chooseFileToOpen("Choose a wasm file")
                .ifPresent(file -> check(
                        "Checking " + file.getFileName() + "…",
                        () -> workspace.session().codes().check(file)));
    }

    /** The earlier code goes at once, so that it is never uploaded in place of a file that was refused. */
    private void check(String description, Supplier<CheckedCode> checking) {
        code.set(Optional.empty());
        activity.read(description, checking, checked -> code.set(Optional.of(checked)));
    }
}
