package org.caucus.ui.notary;

import java.nio.file.Path;
import java.util.List;
import org.caucus.ui.mvvm.Workspace;
import org.caucus.wallet.notary.Disclosing;

/** Writes a presentation of a credential's chosen claims, for another program or person. */
public final class PresentViewModel extends NotaryForm {

    final CredentialPicker picker;

    public PresentViewModel(Workspace workspace) {
        super(workspace, anyone -> true);
        this.picker = new CredentialPicker(workspace, "holder");
        picker.needed.set(true);
    }

    @Override
    public boolean takes(List<Path> dropped) {
        if (dropped.size() == 1) {
            picker.open(dropped.get(0));
        }
        return dropped.size() == 1;
    }

    void save() {
        if (!passes(picker.validate())) {
            return;
        }
        Disclosing chosen = picker.disclosing().orElseThrow();
        Path source = picker.source().orElseThrow();
        workspace
                .dialogs()
                .chooseFileToSave("Save the presentation", "presentation.sd-jwt")
                .ifPresent(file -> activity().write("Saving…", () -> chosen.write(source, file), () -> {
                    close();
                    workspace.navigator().announce("The presentation is in " + file.getFileName() + ".");
                }));
    }
}
