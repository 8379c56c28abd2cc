package org.caucus.wallet.proposal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.caucus.chain.ErrorCode;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.cw.Page;
import org.caucus.protocol.json.AnsweredBy;
import org.caucus.protocol.vote.ProposalResponse;
import org.caucus.protocol.vote.VoteQuery;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.network.Question;

/** Pages through a Vote contract's proposals. A page of large ones takes more gas than a node gives a query, and is then asked in smaller ones. */
record ProposalPages(Node node, Address vote) {

    List<ProposalResponse> newestFirst() {
        return all((last, limit) -> new VoteQuery.ReverseProposals(last.orElse(null), limit));
    }

    List<ProposalResponse> after(Uint64 id) {
        return all((last, limit) -> new VoteQuery.ListProposals(last.orElse(id), limit));
    }

    private List<ProposalResponse> all(BiFunction<Optional<Uint64>, Uint64, AnsweredBy<VoteQuery.ProposalList>> query) {
        return Node.allPages(last -> {
            List<ProposalResponse> page = new ArrayList<>();
            Optional<Uint64> cursor = last.map(ProposalResponse::id);
            int step = Page.MAX_SIZE;
            while (page.size() < Page.MAX_SIZE) {
                int limit = Math.min(step, Page.MAX_SIZE - page.size());
                Optional<VoteQuery.ProposalList> part =
                        node.ask(Question.smart(vote, query.apply(cursor, Uint64.of(limit)))
                                .unless(outcome -> limit > 1 && outcome.log().contains(ErrorCode.OUT_OF_GAS.text())));
                if (part.isEmpty()) {
                    step = Math.max(1, limit / 3);
                    continue;
                }
                page.addAll(part.get().proposals());
                if (part.get().proposals().size() < limit) {
                    break;
                }
                cursor = Optional.of(page.get(page.size() - 1).id());
            }
            return page;
        });
    }
}
