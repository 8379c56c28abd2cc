package org.caucus.wallet.nft;

import com.google.protobuf.ByteString;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.caucus.chain.Chain;
import org.caucus.chain.ChainException;
import org.caucus.chain.Condition;
import org.caucus.chain.TxResult;
import org.caucus.chain.TxSearch;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Event;
import org.caucus.cosmos.proto.base.PageRequest;
import org.caucus.cosmos.proto.base.PageResponse;
import org.caucus.cosmos.proto.wasm.QueryAllContractStateRequest;
import org.caucus.cosmos.proto.wasm.QueryAllContractStateResponse;
import org.caucus.protocol.Endpoints;
import org.caucus.protocol.cw.StorageKeys;
import org.caucus.protocol.json.Json;
import org.caucus.wallet.account.StakingContract;
import org.caucus.wallet.network.ChainRefusal;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.network.Question;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.signing.ContractEvent;

/**
 * Finds the stakes that a holder began and did not finish. The contract has no query for them, so preparations are read
 * from its storage, and tokens that were sent without one from the holder's transactions.
 */
final class HalfStakes {
    /** Where dao-voting-onft-staked keeps the preparer of each token. */
    private static final ByteString PREPARATIONS = StorageKeys.prefix(Bytes.utf8("po"));

    private static final String TRANSFER = "transfer_onft";

    private final Chain chain;
    private final Node node;
    private final OnftReader module;
    private final StakingContract contract;
    private final Address holder;

    HalfStakes(Chain chain, Node node, OnftReader module, StakingContract contract, Address holder) {
        this.chain = chain;
        this.node = node;
        this.module = module;
        this.contract = contract;
        this.holder = holder;
    }

    /** Adds them to the holder's tokens, and tells what could not be looked for. */
    List<Note> addTo(Map<String, Nft> nfts) {
        try {
            addPrepared(nfts);
        } catch (ChainRefusal notServed) {
            return List.of(Note.info(
                    "This node does not list a contract's storage, so half-finished stakes cannot be found."));
        }
        try {
            addStranded(nfts);
        } catch (ChainException e) {
            if (e.reason() != ChainException.Reason.NOT_INDEXED && e.reason() != ChainException.Reason.DECLINED) {
                throw e;
            }
            return List.of(
                    Note.info(
                            "This node does not search transactions, so NFTs that went to the contract unprepared cannot be found."));
        }
        return List.of();
    }

    private void addPrepared(Map<String, Nft> nfts) {
        ByteString mine = Json.write(holder);
        List<String> away = new ArrayList<>();
        preparers().forEach((id, preparer) -> {
            Nft known = nfts.get(id);
            if (known != null && known.state() == Nft.State.HELD) {
                nfts.put(id, new Nft(id, Nft.State.PREPARED));
            } else if (known == null && preparer.equals(mine)) {
                away.add(id);
            }
        });
        for (NftDetails token : module.details(contract.collection(), away)) {
            nfts.put(
                    token.id(),
                    new Nft(
                            token.id(),
                            token.isOwnedBy(contract.address()) ? Nft.State.UNCONFIRMED : Nft.State.PASSED_ON));
        }
    }

    /** Each preparer as it is stored, by token id. Only that part of the storage is read. */
    private Map<String, ByteString> preparers() {
        Map<String, ByteString> preparers = new HashMap<>();
        Function<PageRequest, Question<QueryAllContractStateResponse>> page = next -> Question.of(
                Endpoints.ALL_STATE,
                QueryAllContractStateRequest.newBuilder()
                        .setAddress(contract.address().toString())
                        .setPagination(next.toBuilder().setKey(next.getKey().isEmpty() ? PREPARATIONS : next.getKey()))
                        .build());
        node
                .pages(
                        page,
                        answer -> answer.getPagination().getNextKey().startsWith(PREPARATIONS)
                                ? answer.getPagination()
                                : PageResponse.getDefaultInstance())
                .stream()
                .flatMap(answer -> answer.getModelsList().stream())
                .filter(entry -> entry.getKey().startsWith(PREPARATIONS))
                .forEach(entry -> preparers.put(
                        entry.getKey().substring(PREPARATIONS.size()).toStringUtf8(), entry.getValue()));
        return preparers;
    }

    /** The search is spared while every token that the contract owns is accounted for. */
    private void addStranded(Map<String, Nft> nfts) {
        long waiting = nfts.values().stream()
                .filter(nft -> nft.release().isPresent() || nft.state() == Nft.State.UNCONFIRMED)
                .count();
        long owned = module.counts(contract.collection(), List.of(contract.address()))
                .get(0);
        if (BigInteger.valueOf(owned - waiting).compareTo(contract.staked()) <= 0) {
            return;
        }
        List<String> sent = newest(TxSearch.MAX_PAGE_SIZE, by("sender", holder), by("recipient", contract.address()))
                .filter(result ->
                        ContractEvent.of(result, contract.address()).noneMatch(event -> has(event, "action", "stake")))
                .flatMap(this::transfers)
                .filter(this::isFromHolderToContract)
                .flatMap(transfer -> transfer.value("nft-id").stream())
                .filter(id -> !nfts.containsKey(id))
                .distinct()
                .toList();
        module.details(contract.collection(), sent).stream()
                .filter(token -> token.isOwnedBy(contract.address()) && wasLastSentByHolder(token.id()))
                .forEach(token -> nfts.put(token.id(), new Nft(token.id(), Nft.State.STRANDED)));
    }

    /** It may since have come back, been sold, and been staked by its buyer. */
    private boolean wasLastSentByHolder(String id) {
        return newest(1, by("nft-id", id), by("denom-id", contract.collection()))
                .flatMap(this::transfers)
                .filter(transfer -> has(transfer, "nft-id", id))
                .reduce((earlier, later) -> later)
                .filter(this::isFromHolderToContract)
                .isPresent();
    }

    private Stream<TxResult> newest(int count, Condition... conditions) {
        return chain.search(new TxSearch(List.of(conditions), 1, count, true)).transactions().stream();
    }

    private Stream<Event> transfers(TxResult result) {
        return result.events().stream()
                .filter(event -> event.type().equals(TRANSFER) && has(event, "denom-id", contract.collection()));
    }

    private boolean isFromHolderToContract(Event transfer) {
        return has(transfer, "sender", holder) && has(transfer, "recipient", contract.address());
    }

    private static Condition by(String key, Object value) {
        return Condition.equal(TRANSFER + "." + key, value);
    }

    private static boolean has(Event event, String key, Object value) {
        return event.value(key).equals(Optional.of(value.toString()));
    }
}
