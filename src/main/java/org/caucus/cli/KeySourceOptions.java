package org.caucus.cli;

import java.nio.file.Path;
import org.caucus.keys.NewKey;
import org.caucus.keys.Secret;
import org.caucus.keys.disk.TextFile;
import org.caucus.keys.foreign.KeyFile;
import org.caucus.keys.phrase.HdPath;
import org.caucus.keys.phrase.RecoveryPhrase;
import org.caucus.wallet.problem.Refusal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where {@code key import} gets its key. */
final class KeySourceOptions {

    @Option(
            names = "--file",
            paramLabel = "F",
            description = "A Cosmos CLI export, an Ethereum V3 file, or a file with a phrase or a hexadecimal key.")
    @Nullable
    Path file;

    @Option(
            names = "--file-password-file",
            paramLabel = "FILE",
            description = "A file with that file's password (or CAUCUS_FILE_PASSWORD).")
    @Nullable
    Path filePasswordFile;

    @Option(
            names = "--hd-path",
            paramLabel = "P",
            description =
                    "The phrase's derivation path (default: m/44'/118'/0'/0/0, with 60 for 118 on an Ethereum-style network).")
    @Nullable
    String hdPath;

    @Option(
            names = "--ask-passphrase",
            description = "Ask for the phrase's BIP-39 passphrase, which is not the keystore password.")
    boolean askPassphrase;

    @Option(names = "--passphrase-file", paramLabel = "FILE", description = "A file with that passphrase.")
    @Nullable
    Path passphraseFile;

    NewKey read(Invocation invocation, HdPath usual) {
        Terminal terminal = invocation.terminal();
        try (Secret content = file == null
                ? terminal.readSecretInput("Recovery phrase or hexadecimal key: ")
                : Secret.of(TextFile.read(file))) {
            if (content.isEmpty() && file == null) {
                throw new Refusal("Standard input is empty. Give the phrase there, or a key file with --file.");
            }
            if (RecoveryPhrase.resembles(content)) {
                return derive(RecoveryPhrase.parse(content), usual, invocation);
            }
            KeyFile key = KeyFile.parse(content, file == null ? "the input" : "the key file " + file);
            if (hdPath != null || askPassphrase || passphraseFile != null) {
                throw new Refusal(
                        "An HD path and a passphrase go only with a recovery phrase, and this is a single key.");
            }
            try (Secret password =
                    key.needsPassword() ? invocation.passwords().ofFile(filePasswordFile) : Secret.of("")) {
                return key.open(password);
            }
        }
    }

    private NewKey derive(RecoveryPhrase phrase, HdPath usual, Invocation invocation) {
        HdPath path = hdPath == null ? usual : HdPath.parse(hdPath);
        try (Secret passphrase = passphrase(invocation)) {
            return phrase.derive(path, passphrase);
        }
    }

    private Secret passphrase(Invocation invocation) {
        if (passphraseFile != null) {
            return invocation.passwords().inFile(passphraseFile);
        }
        if (!askPassphrase) {
            return Secret.of("");
        }
        return invocation
                .terminal()
                .askSecret("BIP-39 passphrase (not the keystore password): ")
                .orElseThrow(() -> new Refusal("There is no one to ask for the passphrase. Give --passphrase-file."));
    }
}
