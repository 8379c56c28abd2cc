package org.caucus.ui.composer;

import java.util.List;
import org.caucus.wallet.actions.BatchPayment;
import org.caucus.wallet.actions.ChangeMembers;
import org.caucus.wallet.actions.ChangeSettings;
import org.caucus.wallet.actions.StoreCode;
import org.caucus.wallet.compose.ActionKind;
import org.caucus.wallet.compose.TypedAction;

/** Picks the form of a kind: its own if it has one, or else the one that its inputs declare. */
final class Editors {

    private Editors() {}

    static Editor of(TypedAction action, Desk desk) {
        ActionKind kind = desk.composer().catalogue().find(action.kind()).orElse(null);
        if (kind instanceof BatchPayment) {
            return new BatchViewModel(action, desk);
        }
        if (kind instanceof StoreCode) {
            return new UploadEditorViewModel(action, desk);
        }
        if (kind instanceof ChangeMembers) {
            return new MembersEditorViewModel(action, desk);
        }
        if (kind instanceof ChangeSettings) {
            return new SettingsEditorViewModel(action, desk);
        }
        return new InputsViewModel(kind == null ? List.of() : kind.inputs(), action, desk);
    }
}
