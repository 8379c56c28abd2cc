package org.caucus.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.caucus.cosmos.Address;
import org.caucus.wallet.contact.Contact;
import org.caucus.wallet.contact.Contacts;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.words.Phrases;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code contact …}. */
@Command(name = "contact", description = "Keep labels for other people's addresses.")
final class ContactCommands {

    private final Invocation invocation;
    private final Printer print;

    ContactCommands(Invocation invocation) {
        this.invocation = invocation;
        this.print = invocation.print();
    }

    @Command(description = "Give an address a label.")
    void add(@Parameters(paramLabel = "LABEL") String label, @Parameters(paramLabel = "ADDRESS") String address) {
        Address parsed =
                Refusal.about("ADDRESS", () -> invocation.session().network().address(address));
        report("Added", contacts().add(label, parsed));
    }

    @Command(description = "List the address book.")
    void list() {
        List<Contact> all = contacts().all();
        print.result(
                all,
                () -> print.list(
                        all,
                        ContactCommands::row,
                        "There are no contacts yet. Run 'caucus contact add LABEL ADDRESS'."));
    }

    @Command(description = "Change a contact's label.")
    void rename(@Parameters(paramLabel = "CONTACT") String contact, @Parameters(paramLabel = "LABEL") String label) {
        report("Renamed to", contacts().rename(contacts().find(contact), label));
    }

    @Command(description = "Forget a contact.")
    void remove(@Parameters(paramLabel = "CONTACT") String contact) {
        Contact found = contacts().find(contact);
        contacts().remove(found);
        report("Removed", found);
    }

    @Command(name = "import", description = "Add the contacts in a CSV file. No label is ever replaced.")
    void importFile(@Parameters(paramLabel = "FILE") Path file) {
        Contacts.Imported imported = contacts().importFrom(file);
        print.say(imported.summary());
        print.result(
                imported,
                () -> print.table(
                        "", imported.added().stream().map(ContactCommands::row).toList()));
    }

    @Command(description = "Write the address book as CSV.")
    void export(@Parameters(paramLabel = "FILE") Path file) {
        if (file.toFile().length() > 0) {
            invocation.confirm("Replace " + file + "?");
        }
        int count = contacts().exportTo(file);
        print.result(Map.of("file", file.toString()), "Wrote " + Phrases.count(count, "contact") + " to " + file + ".");
    }

    private static List<String> row(Contact contact) {
        return List.of(contact.label(), contact.address().toString());
    }

    private void report(String verb, Contact contact) {
        print.result(contact, verb + " " + contact.label() + ": " + contact.address());
    }

    private Contacts contacts() {
        return invocation.session().contacts();
    }
}
