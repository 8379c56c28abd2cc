package org.caucus.ui.composer;

import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.caucus.ui.mvvm.Activity;
import org.caucus.ui.mvvm.Screen;
import org.caucus.ui.mvvm.Workspace;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.compose.Composition;
import org.caucus.wallet.compose.Drafts;
import org.caucus.wallet.compose.SavedDraft;

/** The draft that is open, and the account's others. */
final class DraftsViewModel {

    final ObservableList<SavedDraft> others = FXCollections.observableArrayList();

    /** Whether the open one has been edited or resumed, and so is kept. */
    final BooleanProperty kept = new SimpleBooleanProperty();

    final Activity listing;
    final Autosave autosave;

    private final Workspace workspace;
    private String openId = Drafts.newId();

    DraftsViewModel(Workspace workspace, Account account) {
        this.workspace = workspace;
        this.listing = workspace.newActivity();
        this.autosave = new Autosave(workspace.session().composer().drafts(), account, workspace.background());
    }

    void list() {
        listing.refresh(
                autosave::written,
                all -> Screen.update(
                        others,
                        all.stream().filter(draft -> !draft.id().equals(openId)).toList()));
    }

    void save(Composition composition) {
        kept.set(true);
        autosave.save(openId, composition);
    }

    void open(SavedDraft draft) {
        openId = draft.id();
        others.remove(draft);
        kept.set(true);
        list();
    }

    void delete(SavedDraft draft) {
        confirmDeletion(() -> {
            autosave.delete(draft.id());
            list();
        });
    }

    void deleteOpen() {
        autosave.delete(openId);
        openId = Drafts.newId();
        kept.set(false);
    }

    void confirmDeletion(Runnable delete) {
        workspace.dialogs().confirm("Delete this draft?", "What you typed in it will be lost.", "Delete", delete);
    }
}
