package org.caucus.wallet.account;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.caucus.chain.ErrorCode;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.cw.Page;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.network.Question;
import org.caucus.wallet.problem.Refusal;

/**
 * Reads a Vote contract's proposals a page at a time. Ids count up from 1, so many pages can be asked at once. A page of
 * large ones takes more gas than a node gives a query, and is then asked in smaller ones.
 */
public record ProposalPages(Node node, Docket docket) {

    /** Pages are asked in rounds, so that a node which claims endless proposals is found out before the memory is full. */
    private static final int PAGES_A_ROUND = 40;

    private record Run(long after, int length) {}

    public ProposalPages(Node node, Account account) {
        this(node, Docket.of(node, account));
    }

    /** One page, newest first. */
    public List<Docket.Item> newest() {
        return page(docket::before, Page.MAX_SIZE);
    }

    /** All of them, newest first. It refuses if a node has cut a page short or left a proposal out. */
    public List<Docket.Item> withoutGaps() {
        long newest = newestId();
        List<Docket.Item> all = new ArrayList<>(after(Uint64.ZERO));
        if (all.size() < newest
                || (all.isEmpty() && node.ask(docket.stored(Uint64.ONE)).isPresent())) {
            throw gaps();
        }
        Collections.reverse(all);
        return all;
    }

    /** All that follow the id, oldest first. */
    public List<Docket.Item> after(Uint64 id) {
        List<Docket.Item> all = new ArrayList<>(page(new Run(id.bits(), Page.MAX_SIZE)));
        long last = all.size() < Page.MAX_SIZE ? id.bits() + all.size() : newestId();
        if (last < id.bits() + all.size()) {
            throw gaps();
        }
        while (id.bits() + all.size() < last) {
            long next = id.bits() + all.size() + 1;
            List<Uint64> round = LongStream.rangeClosed(next, last)
                    .limit((long) PAGES_A_ROUND * Page.MAX_SIZE)
                    .mapToObj(Uint64::of)
                    .toList();
            List<Docket.Item> found = among(round);
            if (found.size() < round.size()) {
                throw gaps();
            }
            all.addAll(found);
        }
        if (IntStream.range(0, all.size()).anyMatch(index -> all.get(index).id().bits() != id.bits() + index + 1)) {
            throw gaps();
        }
        return all;
    }

    /** Those of the ids that the node has, oldest first. Neighbours share a query. */
    public List<Docket.Item> among(Collection<Uint64> ids) {
        List<Run> runs = runsOver(ids);
        List<Optional<List<Docket.Item>>> answers = node.askAll(runs.stream()
                .map(run -> withinGas(docket.after(new Uint64(run.after()), Uint64.of(run.length())), run.length()))
                .toList());
        Set<Uint64> wanted = new HashSet<>(ids);
        return IntStream.range(0, runs.size())
                .mapToObj(index -> answers.get(index).orElseGet(() -> page(runs.get(index))))
                .flatMap(List::stream)
                .filter(item -> wanted.remove(item.id()))
                .toList();
    }

    /** 0 if there is none. */
    private long newestId() {
        return page(docket::before, 1).stream()
                .mapToLong(item -> item.id().bits())
                .findFirst()
                .orElse(0);
    }

    private static List<Run> runsOver(Collection<Uint64> ids) {
        Deque<Run> runs = new ArrayDeque<>();
        for (Uint64 id : new TreeSet<>(ids)) {
            boolean fits = !runs.isEmpty()
                    && Long.compareUnsigned(id.bits() - runs.getLast().after(), Page.MAX_SIZE) <= 0;
            long after = fits ? runs.removeLast().after() : id.bits() - 1;
            runs.add(new Run(after, (int) (id.bits() - after)));
        }
        return List.copyOf(runs);
    }

    private List<Docket.Item> page(Run run) {
        return page((last, limit) -> docket.after(last.orElse(new Uint64(run.after())), limit), run.length());
    }

    private List<Docket.Item> page(BiFunction<Optional<Uint64>, Uint64, Question<List<Docket.Item>>> query, int size) {
        List<Docket.Item> page = new ArrayList<>();
        Optional<Uint64> cursor = Optional.empty();
        int step = size;
        while (page.size() < size) {
            int limit = Math.min(step, size - page.size());
            Optional<List<Docket.Item>> part = node.ask(withinGas(query.apply(cursor, Uint64.of(limit)), limit));
            if (part.isEmpty()) {
                step = Math.max(1, limit / 3);
                continue;
            }
            page.addAll(part.get());
            if (part.get().size() < limit) {
                break;
            }
            cursor = Optional.of(page.get(page.size() - 1).id());
        }
        return page;
    }

    /** Nothing if the page is too large and a smaller one may do. */
    private static Question<Optional<List<Docket.Item>>> withinGas(Question<List<Docket.Item>> page, int limit) {
        return page.unless(outcome -> limit > 1 && outcome.log().contains(ErrorCode.OUT_OF_GAS.text()));
    }

    private static Refusal gaps() {
        return new Refusal("The node's list of proposals has gaps.");
    }
}
