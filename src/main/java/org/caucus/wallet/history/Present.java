package org.caucus.wallet.history;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.vote.Status;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.account.Docket;
import org.caucus.wallet.account.ProposalPages;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.words.Amounts;
import org.caucus.wallet.words.Phrases;

/**
 * The chain's state, which a whole history must lead to.
 *
 * @param balances in base units by denomination
 */
record Present(Map<String, BigInteger> balances, Map<Uint64, Docket.Item> proposals) {

    static Present of(Node node, Account account) {
        return holding(node, account, new ProposalPages(node, account).after(Uint64.ZERO));
    }

    /** With only these of the proposals, so that it can name them but not judge a history. */
    static Present of(Node node, Account account, List<Uint64> ids) {
        return holding(node, account, new ProposalPages(node, account).among(ids));
    }

    private static Present holding(Node node, Account account, List<Docket.Item> proposals) {
        return new Present(
                node.balances(account.wallet()).list().stream().collect(Collectors.toMap(Coin::denom, Coin::amount)),
                proposals.stream().collect(Collectors.toMap(Docket.Item::id, proposal -> proposal)));
    }

    String title(Uint64 id) {
        return Optional.ofNullable(proposals.get(id)).map(Docket.Item::title).orElse("");
    }

    /** The messages of each executed proposal. */
    Map<Uint64, List<JsonNode>> executed() {
        return proposals.values().stream()
                .filter(proposal -> proposal.status() == Status.EXECUTED)
                .collect(Collectors.toMap(Docket.Item::id, Docket.Item::msgs));
    }

    /** What the deeds leave unexplained. */
    List<String> gaps(List<Deed> deeds, Amounts amounts, Collection<Cw20Holding> tokens) {
        Map<String, BigInteger> unexplained = new TreeMap<>(balances);
        tokens.forEach(holding -> unexplained.put(holding.token().denom(), holding.balance()));
        deeds.forEach(deed -> deed.coin()
                .ifPresent(coin -> unexplained.merge(coin.denom(), deed.change().negate(), BigInteger::add)));
        List<String> gaps = new ArrayList<>();
        unexplained.forEach((denom, difference) -> {
            if (difference.signum() != 0) {
                boolean cw20 = tokens.stream()
                        .anyMatch(holding -> holding.token().denom().equals(denom));
                gaps.add(
                        "The account holds %s %s than these entries add up to. %s"
                                .formatted(
                                        amounts.format(new Coin(denom, difference.abs())),
                                        difference.signum() > 0 ? "more" : "less",
                                        cw20
                                                ? "The token " + denom
                                                        + " gave a balance without an event, or its events are not to be believed."
                                                : "Transactions are missing, or funds moved outside any, as when an unbonding ends."));
            }
        });
        missing(deeds, Deed.Kind.PROPOSED, proposal -> true).ifPresent(gaps::add);
        missing(deeds, Deed.Kind.EXECUTED, proposal -> proposal.status() == Status.EXECUTED)
                .ifPresent(gaps::add);
        return gaps;
    }

    private Optional<String> missing(List<Deed> deeds, Deed.Kind kind, Predicate<Docket.Item> due) {
        Set<Uint64> seen = deeds.stream()
                .filter(deed -> deed.kind() == kind)
                .flatMap(deed -> deed.proposal().stream())
                .collect(Collectors.toSet());
        long count = proposals.values().stream()
                .filter(due)
                .filter(proposal -> !seen.contains(proposal.id()))
                .count();
        return count == 0
                ? Optional.empty()
                : Optional.of("No transaction was found that %s %s."
                        .formatted(
                                Phrases.lower(kind),
                                count == 1 ? "one of the proposals" : count + " of the proposals"));
    }
}
