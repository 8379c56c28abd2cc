package org.caucus.wallet.assess;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.proto.distribution.QueryDelegatorWithdrawAddressRequest;
import org.caucus.protocol.Endpoints;
import org.caucus.wallet.decode.Vocabulary;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.network.Question;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.review.Effects;
import org.caucus.wallet.stake.Stake;
import org.caucus.wallet.stake.Stakes;

/** An interchain account's funds and stakes on its host, as the messages so far would leave them. */
final class HostLedger {

    private final Vocabulary say;
    private final Address account;
    private final Stakes stakes;
    private final Coins before;
    private final Map<String, BigInteger> balances = new LinkedHashMap<>();
    private final Map<String, BigInteger> staked = new HashMap<>();
    private final Map<String, Coins> rewards = new HashMap<>();
    private final List<Effects.Transfer> transfers = new ArrayList<>();
    private boolean stakesAreRead;
    private Supplier<String> payee;

    HostLedger(Node host, Vocabulary say, Address account) {
        this.say = say;
        this.account = account;
        this.stakes = new Stakes(host);
        QueryDelegatorWithdrawAddressRequest request = QueryDelegatorWithdrawAddressRequest.newBuilder()
                .setDelegatorAddress(account.toString())
                .build();
        this.payee =
                () -> host.ask(Question.of(Endpoints.WITHDRAW_ADDRESS, request)).getWithdrawAddress();
        this.before = host.balances(account);
        before.list().forEach(coin -> balances.put(coin.denom(), coin.amount()));
    }

    /** Refuses more than there is. */
    void pay(Coin amount, Optional<Address> recipient, String recipientName) {
        Coin held = new Coin(amount.denom(), balances.getOrDefault(amount.denom(), BigInteger.ZERO));
        if (held.amount().compareTo(amount.amount()) < 0) {
            throw new Refusal("There are not enough funds: this takes %s, and the interchain account has %s to spend."
                    .formatted(say.amount(amount), held.isZero() ? "none" : "only " + say.amount(held)));
        }
        if (!recipient.equals(Optional.of(account))) {
            balances.put(amount.denom(), held.amount().subtract(amount.amount()));
            transfers.add(new Effects.Transfer(
                    account,
                    recipient.orElse(null),
                    amount.denom(),
                    amount.amount(),
                    new Effects.Transfer.Words(say.labels().brief(account), recipientName, say.briefAmount(amount))));
        }
    }

    /** Adds to a stake, or takes from it. Either pays out its rewards first. */
    void restake(String validator, Coin amount, boolean adding) {
        Address operator = Refusal.about(
                "The validator",
                () -> Address.inMessage(validator).requirePrefix(say.network().prefix() + "valoper"));
        if (stakes.validator(operator).isEmpty()) {
            throw new Refusal("The host has no validator " + operator + ".");
        }
        if (!amount.denom().equals(stakes.bondDenom()) || amount.isZero()) {
            throw new Refusal("Only an amount of " + stakes.bondDenom() + " can be staked there, not " + amount + ".");
        }
        BigInteger now = stakeWith(operator.toString());
        if (!adding && now.compareTo(amount.amount()) < 0) {
            throw new Refusal("The interchain account has %s staked with %s, and this takes %s."
                    .formatted(
                            now.signum() == 0 ? "nothing" : "only " + say.amount(new Coin(amount.denom(), now)),
                            operator,
                            say.amount(amount)));
        }
        collect(operator.toString());
        staked.put(operator.toString(), adding ? now.add(amount.amount()) : now.subtract(amount.amount()));
    }

    void claim(String validator) {
        String operator = validator.toLowerCase(Locale.ROOT);
        if (stakeWith(operator).signum() == 0) {
            throw new Refusal(
                    "The interchain account has nothing staked with " + validator + ", so it has no rewards there.");
        }
        collect(operator);
    }

    void payRewardsTo(Address recipient) {
        payee = recipient::toString;
    }

    long unbondingsFrom(String validator) {
        return stakes.unbonding(account).stream()
                .filter(leaving -> leaving.validator().operator().toString().equalsIgnoreCase(validator))
                .count();
    }

    List<Effects.Transfer> transfers() {
        return List.copyOf(transfers);
    }

    List<Effects.Balance> changes() {
        return balances.entrySet().stream()
                .filter(after -> !after.getValue().equals(before.amountOf(after.getKey())))
                .map(after -> change(
                        new Coin(after.getKey(), before.amountOf(after.getKey())),
                        new Coin(after.getKey(), after.getValue())))
                .toList();
    }

    private Effects.Balance change(Coin was, Coin will) {
        return new Effects.Balance(
                account,
                was.denom(),
                was.amount(),
                will.amount(),
                new Effects.Change(say.labels().brief(account), say.briefAmount(was), say.briefAmount(will)));
    }

    private BigInteger stakeWith(String operator) {
        if (!stakesAreRead) {
            for (Stake stake : stakes.of(account)) {
                staked.put(
                        stake.validator().operator().toString(), stake.staked().amount());
                rewards.put(stake.validator().operator().toString(), stake.rewards());
            }
            stakesAreRead = true;
        }
        return staked.getOrDefault(operator, BigInteger.ZERO);
    }

    private void collect(String operator) {
        Coins due = Objects.requireNonNullElse(rewards.remove(operator), Coins.NONE);
        if (!due.isEmpty() && payee.get().equals(account.toString())) {
            due.list().forEach(coin -> balances.merge(coin.denom(), coin.amount(), BigInteger::add));
        }
    }
}
