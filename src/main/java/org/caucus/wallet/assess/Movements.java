package org.caucus.wallet.assess;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.DerivedAddresses;
import org.caucus.cosmos.Event;
import org.caucus.cosmos.proto.bank.QueryBalanceRequest;
import org.caucus.protocol.Endpoints;
import org.caucus.protocol.cw20.Cw20Query;
import org.caucus.wallet.decode.Vocabulary;
import org.caucus.wallet.network.ContractKind;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.network.Question;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.review.Effects;
import org.caucus.wallet.review.Labels;

/**
 * Reads from a simulation's events which funds move, and sets that against today's balances.
 *
 * @param first the holders that matter most
 */
record Movements(Node node, Vocabulary say, List<Address> first) {

    /** A balance takes a query, so of a large batch only the first recipients get one. */
    private static final int MAX_BALANCES = 10;

    private static final Pattern COIN = Pattern.compile("([0-9]{1,78})([a-zA-Z][^,]*)");
    private static final Set<String> CW20_ACTIONS =
            Set.of("transfer", "send", "transfer_from", "send_from", "mint", "burn", "burn_from");

    /** The accounts in which the SDK's modules keep funds. */
    private static final Map<String, String> MODULES = Map.of(
            "bonded_tokens_pool", "Staking",
            "not_bonded_tokens_pool", "Unbonding stake",
            "distribution", "Rewards and community pool",
            "gov", "Governance deposits",
            "wasm", "The wasm module",
            "transfer", "The transfer module");

    private record Move(Optional<Address> from, Optional<Address> to, Coin amount) {}

    private record Holding(Address holder, String denom) {}

    /** A holder's balance of a native or a cw20 token, if the chain will say. */
    static Question<Optional<BigInteger>> balance(Vocabulary say, Address holder, String denom) {
        QueryBalanceRequest request = QueryBalanceRequest.newBuilder()
                .setAddress(holder.toString())
                .setDenom(denom)
                .build();
        Question<BigInteger> amount = say.cw20Of(denom)
                .map(token ->
                        Question.smart(token, new Cw20Query.Balance(holder)).map(Cw20Query.Held::balance))
                .orElseGet(() -> Question.of(Endpoints.BALANCE, request)
                        .map(answer -> Coin.fromProto(answer.getBalance()).amount()));
        return new Question<>(amount.query(), result -> {
            try {
                return Optional.of(amount.reading().apply(result));
            } catch (Refusal | BadValueException notServed) {
                return Optional.empty();
            }
        });
    }

    Effects of(List<Event> events, String success) {
        List<Move> moves = new ArrayList<>(nativeMoves(events));
        events.forEach(event -> cw20Move(event).ifPresent(moves::add));
        moves.removeIf(move -> move.amount().isZero() || move.from().equals(move.to()));
        Map<Address, String> modules = new HashMap<>();
        MODULES.forEach((module, name) ->
                modules.put(DerivedAddresses.module(say.network().prefix(), module), name));
        Labels labels = say.with(new Labels(modules)).labels();
        long holders = moves.stream()
                .flatMap(move -> Stream.concat(move.from().stream(), move.to().stream())
                        .map(holder -> new Holding(holder, move.amount().denom())))
                .distinct()
                .count();
        return new Effects(
                Effects.Outcome.SUCCEEDS,
                success
                        + (moves.isEmpty() ? ", and move no funds." : ".")
                        + (holders > MAX_BALANCES ? " Only the first balances are listed." : ""),
                "",
                moves.stream().map(move -> transfer(move, labels)).toList(),
                balances(moves, labels, modules.keySet()),
                List.of(),
                List.of());
    }

    /** The bank reports each debit and then its credits. No contract can forge these: its own events' types start with "wasm". */
    private List<Move> nativeMoves(List<Event> events) {
        List<Move> moves = new ArrayList<>();
        Optional<Address> spender = Optional.empty();
        for (int index = 0; index < events.size(); index++) {
            Event event = events.get(index);
            boolean minted =
                    index + 1 < events.size() && events.get(index + 1).type().equals("coinbase");
            switch (event.type()) {
                case "coin_spent" -> spender = address(event, "spender");
                case "coin_received" ->
                    add(moves, minted ? Optional.empty() : spender, address(event, "receiver"), event);
                case "burn" -> burn(moves, address(event, "burner"), event);
                default -> {
                    // The other events of the bank repeat these.
                }
            }
        }
        return moves;
    }

    /** Only a module can burn, so the coins are first handed to it. They are shown as destroyed by who held them. */
    private static void burn(List<Move> moves, Optional<Address> module, Event event) {
        List<Move> burned = new ArrayList<>();
        add(burned, module, Optional.empty(), event);
        int start = Math.max(0, moves.size() - burned.size());
        List<Move> handed = moves.subList(start, moves.size());
        if (handed.stream()
                .map(move -> new Move(move.to(), Optional.empty(), move.amount()))
                .toList()
                .equals(burned)) {
            handed.replaceAll(move -> new Move(move.from(), Optional.empty(), move.amount()));
        } else {
            moves.addAll(burned);
        }
    }

    private static void add(List<Move> moves, Optional<Address> from, Optional<Address> to, Event event) {
        COIN.matcher(event.value("amount").orElse(""))
                .results()
                .forEach(coin -> moves.add(new Move(from, to, new Coin(coin.group(2), new BigInteger(coin.group(1))))));
    }

    /** A contract is believed only about its own token. */
    private Optional<Move> cw20Move(Event event) {
        Optional<String> amount = event.value("amount").filter(digits -> digits.matches("[0-9]{1,39}"));
        if (!event.type().equals("wasm")
                || amount.isEmpty()
                || !CW20_ACTIONS.contains(event.value("action").orElse(""))) {
            return Optional.empty();
        }
        return address(event, "_contract_address")
                .flatMap(say.lookup()::contract)
                .filter(contract -> contract.kind() == ContractKind.CW20)
                .map(token -> new Move(
                        address(event, "from"),
                        address(event, "to"),
                        new Coin(Vocabulary.denomOf(token.address()), new BigInteger(amount.get()))));
    }

    private List<Effects.Balance> balances(List<Move> moves, Labels labels, Set<Address> modules) {
        Map<Holding, BigInteger> changes = new LinkedHashMap<>();
        for (Move move : moves) {
            Coin coin = move.amount();
            move.from()
                    .ifPresent(holder -> changes.merge(
                            new Holding(holder, coin.denom()), coin.amount().negate(), BigInteger::add));
            move.to()
                    .ifPresent(
                            holder -> changes.merge(new Holding(holder, coin.denom()), coin.amount(), BigInteger::add));
        }
        List<Question<Optional<Effects.Balance>>> questions = changes.entrySet().stream()
                .filter(change -> change.getValue().signum() != 0
                        && !modules.contains(change.getKey().holder()))
                .sorted(Comparator.comparing(
                        change -> !first.contains(change.getKey().holder())))
                .limit(MAX_BALANCES)
                .map(change -> balance(change.getKey(), change.getValue(), labels))
                .toList();
        return node.askAll(questions).stream().flatMap(Optional::stream).toList();
    }

    /** Nothing where the two do not add up: a block came between, or a token reports what it does not do. */
    private Question<Optional<Effects.Balance>> balance(Holding holding, BigInteger change, Labels labels) {
        String denom = holding.denom();
        return balance(say, holding.holder(), denom)
                .map(held -> held.filter(before -> before.add(change).signum() >= 0)
                        .map(before -> new Effects.Balance(
                                holding.holder(),
                                denom,
                                before,
                                before.add(change),
                                new Effects.Change(
                                        labels.brief(holding.holder()),
                                        say.briefAmount(new Coin(denom, before)),
                                        say.briefAmount(new Coin(denom, before.add(change)))))));
    }

    private Effects.Transfer transfer(Move move, Labels labels) {
        return new Effects.Transfer(
                move.from().orElse(null),
                move.to().orElse(null),
                move.amount().denom(),
                move.amount().amount(),
                new Effects.Transfer.Words(
                        move.from().map(labels::brief).orElse("Newly created"),
                        move.to().map(labels::brief).orElse("Destroyed"),
                        say.briefAmount(move.amount())));
    }

    private Optional<Address> address(Event event, String key) {
        return event.value(key).flatMap(say::parse);
    }
}
