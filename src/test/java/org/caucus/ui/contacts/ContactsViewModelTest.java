package org.caucus.ui.contacts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.caucus.keys.KnownKeys;
import org.caucus.ui.mvvm.TestWorkspace;
import org.caucus.ui.mvvm.ViewModelTest;
import org.caucus.wallet.contact.Contact;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ContactsViewModelTest extends ViewModelTest {

    @Test
    void badFileIsExplainedAndAGoodOneListed(@TempDir Path folder) throws IOException {
        ContactsViewModel model = workspace.show(ContactsViewModel::new);
        Path file = Files.writeString(folder.resolve("in.csv"), "Acme," + KnownKeys.ADDRESS + "\nBo,caucus1qq");
        workspace.userChooses(file);

        model.importFile();
        assertThat(TestWorkspace.problemOf(model)).contains("Line 2");
        assertThat(model.shown).isEmpty();

        Files.writeString(file, "Acme," + KnownKeys.ADDRESS + "\nBo," + KnownKeys.WEB3_ADDRESS);
        model.importFile();
        model.search.set("bo");
        assertThat(model.importSummary.get()).hasValue("Added 2 contacts.");
        assertThat(model.shown).extracting(Contact::label).containsExactly("Bo");
    }

    @Test
    void refusedLabelStaysInTheForm() {
        home.key("chair");
        ContactsViewModel model = workspace.show(ContactsViewModel::new);
        model.label.text().set("Chair");
        model.address.text().set(KnownKeys.ADDRESS);

        model.save();

        assertThat(TestWorkspace.problemOf(model)).contains("could pass for chair");
        assertThat(model.holdsInput()).isTrue();
    }
}
