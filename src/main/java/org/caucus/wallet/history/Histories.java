package org.caucus.wallet.history;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.caucus.chain.Chain;
import org.caucus.chain.TxResult;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BlockInfo;
import org.caucus.cosmos.TxHash;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.vote.Ballot;
import org.caucus.protocol.vote.Choice;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.account.Docket;
import org.caucus.wallet.ibc.Delivery;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.proposal.ProposalReader;
import org.caucus.wallet.review.Labels;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.words.Amounts;
import org.caucus.wallet.words.Phrases;

/** Reads accounts' histories. It always asks the chain, and stops when its thread is interrupted. */
public final class Histories {

    private record Sighting(TxHash hash, long height, Deed deed) {}

    private final Network network;
    private final Chain chain;
    private final Node node;
    private final Supplier<Labels> labels;
    private final ProposalReader proposals;

    /** A block's time never changes, and costs a whole block to read. */
    private final Map<Long, Instant> times = new ConcurrentHashMap<>();

    public Histories(Network network, Chain chain, Supplier<Labels> labels, ProposalReader proposals) {
        this.proposals = proposals;
        this.network = network;
        this.chain = chain;
        this.node = new Node(chain);
        this.labels = labels;
    }

    /**
     * As much as the node can give, with a warning for whatever it cannot.
     *
     * @param progress is told on the calling thread how far the reading has come
     */
    public History read(Account account, Consumer<String> progress) {
        Present before = Present.of(node, account);
        History history = read(account, before, progress);
        if (history.complete()) {
            return history;
        }
        // A transaction that came during the reading looks like a gap.
        Present after = Present.of(node, account);
        return after.equals(before) ? history : read(account, after, progress);
    }

    private History read(Account account, Present present, Consumer<String> progress) {
        BlockInfo asOf = node.latest();
        Trawl trawl = new Trawl(chain, progress);
        List<Sighting> sightings = new ArrayList<>();
        for (TxResult transaction : trawl.transactions(account)) {
            TxHash hash = transaction.hash();
            EventReader.deeds(account, transaction)
                    .forEach(deed -> sightings.add(new Sighting(hash, transaction.height(), deed)));
        }
        Collections.reverse(sightings);

        Map<Address, Cw20Holding> tokens = new HashMap<>();
        Set<Address> pretenders = new HashSet<>();
        sightings.stream()
                .flatMap(sighting -> sighting.deed().contract().stream())
                .distinct()
                .forEach(contract -> Cw20Holding.ask(node, contract, account.wallet())
                        .ifPresentOrElse(holding -> tokens.put(contract, holding), () -> pretenders.add(contract)));
        sightings.removeIf(sighting ->
                sighting.deed().contract().filter(pretenders::contains).isPresent());
        Amounts amounts = new Amounts(Stream.concat(
                        network.tokens().stream(), tokens.values().stream().map(Cw20Holding::token))
                .toList());
        trawl.date(sightings.stream().map(Sighting::height).toList(), times);

        List<Note> notes = new ArrayList<>();
        trawl.gaps().forEach(gap -> notes.add(Note.warning(gap)));
        present.gaps(sightings.stream().map(Sighting::deed).toList(), amounts, tokens.values())
                .forEach(gap -> notes.add(Note.warning(gap)));
        if (!pretenders.isEmpty()) {
            notes.add(Note.info("Transfers reported by %s that did not answer as a cw20 token are left out."
                    .formatted(Phrases.count(pretenders.size(), "contract"))));
        }
        return new History(entries(account, sightings, present, amounts), notes, asOf);
    }

    private List<Entry> entries(Account account, List<Sighting> newestFirst, Present present, Amounts amounts) {
        Labels names = labels.get();
        Map<Deed, Choice> ballots = ballots(account, newestFirst);
        Map<Uint64, Delivery> deliveries = proposals.deliveries(account, present.executed());
        List<Entry> entries = new ArrayList<>();
        for (Sighting sighting : newestFirst) {
            Deed deed = sighting.deed();
            entries.add(new Entry(
                    sighting.hash(),
                    sighting.height(),
                    Optional.ofNullable(times.get(sighting.height())),
                    deed,
                    deed.coin().map(coin -> amounts.token(coin.denom())),
                    deed.party().flatMap(names::of).orElse(""),
                    deed.proposal().map(present::title).orElse(""),
                    // The contract keeps only a voter's last ballot, which is the first that is met here.
                    Optional.ofNullable(ballots.remove(deed)),
                    deed.proposal()
                            .filter(id -> deed.kind() == Deed.Kind.EXECUTED)
                            .map(deliveries::get)));
        }
        return entries;
    }

    /** Events do not say how anyone voted. */
    private Map<Deed, Choice> ballots(Account account, List<Sighting> sightings) {
        List<Deed> votes = sightings.stream()
                .map(Sighting::deed)
                .filter(deed -> deed.kind() == Deed.Kind.VOTED && deed.party().isPresent())
                .distinct()
                .toList();
        List<Optional<Ballot>> answers = node.askAll(votes.stream()
                .map(vote -> Docket.of(node, account)
                        .ballot(vote.proposal().orElseThrow(), vote.party().orElseThrow()))
                .toList());
        Map<Deed, Choice> ballots = new HashMap<>();
        IntStream.range(0, votes.size())
                .forEach(index -> answers.get(index).ifPresent(ballot -> ballots.put(votes.get(index), ballot.vote())));
        return ballots;
    }
}
