package org.caucus.ui.composer;

import javafx.scene.Node;
import org.caucus.ui.constitution.ConstitutionInputs;
import org.caucus.ui.contracts.WasmFileView;
import org.caucus.ui.widget.Inputs;
import org.caucus.ui.widget.Layouts;
import org.caucus.wallet.account.Restrictions;

/** The view of each of the {@link Editors}. */
final class EditorViews {

    private EditorViews() {}

    static Node of(Editor editor) {
        if (editor instanceof BatchViewModel batch) {
            return new BatchView(batch);
        }
        if (editor instanceof UploadEditorViewModel upload) {
            return new WasmFileView(upload.file);
        }
        if (editor instanceof MembersEditorViewModel members) {
            return ConstitutionInputs.members(members.members);
        }
        if (editor instanceof SettingsEditorViewModel settings) {
            return Layouts.column(
                    12,
                    Inputs.labelled("Threshold", ConstitutionInputs.threshold(settings.threshold)),
                    ConstitutionInputs.options(settings.options, Restrictions.NONE));
        }
        return new InputsView((InputsViewModel) editor);
    }
}
