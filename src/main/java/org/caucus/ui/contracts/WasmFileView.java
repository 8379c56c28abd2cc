package org.caucus.ui.contracts;

import javafx.scene.layout.VBox;
import org.caucus.ui.widget.Buttons;
import org.caucus.ui.widget.Callouts;
import org.caucus.ui.widget.Layouts;
import org.caucus.ui.widget.Texts;
import org.caucus.wallet.code.CheckedCode;
import org.kordamp.ikonli.feather.Feather;

/** The choice of a wasm file, and what its check has found. */
public final class WasmFileView extends VBox {

    public WasmFileView(WasmFileViewModel model) {
        super(12);
        getChildren()
                .addAll(
                        Layouts.row(
                                Buttons.of("choose-wasm", "Choose a wasm file…", Feather.FILE, model::choose),
                                Layouts.growing(Texts.hint(
                                        "Plain or gzipped. It is checked on this computer, and nothing is sent."))),
                        Layouts.styled(Callouts.of(model.activity), "field-error"),
                        Layouts.slot(model.code(), WasmFileView::report));
    }

    private static VBox report(CheckedCode code) {
        VBox report = Layouts.column(
                12,
                Callouts.of(
                        "good",
                        Feather.CHECK_CIRCLE,
                        Texts.withAddresses("It passes the check. That says nothing of what the code does.")),
                Layouts.facts(code.facts()));
        code.warnings().forEach(warning -> report.getChildren().add(Callouts.of(warning)));
        return Layouts.named("checked", report);
    }
}
