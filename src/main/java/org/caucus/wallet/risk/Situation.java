package org.caucus.wallet.risk;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coin;
import org.caucus.protocol.json.OmittedIfNull;
import org.caucus.protocol.membership.Member;
import org.caucus.protocol.vote.Settings;
import org.caucus.wallet.account.Charter;
import org.caucus.wallet.account.Constitution;
import org.jspecify.annotations.Nullable;

/**
 * What the risk rules need to know of an account.
 *
 * @param admins of its Wallet; none where the Vote contract holds the funds itself
 * @param balances also of the cw20 tokens that are about to be spent or asked as a deposit
 */
public record Situation(
        Address wallet,
        Address vote,
        @Nullable Address membership,
        List<Member> members,
        Settings settings,
        List<Address> admins,
        List<Coin> balances,
        @OmittedIfNull @Nullable Charter charter) {

    public Situation(
            Address wallet,
            Address vote,
            @Nullable Address membership,
            List<Member> members,
            Settings settings,
            List<Address> admins,
            List<Coin> balances) {
        this(wallet, vote, membership, members, settings, admins, balances, null);
    }

    public Constitution constitution() {
        return new Constitution(members, settings, charter);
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
