package org.caucus.wallet.keyring;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.caucus.cosmos.Address;
import org.caucus.protocol.abstractaccount.Proxy;
import org.caucus.wallet.home.Document;
import org.caucus.wallet.network.Network;

/** The abstract accounts that the user keeps, on every chain. It holds no secret, and shares its names with the keystore. */
public final class AbstractBook {

    /** The proxy is as the chain told it, so that listing the user's signers needs no chain. */
    record Entry(String name, String chainId, Address address, Proxy proxy) {}

    private record Content(List<Entry> accounts) {}

    private final Document<Content> document;

    public AbstractBook(Path file) {
        this.document = new Document<>(file, "caucus-abstract-accounts", Content.class, new Content(List.of()));
    }

    List<Entry> on(Network network) {
        return document.read().accounts().stream()
                .filter(entry -> entry.chainId().equals(network.chainId())
                        && entry.address().prefix().equals(network.prefix()))
                .toList();
    }

    boolean has(String name) {
        return isTaken(document.read().accounts(), name);
    }

    Optional<String> nameOf(Address address) {
        return document.read().accounts().stream()
                .filter(entry -> entry.address().equals(address))
                .map(Entry::name)
                .findFirst();
    }

    /** Keeps the account, or brings its proxy up to date. It exists on the chain, so a name that was taken meanwhile gets a number. */
    void keep(Entry wanted, Predicate<String> isKeysName) {
        document.update(content -> {
            Predicate<Entry> isIt = entry ->
                    entry.chainId().equals(wanted.chainId()) && entry.address().equals(wanted.address());
            List<Entry> accounts = new ArrayList<>(content.accounts());
            accounts.removeIf(isIt);
            String name = wanted.name();
            for (int number = 2; isTaken(accounts, name) || isKeysName.test(name); number++) {
                name = wanted.name() + " " + number;
            }
            accounts.add(new Entry(name, wanted.chainId(), wanted.address(), wanted.proxy()));
            return new Content(accounts);
        });
    }

    void forget(String name) {
        document.update(content -> new Content(content.accounts().stream()
                .filter(entry -> !entry.name().equals(name))
                .toList()));
    }

    private static boolean isTaken(List<Entry> accounts, String name) {
        return accounts.stream().anyMatch(entry -> entry.name().equalsIgnoreCase(name));
    }
}
