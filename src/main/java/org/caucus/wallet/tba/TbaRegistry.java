package org.caucus.wallet.tba;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.caucus.chain.Outcome;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.tba.OldRegistryQuery;
import org.caucus.protocol.tba.RegistryParams;
import org.caucus.protocol.tba.RegistryQuery;
import org.caucus.protocol.tba.TokenInfo;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.network.Question;
import org.caucus.wallet.problem.Refusal;

/** A CW83 registry of token-bound accounts, in either version of the standard. */
public record TbaRegistry(Node node, Address address) {
    /** The version of CW83, which comes with its own generation of accounts. */
    public enum Version {
        V1,
        V2
    }

    /** The answer to a look-up, and the form in which the registry took it. */
    public record Entry(Version version, Optional<Address> account) {}

    public record Listed(TokenInfo token, Address address) {}

    private static final Uint64 PAGE_SIZE = Uint64.of(100);

    public static TbaRegistry of(Network network, Node node) {
        whyNone(network).ifPresent(reason -> {
            throw new Refusal(reason);
        });
        return new TbaRegistry(node, Objects.requireNonNull(network.tbaRegistry()));
    }

    public static Optional<String> whyNone(Network network) {
        return Optional.of(network.name() + " has no registry of NFT accounts."
                        + (network.isSandbox() ? "" : " Name one in the network's settings, or with --tba-registry."))
                .filter(reason -> network.tbaRegistry() == null);
    }

    /** What a registry declares under CW22 is its own version and not the standard's, so only a parse error tells them apart. */
    public Entry lookUp(TokenInfo token) {
        return node.ask(account(RegistryQuery.AccountInfo.direct(token)).unless(TbaRegistry::isParseError))
                .map(found -> new Entry(Version.V2, found))
                .orElseGet(() -> new Entry(Version.V1, node.ask(account(RegistryQuery.AccountInfo.wrapped(token)))));
    }

    /** All accounts, or those of one collection, in the registry's order. */
    public List<Listed> list(Optional<String> collection) {
        Version version = lookUp(new TokenInfo(collection.orElse(""), "")).version();
        Set<Listed> all = new LinkedHashSet<>();
        // By skipping, as cw-tba ignores start_after. An account that is created meanwhile only repeats an entry.
        for (Uint64 skip = Uint64.ZERO; ; skip = skip.plus(PAGE_SIZE)) {
            List<Listed> page = version == Version.V2 ? page(collection, skip) : oldPage(collection, skip);
            boolean grew = all.addAll(page);
            if (page.size() < PAGE_SIZE.bits()) {
                return List.copyOf(all);
            }
            if (!grew) {
                throw new Refusal("The registry repeats the same page of its list, so the list cannot be read.");
            }
        }
    }

    /** Only a registry of version 2 tells them. */
    RegistryParams terms() {
        return node.smart(address, new RegistryQuery.Terms());
    }

    private List<Listed> page(Optional<String> collection, Uint64 skip) {
        RegistryQuery.Filter filter =
                collection.map(RegistryQuery.Filter.OfCollection::new).orElse(null);
        return node.smart(address, new RegistryQuery.Accounts(filter, null, skip, PAGE_SIZE)).accounts().stream()
                .map(entry -> new Listed(
                        Optional.ofNullable(entry.info()).orElseThrow(this::unreadable),
                        Refusal.about("The registry's list", () -> Address.parse(entry.address()))))
                .toList();
    }

    private List<Listed> oldPage(Optional<String> collection, Uint64 skip) {
        OldRegistryQuery.Entries page = collection.isPresent()
                ? node.smart(address, new OldRegistryQuery.CollectionAccounts(collection.get(), skip, PAGE_SIZE))
                : node.smart(address, new OldRegistryQuery.Accounts(skip, PAGE_SIZE));
        return page.accounts().stream()
                .map(entry -> new Listed(
                        new TokenInfo(
                                collection
                                        .or(() -> Optional.ofNullable(entry.collection()))
                                        .orElseThrow(this::unreadable),
                                entry.id()),
                        entry.address()))
                .toList();
    }

    private Question<Optional<Address>> account(RegistryQuery.AccountInfo query) {
        return Question.smart(address, query)
                .map(RegistryQuery.Found::address)
                .unless(outcome -> !isParseError(outcome) && outcome.log().contains("not found"));
    }

    private static boolean isParseError(Outcome outcome) {
        return outcome.log().contains("Error parsing into type");
    }

    private Refusal unreadable() {
        return new Refusal("The registry " + address + " does not say which NFT each of its accounts is for.");
    }
}
