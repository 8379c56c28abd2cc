package org.caucus.wallet.identity;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.wallet.home.Document;

/** The policies of the accounts on one network, each under the account's address. */
public final class PolicyBook {

    private record Entry(Address account, Policy policy) {}

    private record Content(List<Entry> policies) {}

    private final Document<Content> document;

    public PolicyBook(Path file) {
        this.document = new Document<>(file, "caucus-policies", Content.class, new Content(List.of()));
    }

    public Optional<Policy> of(Address account) {
        return document.read().policies().stream()
                .filter(entry -> entry.account().equals(account))
                .map(Entry::policy)
                .findFirst();
    }

    public void keep(Address account, Policy policy) {
        document.update(content ->
                new Content(Stream.concat(without(content, account), Stream.of(new Entry(account, policy)))
                        .toList()));
    }

    public void forget(Address account) {
        document.update(content -> new Content(without(content, account).toList()));
    }

    private static Stream<Entry> without(Content content, Address account) {
        return content.policies().stream().filter(entry -> !entry.account().equals(account));
    }
}
