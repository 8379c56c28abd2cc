package org.caucus.wallet.nft;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coin;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.nft.OnftMessages;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.account.StakingContract;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.signing.Intent;
import org.caucus.wallet.signing.PreparedTx;
import org.caucus.wallet.signing.Transactions;
import org.caucus.wallet.words.Phrases;
import org.caucus.wallet.words.SafeText;

/** What a key does with x/onft itself: it creates collections, and mints, transfers and burns their tokens. */
public final class Nfts {
    private final Network network;
    private final Node node;
    private final OnftReader reader;
    private final Transactions transactions;
    private final Supplier<List<Account>> accounts;

    public Nfts(Network network, Node node, Transactions transactions, Supplier<List<Account>> accounts) {
        this.accounts = accounts;
        this.network = network;
        this.node = node;
        this.reader = new OnftReader(network, node);
        this.transactions = transactions;
    }

    public OnftReader reader() {
        return reader;
    }

    public PreparedTx<NftCollection> createCollection(Identity creator, String id, String symbol, String name) {
        NftCollection collection = new NftCollection(
                Refusal.about("Id", () -> NftText.collectionId(id)),
                Refusal.about("Symbol", () -> NftText.symbol(symbol)),
                SafeText.line(Refusal.about("Name", () -> NftText.bounded(name))),
                creator.address().toString());
        if (reader.find(collection.id()).isPresent()) {
            throw new Refusal("A collection has the id " + collection.id() + " already. Choose another.");
        }
        Coin fee = reader.creationFee();
        return transactions.prepare(new Intent<>(
                "Create the collection " + collection.id(),
                creator,
                List.of(OnftMessages.createCollection(
                        collection.id(), collection.symbol(), name.strip(), creator.address(), fee)),
                List.of(Note.info(
                        "Besides the fee, the chain charges %s for a collection. Only %s will be able to mint in it."
                                .formatted(network.amounts().format(fee), creator.name()))),
                result -> collection));
    }

    /** Gives the new ids. */
    public PreparedTx<List<String>> mint(Identity creator, String collection, Edition edition, Address recipient) {
        NftCollection found = reader.collection(collection);
        if (!found.isCreatedBy(creator.address())) {
            throw new Refusal("Only its creator, %s, can mint in %s.".formatted(found.creator(), found.title()));
        }
        requireNoStakingContract(recipient);
        reader.details(collection, edition.ids()).stream().findFirst().ifPresent(taken -> {
            throw new Refusal("The collection has an NFT %s already. Choose another id or first number."
                    .formatted(SafeText.line(taken.id())));
        });
        List<CosmosMsg> messages = edition.pieces().stream()
                .map(piece -> OnftMessages.mint(collection, piece.id(), piece.metadata(), creator.address(), recipient))
                .toList();
        return transactions.prepare(new Intent<>(
                "Mint " + Phrases.count(messages.size(), "NFT"),
                creator,
                messages,
                onActivity(collection, messages.size(), Optional.of(recipient)),
                result -> edition.ids()));
    }

    public PreparedTx<Moved> transfer(Identity owner, String collection, Choosing choosing, Address recipient) {
        Moved moved = choose(Move.TRANSFER, owner, collection, choosing);
        reader.requireTransferable(collection, moved.ids(), "cannot change hands");
        requireNoStakingContract(recipient);
        List<CosmosMsg> messages = moved.ids().stream()
                .map(id -> OnftMessages.transfer(collection, id, owner.address(), recipient))
                .toList();
        return transactions.prepare(moved.intent(owner, messages, onActivity(collection, 0, Optional.of(recipient))));
    }

    public PreparedTx<Moved> burn(Identity owner, String collection, Choosing choosing) {
        Moved moved = choose(Move.BURN, owner, collection, choosing);
        List<CosmosMsg> messages = moved.ids().stream()
                .map(id -> OnftMessages.burn(collection, id, owner.address()))
                .toList();
        return transactions.prepare(moved.intent(
                owner,
                messages,
                Stream.concat(
                                Stream.of(Note.warning("A burned NFT is gone for good.")),
                                onActivity(collection, -messages.size(), Optional.empty()).stream())
                        .toList()));
    }

    /** What a change of the collection's size, or an NFT that goes to an account itself, means for the accounts that it governs. */
    private List<Note> onActivity(String collection, int growth, Optional<Address> recipient) {
        List<Note> notes = new ArrayList<>();
        for (Account account : accounts.get()) {
            StakingContract.governing(node, account)
                    .map(address -> StakingContract.read(node, address))
                    .filter(contract -> contract.collection().equals(collection)
                            && contract.threshold().isPresent())
                    .ifPresent(contract -> {
                        BigInteger supply = contract.supply().add(BigInteger.valueOf(growth));
                        BigInteger needed = contract.threshold().orElseThrow().needed(supply);
                        if (needed.compareTo(supply) > 0
                                || needed.compareTo(contract.needed().max(contract.staked())) > 0) {
                            notes.add(Note.warning("%s then takes no proposal until %s of %s are staked, and %s are."
                                    .formatted(
                                            account.name(), needed, Phrases.count(supply, "NFT"), contract.staked())));
                        }
                        if (recipient.equals(Optional.of(account.wallet()))) {
                            notes.add(Note.warning("Only a proposal can move NFTs out of " + account.name()
                                    + ". If too few are left outside to make it active, it is locked."));
                        }
                    });
        }
        return notes;
    }

    private Moved choose(Move move, Identity owner, String collection, Choosing choosing) {
        return Moved.of(move, reader.holdings(collection, owner.address()).pick(move, choosing));
    }

    private void requireNoStakingContract(Address recipient) {
        if (StakingContract.isAt(node, recipient)) {
            throw new Refusal(
                    recipient
                            + " is a staking contract. An NFT that is only sent there gives no vote, and only the DAO can return it. Stake it instead.");
        }
    }
}
