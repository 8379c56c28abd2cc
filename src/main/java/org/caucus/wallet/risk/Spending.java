package org.caucus.wallet.risk;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coin;
import org.caucus.wallet.decode.Agenda;
import org.caucus.wallet.decode.Deed;
import org.caucus.wallet.decode.Vocabulary;
import org.caucus.wallet.review.Risk;

/**
 * Sets what leaves one holder against what it has.
 *
 * @param name what a sentence calls the holder
 */
record Spending(Vocabulary say, Address holder, List<Coin> balances, String name) {

    /** Of a packet's interchain account, if its host could be asked. It is not known what cw20 tokens that holds. */
    static Optional<Spending> of(Deed.Packet packet) {
        return packet.account()
                .flatMap(account -> packet.host()
                        .balances()
                        .map(held ->
                                new Spending(packet.host().say(), account, held.list(), "the interchain account")));
    }

    Stream<Risk> in(Agenda agenda) {
        Map<String, BigInteger> totals = new TreeMap<>();
        agenda.all(Deed.Spend.class)
                .filter(spend -> spend.holder().equals(holder))
                .forEach(spend ->
                        totals.merge(spend.amount().denom(), spend.amount().amount(), BigInteger::add));
        return totals.entrySet().stream()
                .map(total -> new Coin(total.getKey(), total.getValue()))
                .flatMap(spent -> held(spent.denom())
                        .filter(held -> spent.amount().shiftLeft(1).compareTo(held.amount()) > 0)
                        .map(held -> large(spent, held))
                        .stream());
    }

    /** A native token that is not listed is not held. A cw20 one was not asked for, or would not say. */
    private Optional<Coin> held(String denom) {
        return balances.stream()
                .filter(coin -> coin.denom().equals(denom))
                .findFirst()
                .or(() -> say.cw20Of(denom).isPresent()
                        ? Optional.empty()
                        : Optional.of(new Coin(denom, BigInteger.ZERO)));
    }

    private Risk large(Coin spent, Coin held) {
        int comparison = spent.amount().compareTo(held.amount());
        String share = (comparison > 0 ? "more than" : "over half of") + " the " + say.briefAmount(held);
        return Risk.warning(
                Risk.Code.LARGE_SPEND,
                "It spends " + say.amount(spent) + ", " + (comparison == 0 ? "all" : share) + " that " + name
                        + " holds.");
    }
}
