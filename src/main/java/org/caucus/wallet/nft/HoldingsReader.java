package org.caucus.wallet.nft;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.caucus.chain.Chain;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BlockInfo;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.nft.StakingQuery;
import org.caucus.wallet.account.StakingContract;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.network.Question;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.review.Note;
import org.jspecify.annotations.Nullable;

/** Puts together a holder's tokens from what the module and a staking contract say. */
final class HoldingsReader {
    private record Claims(List<StakingQuery.Claim> all, boolean olderContract) {}

    /** The contract sets no limit, but a node limits a query's gas. */
    private static final Uint64 PAGE_SIZE = Uint64.of(1_000);

    private final Node node;
    private final OnftReader module;
    private final HalfStakes halfStakes;
    private final StakingContract contract;
    private final Address holder;

    HoldingsReader(Chain chain, Node node, OnftReader module, StakingContract contract, Address holder) {
        this.node = node;
        this.module = module;
        this.halfStakes = new HalfStakes(chain, node, module, contract, holder);
        this.contract = contract;
        this.holder = holder;
    }

    Holdings read() {
        BlockInfo now = node.latest();
        Map<String, Nft> nfts = new HashMap<>();
        module.owned(contract.collection(), holder).forEach(id -> nfts.put(id, new Nft(id, Nft.State.HELD)));
        staked().forEach(id -> nfts.put(id, new Nft(id, Nft.State.STAKED)));
        Claims claims = claims();
        for (StakingQuery.Claim claim : claims.all()) {
            Nft.State state = claim.releaseAt().hasPassed(now) ? Nft.State.CLAIMABLE : Nft.State.UNSTAKING;
            nfts.put(claim.tokenId(), new Nft(claim.tokenId(), state, Optional.of(claim.releaseAt()), isLegacy(claim)));
        }
        List<Note> gaps = halfStakes.addTo(nfts);
        List<Nft> sorted = nfts.values().stream()
                .sorted(Comparator.comparing(Nft::id, Nft.ID_ORDER))
                .toList();
        return new Holdings(holder, now, sorted, claims.olderContract(), gaps, true);
    }

    private List<String> staked() {
        Function<@Nullable String, List<String>> after =
                id -> node.smart(contract.address(), new StakingQuery.StakedNfts(holder, id, PAGE_SIZE))
                        .ids();
        return toTheEnd(after.apply(null), after, id -> id);
    }

    /** A contract from before 2.6 is known by its refusal to page them. Legacy claims come again on every page. */
    private Claims claims() {
        Optional<StakingQuery.Claims> first = node.askIfServed(
                Question.smart(contract.address(), new StakingQuery.NftClaims(holder, null, PAGE_SIZE)));
        if (first.isEmpty()) {
            return new Claims(
                    node.smart(contract.address(), new StakingQuery.NftClaims(holder, null, null))
                            .nftClaims(),
                    true);
        }
        List<StakingQuery.Claim> paged = toTheEnd(
                current(first.get()),
                id -> current(node.smart(contract.address(), new StakingQuery.NftClaims(holder, id, PAGE_SIZE))),
                StakingQuery.Claim::tokenId);
        return new Claims(
                Stream.concat(first.get().nftClaims().stream().filter(HoldingsReader::isLegacy), paged.stream())
                        .toList(),
                false);
    }

    /** Only an empty page ends the list, since another build may give fewer than were asked for. */
    private static <T> List<T> toTheEnd(List<T> first, Function<String, List<T>> after, Function<T, String> idOf) {
        List<T> all = new ArrayList<>();
        Set<String> asked = new HashSet<>();
        List<T> page = first;
        while (!page.isEmpty()) {
            all.addAll(page);
            String last = idOf.apply(page.get(page.size() - 1));
            if (!asked.add(last)) {
                throw new Refusal("The contract repeats the same page of a list, so the list cannot be read.");
            }
            page = after.apply(last);
        }
        return all;
    }

    private static List<StakingQuery.Claim> current(StakingQuery.Claims page) {
        return page.nftClaims().stream().filter(claim -> !isLegacy(claim)).toList();
    }

    private static boolean isLegacy(StakingQuery.Claim claim) {
        return Boolean.TRUE.equals(claim.legacy());
    }
}
