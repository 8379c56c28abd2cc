package org.caucus.wallet.interchain;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.home.Document;
import org.caucus.wallet.problem.Refusal;

/** The controllers that the user keeps beside the one that a Factory made. No contract lists an account's controllers. */
public final class ControllerBook {

    /** It is also what a transaction that creates a controller leaves to be kept. */
    public record Entry(Address account, Address controller) {}

    private record Content(List<Entry> controllers) {}

    private final Document<Content> document;

    public ControllerBook(Path file) {
        this.document = new Document<>(file, "caucus-controllers", Content.class, new Content(List.of()));
    }

    /** The oldest first. */
    public List<Address> of(Account account) {
        Stream<Address> kept = document.read().controllers().stream()
                .filter(entry -> entry.account().equals(account.wallet()))
                .map(Entry::controller);
        return Stream.concat(Stream.ofNullable(account.icaController()), kept)
                .distinct()
                .toList();
    }

    public Map<Address, String> labels(List<Account> accounts) {
        Map<Address, String> labels = new HashMap<>();
        for (Account account : accounts) {
            List<Address> all = of(account);
            for (int index = 0; index < all.size(); index++) {
                labels.put(
                        all.get(index),
                        account.name() + " interchain controller" + (index == 0 ? "" : " " + (index + 1)));
            }
        }
        return labels;
    }

    public void keep(Entry entry) {
        document.update(content -> new Content(Stream.concat(content.controllers().stream(), Stream.of(entry))
                .distinct()
                .toList()));
    }

    /** It stays on the chain, and can be imported again. */
    public void forget(Account account, Address controller) {
        if (controller.equals(account.icaController())) {
            throw new Refusal("That controller was made with the account, and is a part of it.");
        }
        Entry entry = new Entry(account.wallet(), controller);
        document.update(content -> new Content(content.controllers().stream()
                .filter(other -> !other.equals(entry))
                .toList()));
    }
}
