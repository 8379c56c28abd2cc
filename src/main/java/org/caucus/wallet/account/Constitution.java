package org.caucus.wallet.account;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.membership.Member;
import org.caucus.protocol.vote.Choice;
import org.caucus.protocol.vote.Settings;
import org.caucus.protocol.vote.Tally;
import org.caucus.protocol.vote.Threshold;
import org.caucus.wallet.review.Labels;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.words.Phrases;
import org.caucus.wallet.words.Thresholds;

/** Who decides for an account, and by what rules. */
public record Constitution(List<Member> members, Settings settings) {

    public Constitution {
        members = List.copyOf(members);
    }

    public Uint64 totalWeight() {
        return Member.totalWeight(members);
    }

    /** Nothing for a non-member. */
    public Optional<Uint64> weightOf(Address address) {
        return members.stream()
                .filter(member -> member.addr().equals(address))
                .map(Member::weight)
                .findFirst();
    }

    /** With the given members added or reweighted, and then the given ones removed. */
    public Constitution withMembers(List<Member> add, List<Address> remove) {
        Map<Address, Member> result = new LinkedHashMap<>();
        Stream.concat(members.stream(), add.stream()).forEach(member -> result.put(member.addr(), member));
        remove.forEach(result::remove);
        return new Constitution(List.copyOf(result.values()), settings);
    }

    /** Whether so much yes passes a proposal by its deadline, if nobody else votes. */
    public boolean passes(Uint64 yes) {
        return settings.threshold().passes(Tally.EMPTY.plus(Choice.YES, yes), totalWeight(), true);
    }

    public String explanation() {
        return members.isEmpty()
                ? "Nobody has a vote. A proposal needs " + Thresholds.describe(settings.threshold()) + "."
                : Thresholds.explain(settings.threshold(), members);
    }

    /** Why an account must not have this constitution: the chain would refuse it, or no proposal could pass again. */
    public Optional<String> fault() {
        Set<Address> seen = new HashSet<>();
        BigInteger total = BigInteger.ZERO;
        for (Member member : members) {
            if (!seen.add(member.addr())) {
                return Optional.of(member.addr() + " is listed twice.");
            }
            total = total.add(member.weight().toBigInteger());
        }
        if (total.signum() == 0) {
            return Optional.of("At least one member must have a vote.");
        }
        if (total.bitLength() > Long.SIZE) {
            return Optional.of("The weights add up to more than a contract can count.");
        }
        return settings.threshold().fault(totalWeight()).map(contractsWords -> thresholdFault());
    }

    /** The members who can pass a proposal with no one else's vote. Under a quorum, that includes by ending it early. */
    public List<Address> soleDeciders() {
        Uint64 total = totalWeight();
        return members.stream()
                .filter(member -> !member.weight().isZero())
                .filter(member ->
                        settings.threshold().passes(Tally.EMPTY.plus(Choice.YES, member.weight()), total, true))
                .map(Member::addr)
                .toList();
    }

    public Optional<Note> soleDeciderWarning(Labels labels) {
        List<Address> alone = soleDeciders();
        if (alone.isEmpty()) {
            return Optional.empty();
        }
        String who = alone.size() > 1 && alone.size() == members.size()
                ? "Any one member"
                : (alone.size() > 1 ? "Each of " : "")
                        + Phrases.list(alone.stream().map(labels::brief).toList());
        return Optional.of(Note.warning(who + " can pass a proposal alone, and so spend everything."));
    }

    private String thresholdFault() {
        if (settings.threshold() instanceof Threshold.AbsoluteCount count) {
            return count.weight().isZero()
                    ? "The threshold must be at least 1 vote."
                    : "The threshold is %s and the members have %s in all, so no proposal could ever pass."
                            .formatted(Phrases.count(count.weight(), "vote"), totalWeight());
        }
        return shareFault(settings.threshold());
    }

    static String shareFault(Threshold threshold) {
        return threshold instanceof Threshold.ThresholdQuorum
                ? "The threshold must be from 50% to 100%, and the quorum above 0% and at most 100%."
                : "The threshold must be from 50% to 100%.";
    }
}
