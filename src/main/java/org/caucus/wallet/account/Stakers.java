package org.caucus.wallet.account;

import java.math.BigInteger;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.caucus.cosmos.Address;
import org.caucus.protocol.membership.Member;
import org.caucus.protocol.nft.StakingQuery;
import org.caucus.wallet.account.Restrictions.Feature;
import org.caucus.wallet.network.ContractKind;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.network.Question;
import org.caucus.wallet.problem.Refusal;

/** Who has what staked in a contract. */
public record Stakers(Node node, StakingContract terms) {

    /** Nothing if the address does not answer as a staking contract. */
    public static Optional<Stakers> in(Node node, Address contract) {
        try {
            return Optional.of(new Stakers(node, StakingContract.read(node, contract)));
        } catch (Refusal ofAnotherKind) {
            return Optional.empty();
        }
    }

    /**
     * The staker of each of these tokens that is staked. The contract answers only for a given address, so this takes a
     * group that lists the stakers, and can say that none is staked only if their stakes add up to the contract's total.
     */
    public Optional<Map<String, Address>> stakersOf(List<String> ids) {
        Map<String, Address> stakers = new TreeMap<>();
        for (Address group : groups()) {
            List<Member> members = new Group(node, group).members();
            List<StakingQuery.TokenIds> stakes = node.askAll(members.stream()
                    .map(member ->
                            Question.smart(terms.address(), new StakingQuery.StakedNfts(member.addr(), null, null)))
                    .toList());
            IntStream.range(0, members.size())
                    .forEach(index -> stakes.get(index)
                            .ids()
                            .forEach(id -> stakers.put(id, members.get(index).addr())));
        }
        boolean whole = BigInteger.valueOf(stakers.size()).equals(terms.staked());
        stakers.keySet().retainAll(Set.copyOf(ids));
        return Optional.of(stakers).filter(found -> whole || !found.isEmpty());
    }

    /** What an account whose members they are cannot do. */
    Restrictions restrictions() {
        Map<Feature, String> reasons = new EnumMap<>(Feature.class);
        reasons.put(
                Feature.CHANGING_MEMBERS,
                "The members are those who have staked NFTs, so no proposal can change them.");
        reasons.put(Feature.OPEN_SUBMISSION, StakerKit.ONLY_STAKERS_PROPOSE);
        terms.whyInactive()
                .or(() -> Optional.of("Nobody has staked an NFT, so nobody can propose.")
                        .filter(reason -> terms.staked().signum() == 0))
                .ifPresent(reason -> reasons.put(Feature.PROPOSING, reason));
        return new Restrictions(reasons);
    }

    /** The groups that follow this contract's stakes. */
    public List<Address> groups() {
        return terms.hooks().stream()
                .filter(hook -> ContractKind.STAKERS.isAt(node, hook)
                        && StakingContract.behind(node, hook).equals(Optional.of(terms.address())))
                .toList();
    }
}
