package org.caucus.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.caucus.chain.ChainException;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coin;
import org.caucus.keys.Secret;
import org.caucus.wallet.Caucus;
import org.caucus.wallet.Session;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.account.AccountBook;
import org.caucus.wallet.home.Home;
import org.caucus.wallet.keyring.Keyring;
import org.caucus.wallet.memory.Reading;
import org.caucus.wallet.network.ChainRefusal;
import org.caucus.wallet.problem.Problem;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.signing.SentTx;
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
        try {
            return session().accounts().book().find(name);
        } catch (Refusal notKept) {
            return book().find(name);
        }
    }

    /** An account whose creation was cut short is kept once its transaction is found, so those are looked up first. */
    AccountBook book() {
        settle().forEach(ended -> terminal.err()
                .println("\"" + ended.heading() + "\" has ended. "
                        + ended.explanation(session().network().amounts())));
        return session().accounts().book();
    }

    /** The transactions that have just ended. If the node is away or refuses, there is a warning and the record stands. */
    List<SentTx> settle() {
        try {
            return ifReachable(session().transactions().outbox()::settle).orElse(List.of());
        } catch (ChainRefusal refused) {
            warnOffline(Problem.of(refused).message());
            return List.of();
        }
    }

    /**
     * Reads an address or a name.
     *
     * @param place what an error calls the argument
     */
    Address address(String place, String typed) {
        return Refusal.about(place, () -> session().labels().resolve(session().network(), typed));
    }

    Coin amount(String place, String typed) {
        return Refusal.about(place, () -> session().network().amounts().parse(typed));
    }

    /** Reads from the chain, or if that is away, from what it said before, with a warning on standard error. */
    <T> Reading<T> read(Function<Session, T> reader) {
        Reading<T> reading = session().liveOrRemembered(reader);
        reading.caveat(session().now()).ifPresent(this::warnOffline);
        return reading;
    }

    /** Nothing, and a warning on standard error, if the chain is away. */
    <T> Optional<T> ifReachable(Supplier<T> asking) {
        try {
            return Optional.of(asking.get());
        } catch (ChainException away) {
            warnOffline(Problem.of(away).message());
            return Optional.empty();
        }
    }

    private void warnOffline(String why) {
        terminal.err().println("OFFLINE: " + why);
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

    void confirmReplacing(Path file) {
        if (Files.exists(file)) {
            confirm("Replace " + file + "?");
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

    @Override
    public void close() {
        if (caucus != null) {
            caucus.close();
        }
    }
}
