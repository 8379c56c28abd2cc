package org.caucus.wallet.ibc;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.caucus.chain.Chain;
import org.caucus.chain.ChainException;
import org.caucus.chain.Condition;
import org.caucus.chain.TxPage;
import org.caucus.chain.TxResult;
import org.caucus.chain.TxSearch;

/** Searches one chain's index, and asks each time only for what has come since. */
public final class Searches {

    private final Chain chain;
    private final Map<Condition, List<TxResult>> known = new ConcurrentHashMap<>();

    public Searches(Chain chain) {
        this.chain = chain;
    }

    /** The transactions that succeeded and have such an event, oldest first; nothing if the node cannot search. */
    public Optional<List<TxResult>> of(String key, Object value) {
        Condition condition = Condition.equal(key, value);
        List<TxResult> before = known.getOrDefault(condition, List.of());
        // The last block is asked again, in case the node was still indexing it.
        long from = before.isEmpty() ? 0 : before.get(before.size() - 1).height();
        List<TxResult> all = new ArrayList<>(
                before.stream().filter(result -> result.height() < from).toList());
        try {
            all.addAll(search(
                    from == 0
                            ? List.of(condition)
                            : List.of(
                                    condition,
                                    new Condition(
                                            Condition.HEIGHT, Condition.Operator.AT_LEAST, Long.toString(from)))));
        } catch (ChainException e) {
            if (e.reason() == ChainException.Reason.NOT_INDEXED || e.reason() == ChainException.Reason.DECLINED) {
                return Optional.empty();
            }
            throw e;
        }
        // A node that lags must not make what was seen disappear.
        List<TxResult> latest = all.size() < before.size() ? before : List.copyOf(all);
        known.put(condition, latest);
        return Optional.of(
                latest.stream().filter(result -> result.outcome().isOk()).toList());
    }

    private List<TxResult> search(List<Condition> conditions) {
        List<TxResult> found = new ArrayList<>();
        for (int page = 1; ; page++) {
            TxPage answer = chain.search(new TxSearch(conditions, page, TxSearch.MAX_PAGE_SIZE, false));
            found.addAll(answer.transactions());
            if (found.size() >= answer.total()) {
                return found;
            }
            if (answer.transactions().isEmpty()) {
                throw new ChainException(
                        ChainException.Reason.DECLINED, "The node counts more transactions than it gives.", "");
            }
        }
    }
}
