package org.caucus.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coin;
import org.caucus.keys.Secret;
import org.caucus.wallet.Caucus;
import org.caucus.wallet.Session;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.home.Home;
import org.caucus.wallet.keyring.Keyring;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.signing.PreparedTx;
import org.caucus.wallet.signing.Receipt;
import org.jspecify.annotations.Nullable;

/** What the commands of one run share: its options, its wallet and its way of talking to the user. */
final class Invocation implements AutoCloseable {

    private final Host host;
    private final Terminal terminal;
    private final GlobalOptions options = new GlobalOptions();
    private final Printer printer;
    private final Passwords passwords;
    private @Nullable Caucus caucus;

    Invocation(Host host, Terminal terminal) {
        this.host = host;
        this.terminal = terminal;
        this.printer = new Printer(terminal, options);
        this.passwords = new Passwords(terminal, options);
    }

    Host host() {
        return host;
    }

    Terminal terminal() {
        return terminal;
    }

    GlobalOptions options() {
        return options;
    }

    Printer print() {
        return printer;
    }

    Passwords passwords() {
        return passwords;
    }

    Caucus caucus() {
        if (caucus == null) {
            Optional<Path> folder = Optional.ofNullable(options.home)
                    .or(() -> terminal.environment("CAUCUS_HOME").map(Path::of));
            if (folder.filter(path -> path.toString().isEmpty()).isPresent()) {
                throw new Refusal("--home is empty. Give a folder, or leave the option out.");
            }
            caucus = host.open(folder.map(Home::new).orElseGet(host::defaultHome));
        }
        return caucus;
    }

    Session session() {
        return caucus().session(options.network);
    }

    Account account(String name) {
        return session().accounts().book().find(name);
    }

    /**
     * Reads an address or a name.
     *
     * @param place what an error calls the argument
     */
    Address address(String place, String typed) {
        return Refusal.about(place, () -> session().labels().resolve(session().network(), typed));
    }

    Coin amount(String typed) {
        return Refusal.about("AMOUNT", () -> session().network().amounts().parse(typed));
    }

    void confirm(String question) {
        if (options.yes) {
            return;
        }
        printer.repeatIfUnseen();
        String answer = terminal.ask(question + " [y/N] ")
                .orElseThrow(() -> new Refusal(
                        "Nothing was done, because there is no one to ask. Add --yes to go ahead unasked."));
        if (!answer.strip().matches("(?i)y(es)?")) {
            throw new Refusal("Nothing was done.");
        }
    }

    void unlock() {
        Keyring keyring = caucus().keyring();
        if (!keyring.isUnlocked()) {
            try (Secret password = passwords.keystore(!keyring.hasPassword())) {
                keyring.unlock(password);
            }
        }
    }

    /** Shows the review, asks, signs and sends. */
    <T> Receipt<T> sign(PreparedTx<T> prepared) {
        printer.review(prepared.review());
        confirm("Sign and send?");
        if (prepared.review().signer().needsPassword()) {
            unlock();
        }
        Receipt<T> receipt = session().transactions().submit(prepared);
        printer.say("Confirmed in block " + receipt.height() + " as transaction " + receipt.hash() + ".");
        return receipt;
    }

    @Override
    public void close() {
        if (caucus != null) {
            caucus.close();
        }
    }
}
