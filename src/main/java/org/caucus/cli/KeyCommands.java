package org.caucus.cli;

import com.google.protobuf.ByteString;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.PublicKey;
import org.caucus.keys.KeyException;
import org.caucus.keys.NewKey;
import org.caucus.keys.Secret;
import org.caucus.keys.phrase.BackupCheck;
import org.caucus.keys.phrase.HdPath;
import org.caucus.keys.phrase.RecoveryPhrase;
import org.caucus.protocol.json.OmittedIfNull;
import org.caucus.wallet.Session;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.keyring.KeyAddresses;
import org.caucus.wallet.keyring.Keyring;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.words.Fact;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code key …}. */
@Command(name = "key", description = "Create, import, list and back up keys.")
final class KeyCommands {

    private record KeyJson(
            String name,
            Address address,
            Identity.Kind kind,
            String origin,
            @OmittedIfNull @Nullable ByteString publicKey,
            @OmittedIfNull @Nullable String ethereumAddress) {
        static KeyJson of(Identity identity, Network network) {
            return new KeyJson(
                    identity.name(),
                    identity.address(),
                    identity.kind(),
                    identity.origin(),
                    identity.publicKey().map(PublicKey::bytes).orElse(null),
                    KeyAddresses.ethereum(network, identity).orElse(null));
        }
    }

    private static final int TRIES_PER_WORD = 3;

    private final Invocation invocation;
    private final Printer print;
    private @Nullable Session session;

    KeyCommands(Invocation invocation) {
        this.invocation = invocation;
        this.print = invocation.print();
    }

    @Command(description = "Create a key from a new recovery phrase, which is shown once.")
    void add(
            @Parameters(paramLabel = "NAME") String name,
            @Option(
                            names = "--hd-path",
                            paramLabel = "P",
                            description = "The derivation path, if not the network's usual one.")
                    @Nullable
                    String hdPath) {
        HdPath path = hdPath == null ? HdPath.usualFor(network().keyStyle()) : HdPath.parse(hdPath);
        keyring().checkName(name);
        invocation.unlock();
        SecureRandom random = new SecureRandom();
        RecoveryPhrase phrase = RecoveryPhrase.generate(random);
        print.say("Write down this recovery phrase. It is not stored, and whoever has it has the key.\n");
        print.say("  " + String.join(" ", phrase.words()) + "\n");
        if (!invocation.options().yes) {
            checkBackup(new BackupCheck(phrase, random));
        }
        try (NewKey key = phrase.derive(path, Secret.of(""))) {
            save(name, key);
        }
    }

    @Command(
            name = "import",
            description = "Import a recovery phrase or a hexadecimal key from standard input, or a key file.")
    void importKey(@Parameters(paramLabel = "NAME") String name, @Mixin KeySourceOptions source) {
        keyring().checkName(name);
        try (NewKey key = source.read(invocation, HdPath.usualFor(network().keyStyle()))) {
            List<Fact> facts = new ArrayList<>(List.of(new Fact("Source", key.origin())));
            facts.addAll(
                    KeyAddresses.on(network(), network().addressOf(key.key().publicKey())));
            print.facts("", facts);
            invocation.confirm("Save this key as " + name + "?");
            save(name, key);
        }
    }

    @Command(description = "Keep an address whose key is elsewhere.")
    void watch(@Parameters(paramLabel = "NAME") String name, @Parameters(paramLabel = "ADDRESS") String address) {
        boolean isName = session().labels().names().values().stream().anyMatch(address::equalsIgnoreCase);
        keyring()
                .watch(
                        name,
                        isName
                                ? invocation.address("ADDRESS", address)
                                : Refusal.about("ADDRESS", () -> network().addressToWatch(address)));
        report(session().identity(name), "Watching");
    }

    @Command(description = "List the keys. Needs no password.")
    void list() {
        List<Identity> identities = session().identities();
        print.result(identities.stream().map(key -> KeyJson.of(key, network())).toList(), () -> {
            print.list(
                    identities,
                    key -> List.of(key.name(), spelled(key), key.origin()),
                    "There are no keys yet. Run 'caucus key add NAME'.");
            print.notes("", KeyAddresses.caution(network()).stream().toList());
        });
    }

    @Command(description = "Show a key's address here, and the different one that it has on Ethereum-style networks.")
    void show(@Parameters(paramLabel = "NAME") String name) {
        Identity identity = session().identity(name);
        List<Fact> facts = new ArrayList<>(List.of(new Fact("Source", identity.origin())));
        facts.addAll(KeyAddresses.on(network(), identity.address()));
        if (!network().keyStyle().isEthereum()) {
            KeyAddresses.ethereum(network(), identity)
                    .ifPresent(hex -> facts.add(new Fact("On Ethereum-style networks", hex)));
        }
        print.result(KeyJson.of(identity, network()), () -> {
            print.facts("", facts);
            print.notes("", KeyAddresses.caution(network()).stream().toList());
        });
    }

    @Command(description = "Show a key's public key, for whoever makes an abstract account with it. It is no secret.")
    void pubkey(@Parameters(paramLabel = "NAME") String name) {
        Identity identity = session().identity(name);
        PublicKey key = identity.publicKey()
                .orElseThrow(() -> new Refusal(identity.name() + " is not a key of this keystore."));
        print.result(KeyJson.of(identity, network()), Bytes.base64(key.bytes()));
    }

    @Command(description = "Remove a key, a watched address or an abstract account.")
    void remove(@Parameters(paramLabel = "NAME") String name) {
        Identity identity = session().identity(name);
        print.say(identity.costOfRemoval());
        invocation.confirm("Remove " + identity.name() + "?");
        if (identity.holdsSecret()) {
            invocation.unlock();
        }
        keyring().remove(identity);
        report(identity, "Removed");
    }

    @Command(description = "Change the keystore password.")
    void password(
            @Option(
                            names = "--new-password-file",
                            paramLabel = "FILE",
                            description = "A file with the new password (or CAUCUS_NEW_PASSWORD).")
                    @Nullable
                    Path newPasswordFile) {
        if (!keyring().hasPassword()) {
            throw new Refusal("There is no password yet. It is set when the first key is added.");
        }
        try (Secret current = invocation.passwords().keystore(false)) {
            // Checked first, so that nobody types a new password twice in vain.
            keyring().unlock(current);
            try (Secret replacement = invocation.passwords().replacement(newPasswordFile)) {
                keyring().changePassword(current, replacement);
            }
        }
        print.result(Map.of("changed", true), "The password is changed. Earlier backups still open with the old one.");
    }

    @Command(description = "Write an encrypted backup of all keys. It opens with today's password.")
    void backup(@Parameters(paramLabel = "FILE") Path file) {
        if (!keyring().hasPassword()) {
            throw new Refusal("There are no keys to back up yet.");
        }
        invocation.confirmReplacing(file);
        invocation.unlock();
        keyring().backUp(file);
        print.result(Map.of("file", file.toString()), "The backup is in " + file + ".");
    }

    @Command(description = "Add the keys of a backup. No key is ever replaced.")
    void restore(
            @Parameters(paramLabel = "FILE") Path file,
            @Option(
                            names = "--file-password-file",
                            paramLabel = "FILE",
                            description = "A file with the backup's password (or CAUCUS_FILE_PASSWORD).")
                    @Nullable
                    Path passwordFile) {
        if (keyring().restoreNeedsPassword()) {
            invocation.unlock();
        }
        try (Secret password = invocation.passwords().ofFile(passwordFile)) {
            Keyring.Restored restored = keyring().restore(file, password);
            print.result(Map.of("restored", restored.names()), restored.summary());
        }
    }

    private void checkBackup(BackupCheck check) {
        for (int position : check.positions()) {
            if (IntStream.range(0, TRIES_PER_WORD).noneMatch(attempt -> knowsWord(check, position))) {
                throw new Refusal("The key was not saved: discard this phrase and start again.");
            }
        }
    }

    private boolean knowsWord(BackupCheck check, int position) {
        String answer = invocation
                .terminal()
                .ask("To check your copy, type word " + position + ": ")
                .orElseThrow(() -> new Refusal(
                        "The key was not saved, because the backup check needs a person. Add --yes to skip it."));
        try {
            check.verify(position, answer);
            return true;
        } catch (KeyException wrongWord) {
            print.say(String.valueOf(wrongWord.getMessage()));
            return false;
        }
    }

    private void save(String name, NewKey key) {
        invocation.unlock();
        keyring().add(name, key);
        print.notes("", KeyAddresses.caution(network()).stream().toList());
        report(session().identity(name), "Saved");
    }

    private void report(Identity identity, String verb) {
        print.result(KeyJson.of(identity, network()), verb + " " + identity.name() + ": " + spelled(identity));
    }

    private String spelled(Identity identity) {
        return identity.address()
                + network().hex(identity.address()).map(hex -> " (" + hex + ")").orElse("");
    }

    /** Keys must be within reach whatever has become of the rest of the home, so its troubles are only told. */
    private Session session() {
        if (session == null) {
            session = invocation.caucus().sessionForKeys(invocation.options().network);
            Stream.concat(session.obstacle().stream(), keyring().troubles(session.network()).stream())
                    .forEach(trouble -> invocation.terminal().err().println("Warning: " + trouble.message()));
        }
        return session;
    }

    private Network network() {
        return session().network();
    }

    private Keyring keyring() {
        return invocation.caucus().keyring();
    }
}
