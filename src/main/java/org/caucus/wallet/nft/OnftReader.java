package org.caucus.wallet.nft;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.proto.base.PageRequest;
import org.caucus.cosmos.proto.onft.QueryDenomRequest;
import org.caucus.cosmos.proto.onft.QueryDenomsRequest;
import org.caucus.cosmos.proto.onft.QueryDenomsResponse;
import org.caucus.cosmos.proto.onft.QueryONFTRequest;
import org.caucus.cosmos.proto.onft.QueryOwnerONFTsRequest;
import org.caucus.cosmos.proto.onft.QueryOwnerONFTsResponse;
import org.caucus.cosmos.proto.onft.QuerySupplyRequest;
import org.caucus.cosmos.proto.onft.QuerySupplyResponse;
import org.caucus.protocol.OnftEndpoints;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.network.Onfts;
import org.caucus.wallet.network.Question;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.words.Phrases;
import org.caucus.wallet.words.SafeText;

/** Reads collections and tokens from x/onft. */
public final class OnftReader {
    public static final String MODULE = "onft";

    /** The most that the module gives. */
    static final int PAGE_SIZE = 100;

    private final Network network;
    private final Node node;

    public OnftReader(Network network, Node node) {
        this.network = network;
        this.node = node;
    }

    /** Without asking the chain. The sandbox has the module even when it is served, and its host chain does not. */
    public static boolean isExpectedOn(Network network) {
        return network.sandboxName().equals(Optional.of(Network.SANDBOX))
                || network.modules().contains(MODULE);
    }

    /** In the order of their ids. */
    public List<NftCollection> collections() {
        requireModule();
        return node
                .pages(
                        page -> Question.of(
                                OnftEndpoints.DENOMS,
                                QueryDenomsRequest.newBuilder()
                                        .setPagination(page.toBuilder().setLimit(PAGE_SIZE))
                                        .build()),
                        QueryDenomsResponse::getPagination)
                .stream()
                .flatMap(page -> page.getDenomsList().stream())
                .map(NftCollection::of)
                .sorted(Comparator.comparing(NftCollection::id))
                .toList();
    }

    public NftCollection collection(String id) {
        return find(id).orElseThrow(() -> new Refusal("There is no collection with the id " + SafeText.line(id) + "."));
    }

    /** The tokens that an address owns, with no regard to staking. */
    public Holdings holdings(String collection, Address holder) {
        collection(collection);
        List<Nft> held = owned(collection, holder).stream()
                .sorted(Nft.ID_ORDER)
                .map(id -> new Nft(id, Nft.State.HELD))
                .toList();
        return new Holdings(holder, node.latest(), held, false, List.of(), true);
    }

    /** Some of them, if they take more than one request. */
    public Optional<Holdings> glimpse(String collection, Address holder) {
        return glimpse(collection, holder, List.of());
    }

    /** The first page of what is held, with that of what is staked, if either is full. */
    Optional<Holdings> glimpse(String collection, Address holder, List<String> staked) {
        List<String> held = idsIn(node.ask(ownedPage(collection, holder, PageRequest.getDefaultInstance())), collection)
                .toList();
        if (held.size() < PAGE_SIZE && staked.size() < PAGE_SIZE) {
            return Optional.empty();
        }
        // A token that was unstaked between the two answers is in both.
        return Optional.of(Holdings.glimpse(
                holder,
                node.latest(),
                Stream.concat(
                        held.stream().map(id -> new Nft(id, Nft.State.HELD)),
                        staked.stream().filter(id -> !held.contains(id)).map(id -> new Nft(id, Nft.State.STAKED)))));
    }

    /** Those of the tokens that exist, asked for in batches. */
    public List<NftDetails> details(String collection, List<String> ids) {
        return node
                .askAll(ids.stream()
                        .map(id -> Question.of(
                                        OnftEndpoints.ONFT,
                                        QueryONFTRequest.newBuilder()
                                                .setDenomId(collection)
                                                .setId(id)
                                                .build())
                                .unless(outcome -> !outcome.isOk()))
                        .toList())
                .stream()
                .flatMap(Optional::stream)
                .map(answer -> NftDetails.of(answer.getOnft()))
                .toList();
    }

    /** How many each of the addresses owns. */
    public List<Long> counts(String collection, List<Address> owners) {
        return node.askAll(owners.stream()
                .map(owner -> Question.of(
                                OnftEndpoints.SUPPLY,
                                QuerySupplyRequest.newBuilder()
                                        .setDenomId(collection)
                                        .setOwner(owner.toString())
                                        .build())
                        .map(QuerySupplyResponse::getAmount))
                .toList());
    }

    Coin creationFee() {
        return Onfts.creationFee(node)
                .orElseThrow(() -> new Refusal(
                        "The network " + network.name() + " has no x/onft module, so it has no NFTs of this kind."));
    }

    Optional<NftCollection> find(String id) {
        requireModule();
        return node.askIfServed(Question.of(
                        OnftEndpoints.DENOM,
                        QueryDenomRequest.newBuilder().setDenomId(id).build()))
                .map(answer -> NftCollection.of(answer.getDenom()));
    }

    List<String> owned(String collection, Address owner) {
        return node.pages(page -> ownedPage(collection, owner, page), QueryOwnerONFTsResponse::getPagination).stream()
                .flatMap(page -> idsIn(page, collection))
                .distinct()
                .toList();
    }

    private static Question<QueryOwnerONFTsResponse> ownedPage(String collection, Address owner, PageRequest page) {
        return Question.of(
                OnftEndpoints.OWNER_ONFTS,
                QueryOwnerONFTsRequest.newBuilder()
                        .setDenomId(collection)
                        .setOwner(owner.toString())
                        .setPagination(page.toBuilder().setLimit(PAGE_SIZE))
                        .build());
    }

    private static Stream<String> idsIn(QueryOwnerONFTsResponse page, String collection) {
        return page.getOwner().getIdCollectionsList().stream()
                .filter(owned -> owned.getDenomId().equals(collection))
                .flatMap(owned -> owned.getOnftIdsList().stream());
    }

    void requireTransferable(String collection, List<String> ids, String consequence) {
        List<String> bound = details(collection, ids).stream()
                .filter(token -> !token.transferable())
                .map(token -> SafeText.line(token.id()))
                .toList();
        if (!bound.isEmpty()) {
            throw new Refusal("%s %s minted as not transferable, and so %s."
                    .formatted(Phrases.list(bound), bound.size() == 1 ? "was" : "were", consequence));
        }
    }

    /** Not every chain lists its modules, so one that does not name it is asked. */
    void requireModule() {
        if (!network.modules().contains(MODULE)) {
            creationFee();
        }
    }
}
