package org.caucus.cli;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BlockInfo;
import org.caucus.cosmos.TxHash;
import org.caucus.protocol.cw.Expiration;
import org.caucus.wallet.account.StakingContract;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.nft.Choosing;
import org.caucus.wallet.nft.Edition;
import org.caucus.wallet.nft.Holdings;
import org.caucus.wallet.nft.Move;
import org.caucus.wallet.nft.Moved;
import org.caucus.wallet.nft.Nft;
import org.caucus.wallet.nft.NftCollection;
import org.caucus.wallet.nft.Nfts;
import org.caucus.wallet.nft.Power;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.signing.PreparedTx;
import org.caucus.wallet.words.Durations;
import org.caucus.wallet.words.Fact;
import org.caucus.wallet.words.Phrases;
import org.caucus.wallet.words.SafeText;
import org.caucus.wallet.words.StakingTerms;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code nft …}. */
@Command(name = "nft", description = "List, stake, mint and transfer NFTs.")
record NftCommands(Invocation invocation) {
    private record NftJson(
            String id, String state, @Nullable Expiration releaseAt, boolean legacy) {}

    private record Listed(
            String collection, @Nullable Address contract, Address holder, List<NftJson> nfts, List<String> notes) {}

    private record PowerJson(
            Address contract,
            String collection,
            @Nullable BigInteger power,
            BigInteger total,
            BigInteger needed,
            BigInteger supply,
            boolean active,
            boolean settling) {}

    private record MovedJson(TxHash txHash, long height, List<String> ids, int left) {}

    private record Created(TxHash txHash, long height, String collection) {}

    @Command(description = "List a holder's NFTs: held, staked, unstaking, claimable or half staked.")
    void list(
            @Parameters(paramLabel = "HOLDER") String holder,
            @Mixin NftOptions.Contract where,
            @Option(
                            names = "--collection",
                            paramLabel = "COLLECTION",
                            description = "List only what is held of a collection, with no staking contract.")
                    @Nullable
                    String collection) {
        if (where.isGiven() == (collection != null)) {
            throw where.misuse("Give one of --account, --contract and --collection.");
        }
        Address address = invocation.address("HOLDER", holder);
        if (collection != null) {
            show(collection, null, nfts().reader().holdings(collection, address));
        } else {
            StakingContract contract = where.read(invocation);
            show(
                    contract.collection(),
                    contract.address(),
                    invocation.session().nftStaking().holdings(contract, address));
        }
    }

    @Command(description = "Show a holder's voting power, the total, and whether the DAO is active.")
    void power(
            @Parameters(paramLabel = "HOLDER", arity = "0..1") @Nullable String holder,
            @Mixin NftOptions.Contract where) {
        StakingContract contract = where.read(invocation);
        Optional<Address> address = Optional.ofNullable(holder).map(typed -> invocation.address("HOLDER", typed));
        Power power = invocation.session().nftStaking().power(contract, address);
        List<Fact> facts = new ArrayList<>();
        address.ifPresent(
                given -> facts.add(new Fact("Voting power", power.own().toString())));
        facts.add(new Fact("Staked", power.total() + " of the collection's " + power.supply()));
        facts.add(new Fact("DAO", power.activity()));
        facts.add(StakingTerms.period(contract.unstakingPeriod()));
        facts.add(new Fact("Collection", SafeText.line(contract.collection())));
        facts.add(new Fact("Contract", contract.address().toString()));
        invocation
                .print()
                .result(
                        new PowerJson(
                                contract.address(),
                                contract.collection(),
                                holder == null ? null : power.own(),
                                power.total(),
                                power.needed(),
                                power.supply(),
                                power.isActive(),
                                power.settling()),
                        () -> {
                            invocation.print().facts("", facts);
                            power.caveat().ifPresent(invocation.print()::say);
                        });
    }

    @Command(description = "Stake NFTs: prepare, transfer and confirm in one transaction.")
    void stake(@Mixin NftOptions.Tokens tokens, @Mixin NftOptions.Contract where, @Mixin Signing signing) {
        move(Move.STAKE, tokens.choosing(), where, signing);
    }

    @Command(description = "Give up the votes of staked NFTs, and begin to get them back.")
    void unstake(@Mixin NftOptions.Tokens tokens, @Mixin NftOptions.Contract where, @Mixin Signing signing) {
        move(Move.UNSTAKE, tokens.choosing(), where, signing);
    }

    @Command(description = "Take back NFTs whose unstaking period is over.")
    void claim(@Mixin NftOptions.Tokens tokens, @Mixin NftOptions.Contract where, @Mixin Signing signing) {
        move(Move.CLAIM, tokens.choosing(), where, signing);
    }

    @Command(description = "Complete stakes that were left half done.")
    void finish(@Mixin NftOptions.Tokens tokens, @Mixin NftOptions.Contract where, @Mixin Signing signing) {
        move(Move.FINISH, tokens.choosing(), where, signing);
    }

    @Command(description = "Undo stakes that were left half done.")
    void cancel(@Mixin NftOptions.Tokens tokens, @Mixin NftOptions.Contract where, @Mixin Signing signing) {
        move(Move.CANCEL, tokens.choosing(), where, signing);
    }

    @Command(description = "List the network's collections.")
    void collections() {
        List<NftCollection> all = nfts().reader().collections();
        Printer print = invocation.print();
        print.result(
                all,
                () -> print.list(
                        all,
                        each -> List.of(SafeText.line(each.id()), each.creator(), each.symbol(), each.name()),
                        "There are no collections yet. Run 'caucus nft create-collection'."));
    }

    @Command(name = "create-collection", description = "Create a collection, in which only the key can mint.")
    void createCollection(
            @Parameters(paramLabel = "COLLECTION", description = "Its id: letters and digits.") String id,
            @Option(names = "--symbol", paramLabel = "SYMBOL", required = true, description = "Three or more letters.")
                    String symbol,
            @Option(names = "--name", paramLabel = "NAME", defaultValue = "", description = "What people call it.")
                    String name,
            @Mixin Signing signing) {
        signing.carryOut(
                invocation,
                nfts().createCollection(signer(signing), id, symbol, name),
                receipt -> invocation
                        .print()
                        .result(
                                new Created(
                                        receipt.hash(),
                                        receipt.height(),
                                        receipt.outcome().id()),
                                "Created " + receipt.outcome().title() + "."));
    }

    @Command(description = "Mint one NFT, or a numbered run.")
    void mint(
            @Parameters(paramLabel = "ID", description = "Its id; in a run, what comes before each number.") String id,
            @Option(names = "--collection", paramLabel = "COLLECTION", required = true) String collection,
            @Option(names = "--count", paramLabel = "N", description = "Mint a run of so many.") @Nullable
                    Integer count,
            @Option(names = "--first", paramLabel = "N", description = "The run's first number. The default is 1.")
                    @Nullable
                    Integer first,
            @Option(
                            names = "--name",
                            paramLabel = "NAME",
                            defaultValue = "",
                            description = "In a run, each number follows it.")
                    String name,
            @Option(
                            names = "--picture",
                            paramLabel = "URI",
                            defaultValue = "",
                            description = "In a run, each number replaces {n}.")
                    String picture,
            @Option(names = "--to", paramLabel = "ADDRESS", description = "The recipient. The default is the key.")
                    @Nullable
                    String recipient,
            @Mixin Signing signing) {
        Edition edition = count == null && first == null
                ? Edition.single(id, name, picture)
                : Edition.numbered(
                        id, name, picture, Objects.requireNonNullElse(first, 1), Objects.requireNonNullElse(count, 1));
        Identity creator = signer(signing);
        Address to = recipient == null ? creator.address() : invocation.address("--to", recipient);
        signing.carryOut(
                invocation,
                nfts().mint(creator, collection, edition, to),
                receipt -> invocation
                        .print()
                        .result(
                                new MovedJson(receipt.hash(), receipt.height(), receipt.outcome(), 0),
                                "Minted " + Phrases.count(receipt.outcome().size(), "NFT") + "."));
    }

    @Command(description = "Give NFTs to another address.")
    void transfer(
            @Mixin NftOptions.Tokens tokens,
            @Option(names = "--collection", paramLabel = "COLLECTION", required = true) String collection,
            @Option(names = "--to", paramLabel = "ADDRESS", required = true) String recipient,
            @Mixin Signing signing) {
        Choosing choosing = tokens.choosing();
        carryOut(
                signing, nfts().transfer(signer(signing), collection, choosing, invocation.address("--to", recipient)));
    }

    @Command(description = "Destroy NFTs.")
    void burn(
            @Mixin NftOptions.Tokens tokens,
            @Option(names = "--collection", paramLabel = "COLLECTION", required = true) String collection,
            @Mixin Signing signing) {
        Choosing choosing = tokens.choosing();
        carryOut(signing, nfts().burn(signer(signing), collection, choosing));
    }

    private void show(String collection, @Nullable Address contract, Holdings holdings) {
        List<NftJson> nfts = holdings.nfts().stream()
                .map(nft -> new NftJson(
                        nft.id(),
                        nft.state().name().toLowerCase(Locale.ROOT),
                        nft.release().orElse(null),
                        nft.legacy()))
                .toList();
        Printer print = invocation.print();
        print.result(
                new Listed(
                        collection,
                        contract,
                        holdings.holder(),
                        nfts,
                        holdings.notes().stream().map(Note::text).toList()),
                () -> {
                    print.table(
                            "",
                            holdings.nfts().stream()
                                    .map(nft -> row(nft, holdings.at()))
                                    .toList());
                    print.say(holdings.summary() + ".");
                    print.notes("", holdings.notes());
                });
    }

    private static List<String> row(Nft nft, BlockInfo now) {
        String until = nft.release()
                .filter(end -> !end.hasPassed(now))
                .map(end -> "until " + Durations.moment(end) + " (" + nft.standing(now) + ")")
                .orElse("");
        return List.of(SafeText.line(nft.id()), nft.state().words(), until);
    }

    private void move(Move move, Choosing choosing, NftOptions.Contract where, Signing signing) {
        Address contract = where.read(invocation).address();
        carryOut(signing, invocation.session().nftStaking().prepare(move, contract, signer(signing), choosing));
    }

    private void carryOut(Signing signing, PreparedTx<Moved> prepared) {
        signing.carryOut(
                invocation,
                prepared,
                receipt -> invocation
                        .print()
                        .result(
                                new MovedJson(
                                        receipt.hash(),
                                        receipt.height(),
                                        receipt.outcome().ids(),
                                        receipt.outcome().left()),
                                receipt.outcome().summary()));
    }

    private Identity signer(Signing signing) {
        return signing.signer(invocation.session());
    }

    private Nfts nfts() {
        return invocation.session().nfts();
    }
}
