package org.caucus.wallet.contact;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BadValueException;

/** The names in use, against which new labels are checked one after another. */
final class TakenNames {

    private final String prefix;
    private final Map<String, String> own = new HashMap<>();
    private final Map<String, Contact> contacts = new HashMap<>();

    TakenNames(String prefix, Collection<String> ownNames, List<Contact> book) {
        this.prefix = prefix;
        ownNames.forEach(name -> own.put(Spelling.outline(name), name));
        book.forEach(contact -> contacts.put(Spelling.outline(contact.label()), contact));
    }

    boolean passesForOwn(String label) {
        return own.containsKey(Spelling.outline(label));
    }

    /** The contact under the label, which is taken from then on. */
    Contact claim(String typed, Address address) {
        Contact contact = new Contact(Spelling.checked(typed, prefix), address);
        String outline = Spelling.outline(contact.label());
        if (own.containsKey(outline)) {
            throw new BadValueException("The label could pass for %s, the name of a key or an account. Choose another."
                    .formatted(own.get(outline)));
        }
        Contact holder = contacts.putIfAbsent(outline, contact);
        if (holder != null && !holder.address().equals(address)) {
            throw new BadValueException("The label could pass for that of %s (%s). Choose another."
                    .formatted(holder.label(), holder.address()));
        }
        return contact;
    }
}
