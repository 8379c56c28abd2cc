package org.caucus.wallet.history;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.caucus.chain.TxResult;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.DerivedAddresses;
import org.caucus.cosmos.Event;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.daodao.DaoProposal;
import org.caucus.wallet.account.Account;

/**
 * Finds an account's deeds in one transaction. Native coins are read from the bank's {@code coin_spent} and
 * {@code coin_received}, which no contract can emit and which, unlike {@code transfer}, also cover delegations.
 */
final class EventReader {

    private static final String SPENT = "coin_spent";
    private static final String RECEIVED = "coin_received";
    private static final Map<String, Deed.Kind> PROPOSAL_ACTIONS = Map.of(
            "propose",
            Deed.Kind.PROPOSED,
            "vote",
            Deed.Kind.VOTED,
            "execute",
            Deed.Kind.EXECUTED,
            "close",
            Deed.Kind.CLOSED,
            "veto",
            Deed.Kind.VETOED);
    private static final Set<String> OWN_ORDERS = Set.of("transfer", "send", "burn");
    private static final Set<String> ALLOWED_ORDERS = Set.of("transfer_from", "send_from", "burn_from");

    private final Address wallet;
    private final Address vote;
    private final List<Event> events;
    private final List<Deed> deeds = new ArrayList<>();
    private Optional<Address> lastSpender = Optional.empty();
    private Optional<Uint64> executing = Optional.empty();
    private Optional<Event> handedIn = Optional.empty();
    private boolean walletHasRun;

    private EventReader(Account account, List<Event> events) {
        this.wallet = account.wallet();
        this.vote = account.vote();
        this.events = events;
    }

    /** In the order in which they happened. A transaction that failed has none. */
    static List<Deed> deeds(Account account, TxResult transaction) {
        EventReader reader = new EventReader(account, transaction.outcome().isOk() ? transaction.events() : List.of());
        IntStream.range(0, reader.events.size()).forEach(reader::read);
        return List.copyOf(reader.deeds);
    }

    private void read(int position) {
        Event event = events.get(position);
        walletHasRun |= Attributes.names(event, Attributes.CONTRACT, wallet);
        switch (event.type()) {
            case SPENT -> {
                lastSpender = Attributes.address(event, "spender");
                if (Attributes.names(event, "spender", wallet)) {
                    spent(Attributes.coins(event), events.subList(position + 1, events.size()));
                }
            }
            case RECEIVED -> {
                if (Attributes.names(event, "receiver", wallet)) {
                    boolean reward = lastSpender
                            .filter(payer -> isModule(payer, "distribution"))
                            .isPresent();
                    moved(reward ? Deed.Kind.REWARD : Deed.Kind.RECEIVED, lastSpender, Attributes.coins(event));
                }
            }
            case "wasm" -> {
                if (Attributes.names(event, Attributes.CONTRACT, vote)) {
                    proposal(event);
                } else if (event.value("method").equals(Optional.of("execute_propose"))) {
                    handedIn = Optional.of(event);
                } else {
                    token(event);
                }
            }
            // Each of a transaction's own messages begins with this, and owes nothing to a proposal before it.
            case "message" -> executing = event.value("action").isPresent() ? Optional.empty() : executing;
            default -> {}
        }
    }

    /** The bank credits the receivers right after the debit: one for a send, several for a multi-send. */
    private void spent(List<Coin> debit, List<Event> later) {
        List<Event> credits = new ArrayList<>();
        List<Coin> credited = new ArrayList<>();
        Iterator<Event> candidates = later.stream()
                .takeWhile(event -> !event.type().equals(SPENT))
                .filter(event -> event.type().equals(RECEIVED))
                .iterator();
        while (candidates.hasNext() && !totals(credited).equals(totals(debit))) {
            Event credit = candidates.next();
            credits.add(credit);
            credited.addAll(Attributes.coins(credit));
        }
        if (totals(credited).equals(totals(debit))) {
            credits.forEach(credit -> paid(Attributes.address(credit, "receiver"), Attributes.coins(credit), later));
        } else {
            moved(Deed.Kind.SENT, Optional.empty(), debit);
        }
    }

    private void paid(Optional<Address> receiver, List<Coin> coins, List<Event> later) {
        if (receiver.filter(pool -> isModule(pool, "bonded_tokens_pool") || isModule(pool, "not_bonded_tokens_pool"))
                .isEmpty()) {
            moved(Deed.Kind.SENT, receiver, coins);
            return;
        }
        Optional<Address> validator = later.stream()
                .filter(event -> event.type().equals("delegate"))
                .findFirst()
                .flatMap(event -> Attributes.address(event, "validator"));
        moved(Deed.Kind.DELEGATED, validator.or(() -> receiver), coins);
    }

    private void proposal(Event event) {
        event.value(DaoProposal.FAILURE).ifPresent(this::failed);
        Optional<Deed.Kind> kind = event.value("action").map(PROPOSAL_ACTIONS::get);
        Optional<Uint64> id = Attributes.number(event, "proposal_id")
                .filter(number -> number.bitLength() <= Long.SIZE)
                .map(Uint64::of);
        if (kind.isEmpty() || id.isEmpty()) {
            return;
        }
        Optional<Address> sender = Attributes.address(event, "sender").map(this::behind);
        deeds.add(new Deed(kind.get(), sender, Optional.empty(), id));
        if (kind.get() == Deed.Kind.PROPOSED && event.value("position").isPresent()) {
            deeds.add(new Deed(Deed.Kind.VOTED, sender, Optional.empty(), id));
        }
        boolean automatic =
                kind.get() != Deed.Kind.EXECUTED && event.value("status").equals(Optional.of("Executed"));
        if (automatic) {
            deeds.add(new Deed(Deed.Kind.EXECUTED, sender, Optional.empty(), id));
        }
        executing = automatic || kind.get() == Deed.Kind.EXECUTED ? id : Optional.empty();
    }

    /** A DAO DAO module names its pre-propose contract as the sender, and that has just named the proposer. */
    private Address behind(Address sender) {
        return handedIn.filter(event -> Attributes.names(event, Attributes.CONTRACT, sender))
                .flatMap(event -> Attributes.address(event, "sender"))
                .orElse(sender);
    }

    /** A DAO DAO module reports an execution first, and only afterwards that its messages failed. */
    private void failed(String id) {
        deeds.replaceAll(deed -> deed.kind() == Deed.Kind.EXECUTED
                        && deed.proposal().map(Uint64::toString).equals(Optional.of(id))
                ? new Deed(Deed.Kind.EXECUTION_FAILED, deed.party(), deed.coin(), deed.proposal())
                : deed);
    }

    /** Only the emitter's address is the chain's word, so the amount is booked under that and nothing else. */
    private void token(Event event) {
        String action = event.value("action").orElse("");
        List<Coin> coins = Attributes.address(event, Attributes.CONTRACT)
                .flatMap(contract ->
                        Attributes.number(event, "amount").map(amount -> new Coin(Deed.denomOf(contract), amount)))
                .filter(coin -> !coin.isZero())
                .stream()
                .toList();
        // An account that has not run in this transaction cannot have given an order.
        boolean ordered = ALLOWED_ORDERS.contains(action) || (OWN_ORDERS.contains(action) && walletHasRun);
        if (ordered && Attributes.names(event, "from", wallet)) {
            moved(
                    action.startsWith("burn") ? Deed.Kind.BURNED : Deed.Kind.SENT,
                    Attributes.address(event, "to"),
                    coins);
        }
        if (action.matches("mint|(transfer|send)(_from)?") && Attributes.names(event, "to", wallet)) {
            moved(Deed.Kind.RECEIVED, Attributes.address(event, "from"), coins);
        }
    }

    private void moved(Deed.Kind kind, Optional<Address> party, List<Coin> coins) {
        coins.forEach(coin ->
                deeds.add(new Deed(kind, party, Optional.of(coin), kind.isOutgoing() ? executing : Optional.empty())));
    }

    private static Map<String, BigInteger> totals(List<Coin> coins) {
        return coins.stream().collect(Collectors.toMap(Coin::denom, Coin::amount, BigInteger::add));
    }

    private static boolean isModule(Address address, String module) {
        return address.equals(DerivedAddresses.module(address.prefix(), module));
    }
}
