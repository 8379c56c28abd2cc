package org.caucus.wallet.history;

import java.time.Instant;
import java.util.ArrayList;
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
import org.caucus.chain.ChainException;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BlockInfo;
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

    /** @param pretenders contracts that report transfers, and are no tokens */
    private record Tokens(Map<Address, Cw20Holding> held, Set<Address> pretenders) {
        List<Sighting> sift(List<Sighting> sightings) {
            return sightings.stream()
                    .filter(each ->
                            each.deed().contract().filter(pretenders::contains).isEmpty())
                    .toList();
        }

        Amounts amounts(Network network) {
            return new Amounts(Stream.concat(
                            network.tokens().stream(), held.values().stream().map(Cw20Holding::token))
                    .toList());
        }
    }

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

    /** The newest entries of a long history, which take the same few searches however long it is. A short one is read whole. */
    public History recent(Account account, Consumer<String> progress) {
        BlockInfo asOf = node.latest();
        Trawl trawl = new Trawl(chain, account, progress);
        long floor = floorOf(trawl);
        if (floor == 0) {
            return read(account, progress);
        }
        List<Sighting> sightings = trawl.above(floor);
        Present present = Present.of(
                node,
                account,
                sightings.stream()
                        .flatMap(each -> each.deed().proposal().stream())
                        .toList());
        Tokens tokens = tokensIn(account, sightings);
        List<Entry> entries = entries(account, trawl, tokens.sift(sightings), present, tokens.amounts(network));
        return new History(
                entries,
                notes(trawl, List.of("Only what came after block " + floor + " has been read."), tokens),
                asOf,
                true);
    }

    private static long floorOf(Trawl trawl) {
        try {
            return trawl.newest();
        } catch (ChainException refused) {
            // The whole reading says what a node will not give, and makes do with the rest.
            return 0;
        }
    }

    private History read(Account account, Present present, Consumer<String> progress) {
        BlockInfo asOf = node.latest();
        Trawl trawl = new Trawl(chain, account, progress);
        trawl.all();
        List<Sighting> sightings = trawl.above(0);
        Tokens tokens = tokensIn(account, sightings);
        Amounts amounts = tokens.amounts(network);
        List<Entry> entries = entries(account, trawl, tokens.sift(sightings), present, amounts);
        List<String> gaps = present.gaps(
                entries.stream().map(Entry::deed).toList(),
                amounts,
                tokens.held().values());
        return new History(entries, notes(trawl, gaps, tokens), asOf, false);
    }

    private Tokens tokensIn(Account account, List<Sighting> sightings) {
        Tokens tokens = new Tokens(new HashMap<>(), new HashSet<>());
        sightings.stream()
                .flatMap(sighting -> sighting.deed().contract().stream())
                .distinct()
                .forEach(contract -> Cw20Holding.ask(node, contract, account.wallet())
                        .ifPresentOrElse(
                                holding -> tokens.held().put(contract, holding),
                                () -> tokens.pretenders().add(contract)));
        return tokens;
    }

    private static List<Note> notes(Trawl trawl, List<String> gaps, Tokens tokens) {
        List<Note> notes = new ArrayList<>();
        Stream.concat(trawl.gaps().stream(), gaps.stream()).map(Note::warning).forEach(notes::add);
        if (!tokens.pretenders().isEmpty()) {
            notes.add(Note.info("Transfers reported by %s that did not answer as a cw20 token are left out."
                    .formatted(Phrases.count(tokens.pretenders().size(), "contract"))));
        }
        return notes;
    }

    private List<Entry> entries(
            Account account, Trawl trawl, List<Sighting> newestFirst, Present present, Amounts amounts) {
        trawl.date(newestFirst.stream().map(Sighting::height).toList(), times);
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
