package org.caucus.cli;

import static java.util.stream.Collectors.joining;

import com.google.protobuf.ByteString;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.PublicKey;
import org.caucus.cosmos.TxHash;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.abstractaccount.BuiltinProxy;
import org.caucus.protocol.abstractaccount.Decree;
import org.caucus.protocol.json.OmittedIfNull;
import org.caucus.wallet.Session;
import org.caucus.wallet.abstractaccount.AbstractAccounts;
import org.caucus.wallet.abstractaccount.Authority;
import org.caucus.wallet.abstractaccount.Blueprint;
import org.caucus.wallet.abstractaccount.DecreeText;
import org.caucus.wallet.abstractaccount.Site;
import org.caucus.wallet.files.CaucusFile;
import org.caucus.wallet.files.GovernanceFile;
import org.caucus.wallet.files.ProposalFile;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.keyring.Mandate;
import org.caucus.wallet.network.AbstractModule;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.review.Labels;
import org.caucus.wallet.words.Phrases;
import org.caucus.wallet.words.SafeText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code abstractaccount …}, under the name that D-Chain's own command line has for it. */
@Command(name = "abstractaccount", description = "Register and add abstract accounts, and read or change their module.")
record AbstractAccountCommands(Invocation invocation) {

    /** What both ways of registering ask for. */
    static final class Registering {

        @Option(
                names = "--salt",
                paramLabel = "TEXT",
                description = "What tells a creator's accounts apart (default: the first free number).")
        String salt = "";

        @Option(
                names = "--amount",
                paramLabel = "AMOUNT",
                split = "(?<=[a-zA-Z]),",
                splitSynopsisLabel = ",",
                description = "Funds to give it. It pays its own fees.")
        List<String> amounts = new ArrayList<>();

        @Mixin
        final Signing signing = new Signing();
    }

    private record KeyJson(Address address, ByteString publicKey, boolean here) {}

    private record AccountJson(
            String name,
            Address address,
            @Nullable Integer threshold,
            List<KeyJson> keys,
            boolean canSign,
            @OmittedIfNull @Nullable TxHash txHash) {}

    private record ParamsJson(Uint64 maxGasBefore, Uint64 maxGasAfter, String bech32Prefix, Address authority) {}

    private record Done(
            TxHash txHash,
            long height,
            Coin fee,
            @OmittedIfNull @Nullable Uint64 proposalId) {}

    @Command(description = "Register an account that one key, or any k of n keys, sign for.")
    void create(
            @Parameters(paramLabel = "NAME") String name,
            @Option(
                            names = "--key",
                            required = true,
                            paramLabel = "KEY",
                            description =
                                    "A public key, one of your keys, or an address that has signed before. Repeat it.")
                    List<String> keys,
            @Option(names = "--threshold", paramLabel = "K", description = "How many of several keys must sign.")
                    @Nullable
                    Integer threshold,
            @Mixin Registering registering) {
        if (threshold == null && keys.size() > 1) {
            throw new Refusal("Say with --threshold how many of the " + keys.size() + " keys must sign.");
        }
        AbstractAccounts accounts = accounts();
        List<PublicKey> publicKeys = accounts.publicKeys(keys);
        register(
                name,
                threshold == null ? accounts.withKey(publicKeys.get(0)) : accounts.withKeys(publicKeys, threshold),
                registering);
    }

    @Command(
            name = "register-account",
            description = "Register an account of any supported code, with that code's own message.")
    void registerAccount(
            @Parameters(paramLabel = "CODE_ID") Uint64 codeId,
            @Parameters(paramLabel = "JSON") String json,
            @Option(
                            names = "--name",
                            paramLabel = "NAME",
                            description = "What to keep it as (default: abstract-1 and so on).")
                    @Nullable
                    String name,
            @Mixin Registering registering) {
        register(
                name == null ? accounts().freeName() : name,
                Refusal.about("JSON", () -> Blueprint.of(codeId, json)),
                registering);
    }

    @Command(description = "Predict the address of an account that is not registered yet.")
    void address(
            @Parameters(paramLabel = "CREATOR") String creator,
            @Parameters(paramLabel = "CODE", description = "A code id, or key or threshold.") String code,
            @Option(
                            names = "--salt",
                            paramLabel = "TEXT",
                            defaultValue = "",
                            description = "By default, the first free number.")
                    String salt) {
        Uint64 codeId = Stream.of(BuiltinProxy.values())
                .filter(builtin -> builtin.name().equalsIgnoreCase(code))
                .findFirst()
                .map(accounts()::codeOf)
                .orElseGet(() -> Refusal.about("CODE", () -> DecreeText.codeId(code)));
        Site site = accounts().site(invocation.address("CREATOR", creator), codeId, salt);
        invocation.print().result(site, "With the salt \"" + site.salt() + "\" it will be at " + site.address() + ".");
    }

    @Command(description = "Keep an account that exists among your signers. 'key remove' forgets it.")
    void add(@Parameters(paramLabel = "NAME") String name, @Parameters(paramLabel = "ADDRESS") String address) {
        report(accounts().add(name, invocation.address("ADDRESS", address)), null);
    }

    @Command(description = "Show an account's keys, and which of them you have.")
    void show(@Parameters(paramLabel = "NAME") String name) {
        report(invocation.session().identity(name), null);
    }

    @Command(description = "Show the module's gas limits and its authority.")
    void params() {
        AbstractModule module = authority().module();
        Decree.GasLimits limits = module.requireGasLimits();
        invocation
                .print()
                .result(
                        new ParamsJson(limits.before(), limits.after(), limits.addressPrefix(), module.authority()),
                        () -> invocation.print().facts("", authority().facts(module)));
    }

    @Command(description = "Show the contract that has an actor's role.")
    void actor(@Parameters(paramLabel = "ROLE") String role) {
        holder(Decree.Directory.ACTOR, role);
    }

    @Command(description = "Show the contract that has an authenticator's role.")
    void authenticator(@Parameters(paramLabel = "ROLE") String role) {
        holder(Decree.Directory.AUTHENTICATOR, role);
    }

    @Command(name = "supported-proxies", description = "List the codes that may become accounts.")
    void supportedProxies() {
        List<AbstractAccounts.Code> codes = accounts().supported();
        invocation
                .print()
                .result(
                        Map.of(
                                "proxies",
                                codes.stream().map(AbstractAccounts.Code::id).toList()),
                        codes.isEmpty()
                                ? "No code is supported."
                                : codes.stream()
                                        .map(code -> "Code " + code.words())
                                        .collect(joining("\n")));
    }

    @Command(
            description =
                    "Change the module as the key or abstract account that is its authority. A Super Account uses 'propose --action'.")
    void update(@Mixin DecreeOptions changes, @Mixin Signing signing) {
        signing.carryOut(
                invocation,
                authority().decree(changes.decrees(invocation), signing.signer(invocation.session())),
                receipt -> invocation
                        .print()
                        .result(
                                new Done(receipt.hash(), receipt.height(), receipt.fee(), null),
                                "The module is changed."));
    }

    @Command(name = "write-proposal", description = "Write changes to the module as a governance proposal.json.")
    void writeProposal(
            @Parameters(paramLabel = "FILE") Path file,
            @Mixin DecreeOptions changes,
            @Option(names = "--title", required = true, paramLabel = "T", description = "What stakers see in the list.")
                    String title,
            @Option(names = "--summary", required = true, paramLabel = "TEXT", description = "Why it should pass.")
                    String summary,
            @Option(
                            names = "--deposit",
                            required = true,
                            paramLabel = "AMOUNT",
                            description = "What its proposer puts down.")
                    String deposit,
            @Option(
                            names = "--metadata",
                            paramLabel = "TEXT",
                            defaultValue = "",
                            description = "Usually a link to more.")
                    String metadata) {
        Coin amount = invocation.amount("--deposit", deposit);
        GovernanceFile content = authority().proposal(changes.decrees(invocation), title, summary, metadata, amount);
        invocation.confirmReplacing(file);
        content.write(file);
        invocation
                .print()
                .result(
                        Map.of("file", file.toString()),
                        "The proposal is in " + file + ". 'caucus abstractaccount submit-proposal' submits it.");
    }

    @Command(name = "submit-proposal", description = "Submit a governance proposal.json, and pay its deposit.")
    void submitProposal(@Parameters(paramLabel = "FILE") Path file, @Mixin Signing signing) {
        ProposalFile content = CaucusFile.read(file, ProposalFile.class);
        signing.carryOut(
                invocation,
                authority().submit(content, signing.signer(invocation.session())),
                receipt -> invocation
                        .print()
                        .result(
                                new Done(receipt.hash(), receipt.height(), receipt.fee(), receipt.outcome()),
                                "It is the chain's governance proposal " + receipt.outcome() + "."));
    }

    private void register(String name, Blueprint blueprint, Registering registering) {
        Session session = invocation.session();
        Coins funds = Coins.sum(registering.amounts.stream()
                .map(amount -> invocation.amount("--amount", amount))
                .toList());
        String salt = Refusal.about("--salt", () -> Site.checkSalt(registering.salt));
        registering.signing.carryOut(
                invocation,
                accounts().register(name, blueprint, salt, funds, registering.signing.signer(session)),
                receipt -> report(receipt.outcome(), receipt.hash()));
    }

    private void report(Identity account, @Nullable TxHash hash) {
        Mandate mandate =
                account.mandate().orElseThrow(() -> new Refusal(account.name() + " is not an abstract account."));
        List<KeyJson> keys = mandate.proxy().keys().stream()
                .map(key -> new KeyJson(invocation.session().network().addressOf(key), key.bytes(), mandate.has(key)))
                .toList();
        Labels labels = invocation.session().labels();
        Printer print = invocation.print();
        print.result(
                new AccountJson(
                        account.name(),
                        account.address(),
                        keys.isEmpty() ? null : mandate.proxy().needed(),
                        keys,
                        account.canSign(),
                        hash),
                () -> {
                    print.say(account.name() + ": " + account.address());
                    print.say(mandate.summary());
                    keys.forEach(key -> print.say("  " + labels.full(key.address())));
                });
    }

    private void holder(Decree.Directory directory, String role) {
        Address holder = authority()
                .holder(directory, role)
                .orElseThrow(() ->
                        new Refusal("There is no " + Phrases.lower(directory) + " \"" + SafeText.line(role) + "\"."));
        invocation
                .print()
                .result(Map.of("address", holder), invocation.session().labels().full(holder));
    }

    private AbstractAccounts accounts() {
        return invocation.session().abstractAccounts();
    }

    private Authority authority() {
        return invocation.session().authority();
    }
}
