package org.caucus.wallet.contact;

import java.nio.file.Path;
import java.text.Collator;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.wallet.csv.CsvFile;
import org.caucus.wallet.csv.LabelSheet;
import org.caucus.wallet.home.Document;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.review.Labels;
import org.caucus.wallet.words.Phrases;
import org.caucus.wallet.words.SafeText;

/** The address book of one network. */
public final class Contacts {

    /**
     * What came of reading a file.
     *
     * @param known the addresses that had a name already, and keep it
     * @param legacy whether the file was not Unicode
     */
    public record Imported(List<Contact> added, int known, boolean legacy) {

        public String summary() {
            return "Added " + Phrases.count(added.size(), "contact") + "."
                    + (known == 0 ? "" : " Kept your own name for %d of the addresses.".formatted(known))
                    + (legacy
                            ? " The file is not Unicode and was read as Western European: check letters with accents."
                            : "");
        }
    }

    private record Content(List<Contact> contacts) {}

    private final Document<Content> document;
    private final Network network;
    private final Supplier<Map<Address, String>> ownNames;

    /**
     * Names the file without touching it.
     *
     * @param ownNames those of the user's keys and accounts
     */
    public Contacts(Path file, Network network, Supplier<Map<Address, String>> ownNames) {
        this.document = new Document<>(file, "caucus-contacts", Content.class, new Content(List.of()));
        this.network = network;
        this.ownNames = ownNames;
    }

    /** In the order of their labels. */
    public List<Contact> all() {
        return document.read().contacts().stream()
                .sorted(Comparator.comparing(Contact::label, Collator.getInstance(Locale.ROOT)))
                .toList();
    }

    /** The user's own names and the contacts' labels. A label that a newer key or account shares is marked. */
    public Labels labels() {
        Map<Address, String> names = new HashMap<>(ownNames.get());
        TakenNames taken = new TakenNames(network.prefix(), names.values(), List.of());
        for (Contact contact : document.read().contacts()) {
            names.putIfAbsent(
                    contact.address(),
                    SafeText.line(contact.label()) + (taken.passesForOwn(contact.label()) ? " (contact)" : ""));
        }
        return new Labels(names);
    }

    public Contact find(String labelOrAddress) {
        String wanted = Normalizer.normalize(labelOrAddress.strip(), Normalizer.Form.NFC);
        return all().stream()
                .filter(contact -> Stream.of(
                                contact.label(),
                                contact.address().toString(),
                                network.hex(contact.address()).orElse(contact.label()))
                        .anyMatch(wanted::equalsIgnoreCase))
                .findFirst()
                .orElseThrow(() -> new Refusal("No contact has this label or address."));
    }

    /** The checks of a label that need no file. */
    public void checkSpelling(String label) {
        Spelling.checked(label, network.prefix());
    }

    public Contact add(String label, Address address) {
        address.requirePrefix(network.prefix());
        change(book -> {
            String name = names(book).get(address);
            if (name != null) {
                throw new Refusal("You have this address already, as " + name + ".");
            }
            book.add(taken(book).claim(label, address));
        });
        return find(address.toString());
    }

    public Contact rename(Contact contact, String label) {
        change(book -> {
            if (!book.removeIf(kept -> kept.address().equals(contact.address()))) {
                throw new Refusal(contact.label() + " is no longer in the address book.");
            }
            book.add(taken(book).claim(label, contact.address()));
        });
        return find(contact.address().toString());
    }

    public void remove(Contact contact) {
        change(book -> book.removeIf(kept -> kept.address().equals(contact.address())));
    }

    /** Adds all of a file's new addresses or none. A file never changes or takes over a name that is in use. */
    public Imported importFrom(Path file) {
        List<Contact> before = all();
        Map<Address, String> known = names(before);
        TakenNames taken = taken(before);
        LabelSheet sheet = LabelSheet.read(
                file,
                network,
                (address, label) -> known.containsKey(address)
                        ? label
                        : taken.claim(label, address).label());
        List<Contact> added = new ArrayList<>();
        change(book -> {
            // Another process may have changed the book while the file was read.
            Map<Address, String> knownNow = names(book);
            TakenNames takenNow = taken(book);
            sheet.labels().forEach((address, label) -> {
                if (!knownNow.containsKey(address)) {
                    added.add(takenNow.claim(label, address));
                }
            });
            book.addAll(added);
        });
        return new Imported(List.copyOf(added), sheet.labels().size() - added.size(), sheet.legacy());
    }

    /** Says how many were written. */
    public int exportTo(Path file) {
        List<List<String>> rows = all().stream()
                .map(contact -> List.of(contact.label(), contact.address().toString()))
                .toList();
        CsvFile.write(file, List.of("label", "address"), rows);
        return rows.size();
    }

    private Map<Address, String> names(List<Contact> book) {
        Map<Address, String> names = new HashMap<>(ownNames.get());
        book.forEach(contact -> names.putIfAbsent(contact.address(), contact.label()));
        return names;
    }

    private TakenNames taken(List<Contact> book) {
        return new TakenNames(network.prefix(), ownNames.get().values(), book);
    }

    private void change(Consumer<List<Contact>> edit) {
        document.update(content -> {
            List<Contact> book = new ArrayList<>(content.contacts());
            edit.accept(book);
            return new Content(book);
        });
    }
}
