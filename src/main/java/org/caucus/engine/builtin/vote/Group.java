package org.caucus.engine.builtin.vote;

import java.util.List;
import java.util.Optional;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Uint64;
import org.caucus.engine.builtin.Weights;
import org.caucus.engine.contract.Env;
import org.caucus.protocol.membership.Member;
import org.caucus.protocol.membership.MembershipQuery;
import org.caucus.protocol.nft.StakersInstantiate;
import org.jspecify.annotations.Nullable;

/** The Vote contract's questions to its cw4 group. */
record Group(Env env, Address address) {

    record Opening(Optional<Uint64> proposerWeight, Uint64 totalWeight) {}

    Uint64 totalWeight() {
        return env.ask(address, new MembershipQuery.TotalWeight(null)).weight();
    }

    /** Whether its members are stakers, who set their own weights. */
    boolean isOfStakers() {
        return stores(StakersInstantiate.KEY);
    }

    /** cw3 reads a group's total from its storage. One of stakers has none there before the first stake. */
    boolean exists() {
        return stores(Weights.TOTAL_KEY) || isOfStakers();
    }

    /**
     * What a proposal made now starts with. cw3 takes the present weights for this, and those at the start of the block
     * for later ballots. Stakers could use that gap to count a token twice, so theirs are all from the start of the block.
     */
    Opening opening(Address proposer) {
        Optional<Uint64> weight = weightNow(proposer);
        if (!isOfStakers()) {
            return new Opening(weight, totalWeight());
        }
        Uint64 height = Uint64.of(env.block().height());
        return new Opening(
                weight.flatMap(member -> weightAt(proposer, height)),
                env.ask(address, new MembershipQuery.TotalWeight(height)).weight());
    }

    /** Nothing for a non-member. */
    Optional<Uint64> weightNow(Address member) {
        return weight(new MembershipQuery.WeightOf(member, null));
    }

    Optional<Uint64> weightAt(Address member, Uint64 height) {
        return weight(new MembershipQuery.WeightOf(member, height));
    }

    List<Member> page(@Nullable Address after, @Nullable Uint64 limit) {
        return env.ask(address, new MembershipQuery.ListMembers(after, limit)).members();
    }

    private boolean stores(String key) {
        return env.querier().raw(address, Bytes.utf8(key)).isPresent();
    }

    private Optional<Uint64> weight(MembershipQuery.WeightOf query) {
        return Optional.ofNullable(env.ask(address, query).weight());
    }
}
