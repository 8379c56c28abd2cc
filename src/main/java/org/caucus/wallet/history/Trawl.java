package org.caucus.wallet.history;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.caucus.chain.Chain;
import org.caucus.chain.ChainException;
import org.caucus.chain.Condition;
import org.caucus.chain.TxPage;
import org.caucus.chain.TxResult;
import org.caucus.chain.TxSearch;
import org.caucus.cosmos.TxHash;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.problem.Problem;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.words.Phrases;

/** One pass through a node's index and blocks. It keeps what it gets, and notes what it is refused. */
final class Trawl {

    /** What is kept of a transaction. A hundred thousand whole ones would not fit in memory. */
    private record Catch(TxHash hash, long height, int index, List<Deed> deeds) {}

    private static final int BLOCKS_PER_REPORT = 20;
    private static final int NEWEST = 50;

    private final Chain chain;
    private final Account account;
    private final Consumer<String> progress;
    private final Map<TxHash, Catch> found = new HashMap<>();
    private final Set<String> gaps = new LinkedHashSet<>();
    private boolean givenUp;

    Trawl(Chain chain, Account account, Consumer<String> progress) {
        this.chain = chain;
        this.account = account;
        this.progress = progress;
    }

    /** Looks for all of the account's transactions. */
    void all() {
        // A node drops its oldest transactions first, so one that has the account's creation has what came after.
        boolean reachesBack = search(Condition.equal("instantiate." + Attributes.CONTRACT, account.wallet())) > 0;
        if (!reachesBack && gaps.isEmpty()) {
            gaps.add(
                    "The node's index does not go back to the account's creation. An archive node would have the rest.");
        }
        conditions().forEach(this::search);
    }

    /** Takes the newest page of each search, and gives the height above which that is everything: 0 if no search has more. */
    long newest() {
        long floor = 0;
        for (Condition condition : conditions()) {
            stopIfCancelled();
            TxPage page = chain.search(new TxSearch(List.of(condition), 1, NEWEST, true));
            page.transactions().forEach(this::keep);
            if (page.transactions().size() < page.total()) {
                floor = Math.max(
                        floor,
                        page.transactions().stream()
                                .mapToLong(TxResult::height)
                                .min()
                                .orElse(0));
            }
        }
        return floor;
    }

    /** What has been found above the height, the newest first. */
    List<Sighting> above(long floor) {
        List<Sighting> sightings = found.values().stream()
                .filter(each -> each.height() > floor)
                .sorted(Comparator.comparingLong(Catch::height).thenComparingInt(Catch::index))
                .flatMap(each -> each.deeds().stream().map(deed -> new Sighting(each.hash(), each.height(), deed)))
                .collect(Collectors.toCollection(ArrayList::new));
        Collections.reverse(sightings);
        return sightings;
    }

    /**
     * Each is a search of its own, as CometBFT has no "or" and looks for "and" within one event. A node may index only
     * some kinds of event, so transfers are asked for under both of their names.
     */
    private List<Condition> conditions() {
        Stream<String> ofFunds = Stream.of(
                "coin_received.receiver",
                "coin_spent.spender",
                "transfer.recipient",
                "transfer.sender",
                "wasm.to",
                "wasm.from");
        return Stream.concat(
                        Stream.of(Condition.equal("wasm." + Attributes.CONTRACT, account.vote())),
                        ofFunds.map(key -> Condition.equal(key, account.wallet())))
                .toList();
    }

    private TxHash keep(TxResult transaction) {
        return found.computeIfAbsent(
                        transaction.hash(),
                        hash -> new Catch(
                                hash,
                                transaction.height(),
                                transaction.index(),
                                EventReader.deeds(account, transaction)))
                .hash();
    }

    /** Adds the times of these blocks to those that are known, as far as the node has them. */
    void date(List<Long> heights, Map<Long, Instant> times) {
        List<Long> wanted = heights.stream()
                .distinct()
                .filter(height -> !times.containsKey(height))
                .toList();
        for (int done = 0; done < wanted.size() && !givenUp; done++) {
            stopIfCancelled();
            if (done % BLOCKS_PER_REPORT == 0) {
                progress.accept("Reading the time of block %d of %d".formatted(done + 1, wanted.size()));
            }
            long height = wanted.get(done);
            try {
                chain.block(height)
                        .ifPresent(block -> times.put(height, block.info().time()));
            } catch (ChainException refused) {
                givenUp = refused.reason() != ChainException.Reason.DECLINED;
            }
        }
        stopIfCancelled();
        long undated =
                wanted.stream().filter(height -> !times.containsKey(height)).count();
        if (undated > 0) {
            gaps.add("The node did not give %s, so some entries have no time."
                    .formatted(Phrases.count(undated, "block")));
        }
    }

    List<String> gaps() {
        return List.copyOf(gaps);
    }

    /** Says how many it found. Going from the oldest, a new transaction cannot shift the pages. */
    private int search(Condition condition) {
        Set<TxHash> seen = new HashSet<>();
        long total = 1;
        for (int page = 1; seen.size() < total && !givenUp; page++) {
            stopIfCancelled();
            int before = seen.size();
            try {
                TxPage answer = chain.search(new TxSearch(List.of(condition), page, TxSearch.MAX_PAGE_SIZE, false));
                total = answer.total();
                answer.transactions().forEach(transaction -> seen.add(keep(transaction)));
            } catch (ChainException refused) {
                note(refused, page);
                break;
            }
            if (seen.size() == before && before < total) {
                gaps.add("The node counts %d transactions in a search, and gave %d.".formatted(total, before));
                break;
            }
            progress.accept("Found " + Phrases.count(found.size(), "transaction"));
        }
        return seen.size();
    }

    private void note(ChainException refused, int page) {
        stopIfCancelled();
        givenUp = refused.reason() == ChainException.Reason.NOT_INDEXED;
        gaps.add(
                givenUp
                        ? "The node keeps no index of transactions. Use one that does."
                        : "Page %d of a search is missing. %s"
                                .formatted(page, Problem.of(refused).message()));
    }

    private static void stopIfCancelled() {
        if (Thread.currentThread().isInterrupted()) {
            throw new Refusal("Reading the history was stopped.");
        }
    }
}
