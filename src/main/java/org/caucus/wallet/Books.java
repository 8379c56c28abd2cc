package org.caucus.wallet;

import java.nio.file.Path;
import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.caucus.cosmos.Address;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.account.AccountBook;
import org.caucus.wallet.compose.Drafts;
import org.caucus.wallet.contact.Contacts;
import org.caucus.wallet.home.Home;
import org.caucus.wallet.identity.PolicyBook;
import org.caucus.wallet.interchain.ControllerBook;
import org.caucus.wallet.keyring.Keyring;
import org.caucus.wallet.memory.AnswerMemory;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.offline.RequestBook;
import org.caucus.wallet.proposal.Backlog;
import org.caucus.wallet.signing.Journal;

/** What a home keeps about one network, each part in a file of that network's folder. */
record Books(Path folder) {

    static Books of(Network network, Home home) {
        return new Books(
                network.isSandbox()
                        ? home.networkFolder(network.name())
                        : home.networkFolder(network.name(), network.chainId()));
    }

    AccountBook accounts() {
        return new AccountBook(folder.resolve("accounts.json"));
    }

    RequestBook requests() {
        return new RequestBook(folder.resolve("requests.json"));
    }

    ControllerBook controllers() {
        return new ControllerBook(folder.resolve("controllers.json"));
    }

    PolicyBook policies() {
        return new PolicyBook(folder.resolve("policies.json"));
    }

    Journal transactions() {
        return new Journal(folder.resolve("transactions.json"));
    }

    Drafts drafts(Clock clock) {
        return new Drafts(folder.resolve("drafts.json"), clock);
    }

    Backlog backlog() {
        return new Backlog(folder.resolve("backlog.json"));
    }

    AnswerMemory cache(Clock clock) {
        return new AnswerMemory(folder.resolve("cache.json"), clock);
    }

    /** The address book, beside the names that the home gives by itself. */
    Contacts contacts(Network network, Keyring keyring) {
        return new Contacts(folder.resolve("contacts.json"), network, () -> ownNames(network, keyring));
    }

    private Map<Address, String> ownNames(Network network, Keyring keyring) {
        Map<Address, String> names = new HashMap<>();
        Optional.ofNullable(network.factory()).ifPresent(factory -> names.put(factory, "the Factory"));
        Optional.ofNullable(network.tbaRegistry())
                .ifPresent(registry -> names.put(registry, "the registry of NFT accounts"));
        keyring.identities(network).forEach(identity -> names.put(identity.address(), identity.name()));
        List<Account> kept = accounts().all();
        names.putAll(controllers().labels(kept));
        kept.forEach(account -> names.putAll(account.labels()));
        return names;
    }
}
