package org.caucus.ui.composer;

import java.util.Map;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.caucus.ui.contracts.WasmFileViewModel;
import org.caucus.wallet.actions.StoreCode;
import org.caucus.wallet.code.CheckedCode;
import org.caucus.wallet.compose.Form;
import org.caucus.wallet.compose.TypedAction;

/** The code to upload, once its file has passed the check. */
final class UploadEditorViewModel implements Editor {

    final WasmFileViewModel file;

    private final ObjectProperty<Map<String, String>> texts;

    UploadEditorViewModel(TypedAction action, Desk desk) {
        this.file = new WasmFileViewModel(desk.workspace());
        this.texts = new SimpleObjectProperty<>(action.texts());
        if (!action.text(StoreCode.WASM).isBlank()) {
            Form form = new Form(action, desk.context().getValue());
            file.resume(() -> form.get(StoreCode.WASM));
        }
        file.code()
                .addListener((unused, old, code) -> texts.set(code.map(CheckedCode::gzipped)
                        .map(StoreCode::texts)
                        .orElse(Map.of(StoreCode.WASM.name(), ""))));
    }

    @Override
    public Map<String, String> texts() {
        return texts.get();
    }

    @Override
    public Stream<ObservableValue<?>> inputs() {
        return Stream.of(texts);
    }

    @Override
    public boolean validate() {
        return file.validate();
    }
}
