package org.caucus.wallet.risk;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.cw.Span;
import org.caucus.protocol.membership.Member;
import org.caucus.protocol.vote.ExecutorRule;
import org.caucus.protocol.vote.Settings;
import org.caucus.wallet.account.Constitution;
import org.caucus.wallet.decode.Vocabulary;
import org.caucus.wallet.review.Risk;

/** The ways in which a change can leave an account with no proposal that can be made, passed and executed. */
final class Lockouts {

    /** A contract counts time in 64 bits of nanoseconds, which end in the year 2554. */
    private static final Uint64 TOO_MANY_SECONDS =
            Uint64.of(Duration.ofDays(500 * 365).toSeconds());

    private static final Uint64 TOO_MANY_BLOCKS = Uint64.of(Long.MAX_VALUE);

    private final Situation today;
    private final Constitution constitution;
    private final Vocabulary say;

    Lockouts(Situation today, Constitution afterwards, Vocabulary say) {
        this.today = today;
        this.constitution = afterwards;
        this.say = say;
    }

    /** Why the account would be locked for certain. */
    Optional<String> cause() {
        return constitution
                .fault()
                .or(this::noReachableMajority)
                .or(this::noTimeToVote)
                .or(this::noExecutor)
                .or(this::noSuchDeposit);
    }

    /** What members can afford is their own affair, so a new deposit is measured against the account's balance. */
    Optional<Risk> steepDeposit() {
        return deposit(constitution.settings())
                .filter(due -> !deposit(today.settings()).equals(Optional.of(due)))
                .filter(due -> due.amount().compareTo(today.balance(due.denom())) > 0)
                .map(
                        due -> Risk.warning(
                                Risk.Code.LOCKOUT,
                                "Every proposal then takes a deposit of " + say.amount(due)
                                        + ", more than the account itself holds. If no member can put that down, the account is locked."));
    }

    /** The account's own contracts cast no ballot until a proposal has passed. */
    private Optional<String> noReachableMajority() {
        return constitution.passes(constitution.listsAll() ? Member.totalWeight(voters()) : constitution.totalWeight())
                        || constitution.totalWeight().isZero()
                ? Optional.empty()
                : Optional.of(
                        "The threshold would need the votes of the account's own contracts, which cannot cast any.");
    }

    private Optional<String> noTimeToVote() {
        Span period = constitution.settings().maxVotingPeriod();
        Uint64 length = period instanceof Span.Height height ? height.blocks() : ((Span.Time) period).seconds();
        if (length.reaches(period instanceof Span.Height ? TOO_MANY_BLOCKS : TOO_MANY_SECONDS)) {
            return Optional.of("The end of so long a voting period is more than a contract can count.");
        }
        return length.isBelow(Uint64.of(2))
                        && voters().stream().noneMatch(member -> constitution.passes(member.weight()))
                ? Optional.of("Every proposal would end before a second member could vote.")
                : Optional.empty();
    }

    private Optional<String> noExecutor() {
        return constitution.settings().executor() instanceof ExecutorRule.Only only
                        && say.parse(only.address())
                                .filter(executor ->
                                        executor.toString().equals(only.address()) && !today.isOwn(executor))
                                .isEmpty()
                ? Optional.of("Only \"" + only.address() + "\" could execute proposals, and nobody can sign as that.")
                : Optional.empty();
    }

    private Optional<String> noSuchDeposit() {
        return deposit(constitution.settings())
                .filter(due -> !Coin.isDenom(due.denom()))
                .map(due -> "Every proposal would take a deposit in \"" + due.denom() + "\", which cannot be a token.");
    }

    private List<Member> voters() {
        return constitution.members().stream()
                .filter(member -> !today.isOwn(member.addr()))
                .toList();
    }

    private Optional<Coin> deposit(Settings settings) {
        return settings.depositFor(true).map(say::coinOf);
    }
}
