package org.caucus.wallet.account;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.daodao.ModuleConfig;
import org.caucus.protocol.daodao.SubmissionPolicy;
import org.caucus.protocol.json.OmittedIfNull;
import org.caucus.protocol.membership.Member;
import org.caucus.protocol.vote.Choice;
import org.caucus.protocol.vote.Deposit;
import org.caucus.protocol.vote.Settings;
import org.caucus.protocol.vote.Tally;
import org.caucus.protocol.vote.Threshold;
import org.caucus.wallet.review.Labels;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.words.Fact;
import org.caucus.wallet.words.Phrases;
import org.caucus.wallet.words.SettingsWords;
import org.caucus.wallet.words.Thresholds;
import org.jspecify.annotations.Nullable;

/**
 * Who decides for an account, and by what rules.
 *
 * @param members only those that were asked about, unless it {@link #listsAll}
 * @param charter the whole rules of a DAO DAO DAO, of which the settings say a part
 */
public record Constitution(
        List<Member> members,
        Settings settings,
        @OmittedIfNull @Nullable Charter charter) {

    public Constitution {
        members = List.copyOf(members);
    }

    public Constitution(List<Member> members, Settings settings) {
        this(members, settings, null);
    }

    static Constitution of(List<Member> members, Charter charter) {
        return new Constitution(members, charter.settings(), charter);
    }

    public boolean listsAll() {
        return charter == null || charter.totalPower() == null;
    }

    public Uint64 totalWeight() {
        return Optional.ofNullable(charter).map(Charter::totalPower).orElseGet(() -> Member.totalWeight(members));
    }

    /** The power of those who are not among the members that it lists. */
    public Uint64 unlistedWeight() {
        Uint64 listed = Member.totalWeight(members);
        return listed.reaches(totalWeight()) ? Uint64.ZERO : totalWeight().minus(listed);
    }

    /** The contract that takes the proposals of a Vote contract, and their deposits. */
    public Address entrance(Address vote) {
        return Optional.ofNullable(charter).map(Charter::prePropose).orElse(vote);
    }

    public boolean letsPropose(Address proposer) {
        return charter == null
                ? weightOf(proposer).isPresent() || settings.openProposalSubmission()
                : charter.submissionPolicy()
                        .admits(
                                proposer,
                                !weightOf(proposer).orElse(Uint64.ZERO).isZero());
    }

    /** Whether it is members, and nobody else, who may propose. */
    public boolean isForMembersOnly() {
        return charter == null
                ? !settings.openProposalSubmission()
                : charter.submissionPolicy().equals(SubmissionPolicy.MEMBERS);
    }

    /** Whether a proposal starts with its proposer's yes. */
    public boolean countsProposer() {
        return charter == null;
    }

    /** Where only members execute, cw3 asks who is one now, and DAO DAO who could vote on the proposal. */
    public boolean letsExecute(Address executor, Optional<Uint64> weightThen) {
        return settings.letsExecute(
                executor,
                () -> charter == null
                        ? weightOf(executor).isPresent()
                        : !weightThen.orElse(Uint64.ZERO).isZero());
    }

    /** Every rule, a line for each. */
    public List<Fact> describe(Function<Address, String> name, Function<Deposit, String> amount) {
        return charter == null ? SettingsWords.of(settings, amount) : new CharterWords(name, amount).of(charter);
    }

    /** When a deposit comes back, if not as cw3 has it. */
    public Optional<String> ownRefundTerms() {
        return Optional.ofNullable(charter).map(Charter::deposit).map(due -> CharterWords.of(due.refundPolicy()));
    }

    /** With a proposal module's settings replaced, if it has one. */
    public Constitution with(ModuleConfig config) {
        return charter == null ? this : of(members, charter.with(config));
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
        return new Constitution(List.copyOf(result.values()), settings, charter);
    }

    /** Whether so much yes passes a proposal by its deadline, if nobody else votes. */
    public boolean passes(Uint64 yes) {
        return settings.threshold().passes(Tally.EMPTY.plus(Choice.YES, yes), totalWeight(), true);
    }

    public String explanation() {
        if (charter != null) {
            return CharterWords.explain(charter.config(), totalWeight());
        }
        return members.isEmpty()
                ? "Nobody has a vote. A proposal needs " + Thresholds.describe(settings.threshold()) + "."
                : Thresholds.explain(settings.threshold(), members);
    }

    /** Why an account must not have this constitution: the chain would refuse it, or no proposal could pass again. */
    public Optional<String> fault() {
        if (!listsAll()) {
            return Optional.empty();
        }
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
        if (charter != null) {
            return passes(totalWeight())
                    ? Optional.empty()
                    : Optional.of("The threshold is more than the members' " + Phrases.count(total, "vote")
                            + ", so no proposal could ever pass.");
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
        String who = alone.size() > 1 && listsAll() && alone.size() == members.size()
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
