package org.caucus.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.TxHash;
import org.caucus.protocol.smart.Standard;
import org.caucus.protocol.tba.TokenInfo;
import org.caucus.wallet.Session;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.signing.PreparedTx;
import org.caucus.wallet.tba.Binding;
import org.caucus.wallet.tba.BoundAccount;
import org.caucus.wallet.tba.BoundAccounts;
import org.caucus.wallet.tba.BoundAssets;
import org.caucus.wallet.tba.BoundStep;
import org.caucus.wallet.tba.SmartContract;
import org.caucus.wallet.words.Fact;
import org.caucus.wallet.words.Phrases;
import org.caucus.wallet.words.SafeText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code tba …}. */
@Command(
        name = "tba",
        description = "Use the accounts that are bound to NFTs. For a Super Account's NFT, use 'propose --action'.")
record TbaCommands(Invocation invocation) {
    /** The NFT whose account is meant. */
    static final class Which {
        @Parameters(index = "0", paramLabel = "COLLECTION", description = "Its id, or a cw721's address.")
        String collection = "";

        @Parameters(index = "1", paramLabel = "ID", description = "The NFT's id.")
        String id = "";

        TokenInfo token() {
            return new TokenInfo(collection, id);
        }
    }

    /** What a new account starts with. */
    static final class Start {
        @Option(names = "--fund", paramLabel = "AMOUNT", description = "What to put in at once.")
        @Nullable
        String amount;

        @Option(names = "--with-key", description = "Let the holder's key sign messages for the account (ADR-036).")
        boolean withKey;

        Coins gift(Invocation invocation) {
            return amount == null ? Coins.NONE : Coins.of(invocation.amount("--fund", amount));
        }
    }

    private record AccountJson(
            Address address,
            @Nullable Address owner,
            String state,
            boolean frozen,
            List<Coin> balances,
            List<Coin> staked,
            List<TokenInfo> nfts) {
        static AccountJson of(BoundAccount account) {
            BoundAssets assets = account.assets();
            return new AccountJson(
                    account.address(),
                    account.owner().orElse(null),
                    account.state().name().toLowerCase(Locale.ROOT),
                    account.frozen(),
                    assets.coins().list(),
                    assets.staked().list(),
                    assets.nfts());
        }
    }

    private record Shown(
            String collection,
            String id,
            Address registry,
            @Nullable Address holder,
            @Nullable AccountJson account) {}

    private record ListedJson(String collection, String id, Address address) {}

    private record Done(TxHash txHash, long height, AccountJson account) {}

    private record Declared(String name, String version) {}

    private record Verdict(boolean isValid) {}

    @Command(description = "Show an NFT's account, whom it obeys and what it holds.")
    void show(@Mixin Which which) {
        Binding binding = accounts().binding(which.token());
        Shown shown = new Shown(
                which.collection,
                which.id,
                binding.registry(),
                binding.holder().orElse(null),
                binding.account().map(AccountJson::of).orElse(null));
        invocation.print().result(shown, () -> {
            binding.account()
                    .ifPresentOrElse(
                            this::describe,
                            () -> invocation
                                    .print()
                                    .say("This NFT has no account yet. Its holder can run 'caucus tba create'."));
            invocation.print().notes("", binding.notes());
        });
    }

    @Command(description = "List the registry's accounts.")
    void list(
            @Option(names = "--collection", paramLabel = "COLLECTION", description = "Only this one's.") @Nullable
                    String collection) {
        List<ListedJson> all = accounts().registry().list(Optional.ofNullable(collection)).stream()
                .map(entry ->
                        new ListedJson(entry.token().collection(), entry.token().id(), entry.address()))
                .toList();
        invocation.print().result(all, () -> {
            invocation
                    .print()
                    .table(
                            "",
                            all.stream()
                                    .map(entry -> List.of(
                                            SafeText.line(entry.collection()),
                                            SafeText.line(entry.id()),
                                            entry.address().toString()))
                                    .toList());
            invocation.print().say(Phrases.count(all.size(), "account") + ".");
        });
    }

    @Command(description = "Create the account of an NFT that the key holds.")
    void create(@Mixin Which which, @Mixin Start start, @Mixin Signing signing) {
        carryOut(
                BoundStep.CREATE,
                signing,
                holder -> accounts().create(holder, which.token(), start.gift(invocation), start.withKey));
    }

    @Command(description = "Pay from an NFT's account.")
    void send(
            @Mixin Which which,
            @Parameters(index = "2", paramLabel = "ADDRESS") String recipient,
            @Parameters(index = "3", paramLabel = "AMOUNT") String amount,
            @Mixin Signing signing) {
        carryOut(
                BoundStep.SPEND,
                signing,
                owner -> accounts()
                        .send(
                                owner,
                                which.token(),
                                invocation.address("ADDRESS", recipient),
                                invocation.amount("AMOUNT", amount)));
    }

    @Command(description = "Give away an NFT that lies in another's account.")
    void give(
            @Mixin Which which,
            @Parameters(index = "2", paramLabel = "HELD_COLLECTION") String collection,
            @Parameters(index = "3", paramLabel = "HELD_ID") String id,
            @Option(names = "--to", paramLabel = "ADDRESS", required = true) String recipient,
            @Mixin Signing signing) {
        carryOut(
                BoundStep.SPEND,
                signing,
                owner -> accounts()
                        .give(
                                owner,
                                which.token(),
                                new TokenInfo(collection, id),
                                invocation.address("--to", recipient)));
    }

    @Command(description = "Stop all spending. Anyone can, once the owner has lost the NFT.")
    void freeze(@Mixin Which which, @Mixin Signing signing) {
        carryOut(BoundStep.FREEZE, signing, signer -> accounts().freeze(signer, which.token()));
    }

    @Command(description = "Allow spending again.")
    void unfreeze(@Mixin Which which, @Mixin Signing signing) {
        carryOut(BoundStep.UNFREEZE, signing, owner -> accounts().unfreeze(owner, which.token()));
    }

    @Command(name = "take-over", description = "Become the owner of the account of an NFT that the key has got.")
    void takeOver(@Mixin Which which, @Mixin Signing signing) {
        carryOut(BoundStep.TAKE_OVER, signing, holder -> accounts().takeOver(holder, which.token()));
    }

    @Command(description = "Replace the account by a new one. What the old one holds is lost.")
    void reset(@Mixin Which which, @Mixin Start start, @Mixin Signing signing) {
        carryOut(
                BoundStep.RESET,
                signing,
                holder -> accounts().reset(holder, which.token(), start.gift(invocation), start.withKey));
    }

    @Command(description = "List the standards that any contract declares (CW22).")
    void interfaces(@Parameters(paramLabel = "ADDRESS") String address) {
        Map<Standard, String> declared = contract(address).interfaces();
        Printer print = invocation.print();
        print.result(
                declared.entrySet().stream()
                        .map(each -> new Declared(each.getKey().declaredAs(), each.getValue()))
                        .toList(),
                () -> {
                    print.table(
                            "",
                            declared.entrySet().stream()
                                    .map(each -> List.of(
                                            each.getKey().declaredAs(),
                                            each.getValue(),
                                            each.getKey().meaning()))
                                    .toList());
                    print.say(
                            declared.isEmpty()
                                    ? "It declares none of the standards that Caucus knows."
                                    : "This is the contract's own word, and proves nothing.");
                });
    }

    @Command(description = "Ask any contract whether a signature is its own (CW81). The status is 1 if not.")
    void verify(
            @Parameters(paramLabel = "ADDRESS") String address,
            @Option(names = "--data", paramLabel = "TEXT", required = true, description = "What was signed.")
                    String data,
            @Option(names = "--binary", description = "The data is given in base64.") boolean binary,
            @Option(names = "--signature", paramLabel = "BASE64", required = true) String signature) {
        SmartContract contract = contract(address);
        if (!contract.accepts(
                binary ? Refusal.about("--data", () -> Bytes.fromBase64(data)) : Bytes.utf8(data),
                Refusal.about("--signature", () -> Bytes.fromBase64(signature)))) {
            throw new Refusal("The contract does not accept this signature for this data.");
        }
        invocation.print().result(new Verdict(true), "The contract accepts the signature.");
    }

    private void describe(BoundAccount account) {
        Session session = invocation.session();
        List<Fact> facts = new ArrayList<>(List.of(
                new Fact("Account", account.address().toString()),
                new Fact("State", account.state().words())));
        facts.addAll(account.facts(session.labels()));
        facts.add(new Fact("Holds", account.assets().summary(session.network().amounts())));
        account.assets().nfts().forEach(held -> facts.add(new Fact("", Binding.nameOf(held))));
        invocation.print().facts("", facts);
    }

    private void carryOut(BoundStep step, Signing signing, Function<Identity, PreparedTx<BoundAccount>> prepare) {
        signing.carryOut(invocation, prepare.apply(signing.signer(invocation.session())), receipt -> {
            BoundAccount account = receipt.outcome();
            invocation.print().result(new Done(receipt.hash(), receipt.height(), AccountJson.of(account)), () -> {
                invocation.print().say(step.summary(account.token()));
                describe(account);
            });
        });
    }

    private SmartContract contract(String typed) {
        return accounts().contract(invocation.address("ADDRESS", typed));
    }

    private BoundAccounts accounts() {
        return invocation.session().boundAccounts();
    }
}
