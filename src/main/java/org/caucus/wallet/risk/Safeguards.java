package org.caucus.wallet.risk;

import java.math.BigInteger;
import java.time.Duration;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.cw.Span;
import org.caucus.protocol.daodao.ModuleConfig;
import org.caucus.protocol.daodao.Veto;
import org.caucus.wallet.account.Charter;
import org.caucus.wallet.account.CharterWords;
import org.caucus.wallet.account.Constitution;
import org.caucus.wallet.decode.Vocabulary;
import org.caucus.wallet.review.Risk;
import org.caucus.wallet.words.Durations;
import org.caucus.wallet.words.Phrases;

/** The risks of changing what a DAO DAO DAO has beyond a multisig: its vetoer, and the delays that give time to object. */
record Safeguards(ModuleConfig before, ModuleConfig after, Vocabulary say) {

    private static final Duration LONGEST_DELAY = Duration.ofDays(90);

    static Stream<Risk> in(Forecast forecast, Vocabulary say) {
        Charter was = forecast.today().charter();
        Charter will = forecast.constitution().charter();
        if (was == null || will == null) {
            return Stream.empty();
        }
        Safeguards change = new Safeguards(was.config(), will.config(), say);
        return Stream.of(
                        change.vetoer(),
                        change.delay(),
                        lowerBar(forecast),
                        shortened(
                                "the minimum voting period",
                                Optional.ofNullable(was.config().minVotingPeriod()),
                                Optional.ofNullable(will.config().minVotingPeriod())),
                        shortened("the time for a veto", timelock(was.config()), timelock(will.config())))
                .flatMap(Optional::stream);
    }

    private Optional<Risk> vetoer() {
        Veto old = before.veto();
        Veto veto = after.veto();
        if (veto == null) {
            return Optional.ofNullable(old)
                    .map(gone -> Risk.severe(
                            Risk.Code.ADMIN_CHANGE,
                            say.address(gone.vetoer()) + " can then no longer veto proposals."));
        }
        return veto.equals(old)
                ? Optional.empty()
                : Optional.of(Risk.severe(
                        Risk.Code.ADMIN_CHANGE,
                        say.address(veto.vetoer()) + " can then veto every proposal, even one to undo this, "
                                + CharterWords.reach(veto) + "."));
    }

    private Optional<Risk> delay() {
        return Optional.of(leastWait(after))
                .filter(wait -> wait.compareTo(LONGEST_DELAY) > 0 && wait.compareTo(leastWait(before)) > 0)
                .map(wait -> Risk.severe(
                        Risk.Code.LOCKOUT,
                        "No proposal could then run for " + Durations.roughly(wait)
                                + " after it is made, not even one to undo this."));
    }

    /** Ballots that can be changed count only at the deadline, and the time for a veto begins there. */
    private static Duration leastWait(ModuleConfig config) {
        return config.allowRevoting() || config.veto() != null
                ? Deadlines.length(config.maxVotingPeriod())
                        .plus(timelock(config).map(Deadlines::length).orElse(Duration.ZERO))
                : Optional.ofNullable(config.minVotingPeriod())
                        .map(Deadlines::length)
                        .orElse(Duration.ZERO);
    }

    /** Where the voters cannot be listed, nothing tells whether one of them would reach a lower bar alone. */
    private static Optional<Risk> lowerBar(Forecast forecast) {
        Constitution was = forecast.today().constitution();
        BigInteger least = leastYes(forecast.constitution());
        return was.listsAll() || least.compareTo(leastYes(was)) >= 0
                ? Optional.empty()
                : Optional.of(Risk.severe(
                        Risk.Code.SINGLE_SIGNER,
                        "Afterwards %s of %s can pass a proposal, where it takes %s today. Caucus cannot tell whether anyone has so many alone."
                                .formatted(least, Phrases.count(was.totalWeight(), "vote"), leastYes(was))));
    }

    private static BigInteger leastYes(Constitution constitution) {
        BigInteger low = BigInteger.ONE;
        BigInteger high = constitution.totalWeight().toBigInteger();
        while (low.compareTo(high) < 0) {
            BigInteger middle = low.add(high).shiftRight(1);
            if (constitution.passes(Uint64.of(middle))) {
                high = middle;
            } else {
                low = middle.add(BigInteger.ONE);
            }
        }
        return low;
    }

    private static Optional<Span> timelock(ModuleConfig config) {
        return Optional.ofNullable(config.veto()).map(Veto::timelockDuration);
    }

    private static Optional<Risk> shortened(String what, Optional<Span> was, Optional<Span> will) {
        return was.filter(
                        old -> will.map(Deadlines::length).orElse(Duration.ZERO).compareTo(Deadlines.length(old)) < 0)
                .map(old -> Risk.warning(
                        Risk.Code.SHORTENED_VOTE,
                        "It shortens %s of later proposals from %s to %s."
                                .formatted(
                                        what,
                                        Durations.describe(old),
                                        will.map(Durations::describe).orElse("nothing"))));
    }
}
