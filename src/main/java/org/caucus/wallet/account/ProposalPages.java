package org.caucus.wallet.account;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.caucus.chain.ErrorCode;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.cw.Page;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.network.Question;
import org.caucus.wallet.problem.Refusal;

/** Pages through a Vote contract's proposals. A page of large ones takes more gas than a node gives a query, and is then asked in smaller ones. */
public record ProposalPages(Node node, Docket docket) {

    public ProposalPages(Node node, Account account) {
        this(node, Docket.of(node, account));
    }

    public List<Docket.Item> newestFirst() {
        return all(docket::before);
    }

    /** Newest first. Ids count up from 1, which shows if a node has cut a page short or left a proposal out. */
    public List<Docket.Item> withoutGaps() {
        List<Docket.Item> all = newestFirst();
        boolean whole = IntStream.range(0, all.size())
                .allMatch(index -> all.get(index).id().equals(Uint64.of(all.size() - index)));
        if (!whole || (all.isEmpty() && node.ask(docket.stored(Uint64.ONE)).isPresent())) {
            throw new Refusal("The node's list of proposals has gaps.");
        }
        return all;
    }

    public List<Docket.Item> after(Uint64 id) {
        return all((last, limit) -> docket.after(last.orElse(id), limit));
    }

    private List<Docket.Item> all(BiFunction<Optional<Uint64>, Uint64, Question<List<Docket.Item>>> query) {
        return Node.allPages(last -> {
            List<Docket.Item> page = new ArrayList<>();
            Optional<Uint64> cursor = last.map(Docket.Item::id);
            int step = Page.MAX_SIZE;
            while (page.size() < Page.MAX_SIZE) {
                int limit = Math.min(step, Page.MAX_SIZE - page.size());
                Optional<List<Docket.Item>> part = node.ask(query.apply(cursor, Uint64.of(limit))
                        .unless(outcome -> limit > 1 && outcome.log().contains(ErrorCode.OUT_OF_GAS.text())));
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
        });
    }
}
