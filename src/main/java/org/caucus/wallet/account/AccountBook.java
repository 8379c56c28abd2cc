package org.caucus.wallet.account;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BadValueException;
import org.caucus.wallet.home.Document;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.words.Phrases;
import org.caucus.wallet.words.SafeText;

/** The accounts that the user keeps on one network. Forgetting one changes nothing on the chain. */
public final class AccountBook {

    private static final int MAX_NAME_LENGTH = 60;

    private record Content(List<Account> accounts) {}

    private final Document<Content> document;

    public AccountBook(Path file) {
        this.document = new Document<>(file, "caucus-accounts", Content.class, new Content(List.of()));
    }

    public static void checkName(String name) {
        if (name.isBlank() || name.length() > MAX_NAME_LENGTH || !name.equals(SafeText.line(name.strip()))) {
            throw new BadValueException(
                    "An account's name is 1 to 60 visible characters, with no space at either end.");
        }
    }

    public List<Account> all() {
        return document.read().accounts();
    }

    /** Finds an account by its name or its address. */
    public Account find(String nameOrAddress) {
        List<Account> all = all();
        return all.stream()
                .filter(account -> Stream.of(account.name(), account.wallet().toString())
                        .anyMatch(nameOrAddress.strip()::equalsIgnoreCase))
                .findFirst()
                .orElseThrow(() -> new Refusal("There is no account named " + nameOrAddress + ". "
                        + (all.isEmpty()
                                ? "Create or import one first."
                                : "There are: "
                                        + Phrases.list(
                                                all.stream().map(Account::name).toList()) + ".")));
    }

    public void checkNameIsFree(String name) {
        checkName(name);
        if (isTaken(all(), name)) {
            throw new Refusal("There is an account named " + name + " already. Choose another name.");
        }
    }

    public void forget(Account account) {
        document.update(content -> new Content(without(content.accounts(), account.wallet())));
    }

    /** Keeps the account. It exists on the chain by now, so a name that was taken meanwhile gets a number. */
    Account keep(Account account) {
        document.update(content -> {
            List<Account> accounts = new ArrayList<>(without(content.accounts(), account.wallet()));
            accounts.add(account.named(freeName(accounts, account.name())));
            return new Content(accounts);
        });
        return find(account.wallet().toString());
    }

    private static String freeName(List<Account> accounts, String wanted) {
        String name = wanted;
        for (int number = 2; isTaken(accounts, name); number++) {
            name = wanted + " " + number;
        }
        return name;
    }

    private static List<Account> without(List<Account> accounts, Address wallet) {
        return accounts.stream()
                .filter(account -> !account.wallet().equals(wallet))
                .toList();
    }

    private static boolean isTaken(List<Account> accounts, String name) {
        return accounts.stream().anyMatch(account -> account.name().equalsIgnoreCase(name));
    }
}
