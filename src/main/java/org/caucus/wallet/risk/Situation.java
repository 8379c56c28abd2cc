package org.caucus.wallet.risk;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coin;
import org.caucus.protocol.json.OmittedIfNull;
import org.caucus.protocol.membership.Member;
import org.caucus.protocol.vote.Settings;
import org.caucus.wallet.account.Charter;
import org.caucus.wallet.account.Constitution;
import org.caucus.wallet.identity.Policy;
import org.jspecify.annotations.Nullable;

/**
 * What the risk rules need to know of an account.
 *
 * @param admins of its Wallet; none where the Vote contract holds the funds itself
 * @param balances also of the cw20 tokens that are about to be spent or asked as a deposit
 * @param policy what the user asks of its recipients and new members
 */
public record Situation(
        Address wallet,
        Address vote,
        @Nullable Address membership,
        List<Member> members,
        Settings settings,
        List<Address> admins,
        List<Coin> balances,
        @OmittedIfNull @Nullable Charter charter,
        @OmittedIfNull @Nullable Policy policy) {

    public Situation(
            Address wallet,
            Address vote,
            @Nullable Address membership,
            List<Member> members,
            Settings settings,
            List<Address> admins,
            List<Coin> balances,
            @Nullable Charter charter) {
        this(wallet, vote, membership, members, settings, admins, balances, charter, null);
    }

    public Constitution constitution() {
        return new Constitution(members, settings, charter);
    }

    /** The same under this policy, if there is one. */
    public Situation under(Optional<Policy> own) {
        return own.map(rule ->
                        new Situation(wallet, vote, membership, members, settings, admins, balances, charter, rule))
                .orElse(this);
    }

    boolean isOwn(Address contract) {
        return contract.equals(wallet) || contract.equals(vote) || contract.equals(membership);
    }

    /** Every address that belongs to it, with what it is. */
    Map<Address, String> addresses() {
        Map<Address, String> addresses = new HashMap<>();
        members.forEach(member -> addresses.put(member.addr(), "the member"));
        Stream.concat(Stream.of(wallet, vote), Stream.ofNullable(membership))
                .forEach(own -> addresses.put(own, "the account's contract"));
        return addresses;
    }

    BigInteger balance(String denom) {
        return balances.stream()
                .filter(coin -> coin.denom().equals(denom))
                .map(Coin::amount)
                .reduce(BigInteger.ZERO, BigInteger::add);
    }
}
