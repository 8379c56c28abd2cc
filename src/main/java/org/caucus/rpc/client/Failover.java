package org.caucus.rpc.client;

import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.caucus.chain.ChainException;
import org.caucus.chain.Sleeper;

/** Tries a request on each endpoint in turn, for a few rounds, and stays with the one that works. */
final class Failover {

    interface Request<T> {
        T on(RemoteNode node) throws InterruptedException;
    }

    private final List<RemoteNode> nodes;
    private final Patience patience;
    private final Sleeper sleeper;
    private volatile int preferred;

    Failover(List<RemoteNode> nodes, Patience patience, Sleeper sleeper) {
        this.nodes = List.copyOf(nodes);
        this.patience = patience;
        this.sleeper = sleeper;
    }

    static ChainException cancelled() {
        Thread.currentThread().interrupt();
        return new ChainException(ChainException.Reason.UNREACHABLE, "The request was cancelled.", "");
    }

    <T> T ask(Request<T> request) {
        Map<RemoteNode, Setback> setbacks = new LinkedHashMap<>();
        try {
            for (int round = 0; round < patience.rounds() && awaitTurn(round); round++) {
                Optional<T> answer = tryEach(request, setbacks);
                if (answer.isPresent()) {
                    return answer.get();
                }
            }
        } catch (InterruptedException e) {
            throw cancelled();
        }
        throw unreachable(setbacks);
    }

    /** Waits until some endpoint may be asked, unless that would take too long. */
    private boolean awaitTurn(int round) throws InterruptedException {
        List<Duration> bearable = nodes.stream()
                .map(RemoteNode::rest)
                .filter(asked -> asked.compareTo(patience.longestRetryAfter()) <= 0)
                .toList();
        if (bearable.isEmpty()) {
            return false;
        }
        // Otherwise an endpoint that is down would use up the rounds of one that is only busy.
        boolean lastChance = round > 0 && round == patience.rounds() - 1;
        Duration rest = lastChance ? Collections.max(bearable) : Collections.min(bearable);
        Duration backOff = round == 0 ? Duration.ZERO : patience.pause().multipliedBy(1L << (round - 1));
        Duration wait = Collections.max(List.of(rest, backOff));
        if (!wait.isZero()) {
            List<RemoteNode> due = nodes.stream()
                    .filter(node -> node.rest().compareTo(wait) <= 0)
                    .toList();
            sleeper.sleep(wait);
            due.forEach(RemoteNode::rested);
        }
        return true;
    }

    private <T> Optional<T> tryEach(Request<T> request, Map<RemoteNode, Setback> setbacks) throws InterruptedException {
        int first = preferred;
        ChainException declined = null;
        for (int step = 0; step < nodes.size(); step++) {
            int index = (first + step) % nodes.size();
            RemoteNode node = nodes.get(index);
            if (!node.rest().isZero()) {
                continue;
            }
            try {
                T answer = request.on(node);
                preferred = index;
                return Optional.of(answer);
            } catch (Setback setback) {
                node.suffered(setback);
                setbacks.put(node, setback);
            } catch (ChainException e) {
                // Another endpoint may have the index or the history that this one lacks.
                declined = e;
            }
        }
        if (declined != null) {
            throw declined;
        }
        return Optional.empty();
    }

    private ChainException unreachable(Map<RemoteNode, Setback> setbacks) {
        StringJoiner sentence = new StringJoiner("; ", nodes.size() == 1 ? "The node at " : "No node answers: ", ".");
        for (RemoteNode node : nodes) {
            String predicate = Optional.ofNullable(setbacks.get(node))
                    .map(Setback::getMessage)
                    .orElse("is busy");
            long seconds = node.rest().toSeconds();
            sentence.add(node.name() + " " + predicate
                    + (seconds > 0 ? ", and asks to be left alone for " + seconds + " s" : ""));
        }
        String originals = setbacks.values().stream()
                .map(Setback::original)
                .filter(words -> !words.isEmpty())
                .collect(joining("\n"));
        return new ChainException(ChainException.Reason.UNREACHABLE, sentence.toString(), originals);
    }
}
