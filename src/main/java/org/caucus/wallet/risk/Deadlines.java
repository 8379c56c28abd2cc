package org.caucus.wallet.risk;

import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.cosmos.BlockInfo;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.cw.Expiration;
import org.caucus.protocol.cw.Span;
import org.caucus.protocol.vote.Status;
import org.caucus.protocol.vote.Threshold;
import org.caucus.wallet.decode.Agenda;
import org.caucus.wallet.decode.CitedProposal;
import org.caucus.wallet.decode.Deed;
import org.caucus.wallet.review.Risk;
import org.caucus.wallet.words.Durations;

/** The risks of time: a vote that ends too soon, and a transfer or a credential that runs out before it can be used. */
record Deadlines(List<Situation> accounts, BlockInfo now) {

    /** Only for setting blocks against time. Chains take from one second to this. */
    private static final Duration SLOW_BLOCK = Duration.ofSeconds(6);

    /** Someone must still execute the proposal, and a relayer carry the packet. */
    private static final Duration TO_DELIVER = Duration.ofHours(1);

    private static final BigInteger FOREVER =
            BigInteger.valueOf(Duration.ofDays(365_000).toSeconds());

    Stream<Risk> in(Agenda agenda) {
        Stream<Agenda.Motion> motions = Stream.concat(
                agenda.motion().stream(),
                agenda.all(Deed.Executing.class).map(executing -> Agenda.Motion.of(executing.proposal())));
        return Stream.of(
                        motions.flatMap(motion -> shortened(motion).stream()),
                        agenda.all(Deed.Departure.class)
                                .flatMap(departure -> expiring(departure.timeout(), agenda.motion()).stream()),
                        agenda.all(Deed.Presenting.class)
                                .flatMap(shown -> agenda.motion().flatMap(motion -> expiring(shown, motion)).stream()))
                .flatMap(risks -> risks);
    }

    static Optional<Risk> shorterPeriod(Forecast forecast) {
        Span before = forecast.today().settings().maxVotingPeriod();
        Span after = forecast.constitution().settings().maxVotingPeriod();
        return length(after).compareTo(length(before)) < 0
                ? Optional.of(Risk.warning(
                        Risk.Code.SHORTENED_VOTE,
                        "It shortens the voting period of later proposals from %s to %s."
                                .formatted(Durations.describe(before), Durations.describe(after))))
                : Optional.empty();
    }

    /** Under a quorum, the few who have voted when the time is up decide; otherwise haste can only make it fail. */
    private Optional<Risk> shortened(Agenda.Motion motion) {
        return accountOf(motion).flatMap(account -> {
            Span usual = account.settings().maxVotingPeriod();
            boolean quorum = motion.made()
                            .map(made -> made.stored().threshold())
                            .orElse(account.settings().threshold())
                    instanceof Threshold.ThresholdQuorum;
            Optional<Span> allowed = motion.ends().flatMap(end -> allowed(motion, end));
            if (quorum && allowed.isEmpty() && motion.made().isPresent()) {
                return Optional.of(
                        Risk.warning(
                                Risk.Code.SHORTENED_VOTE,
                                "The node no longer has the block in which this was proposed, so Caucus cannot tell whether its voting period was cut short."));
            }
            return allowed.filter(given -> given.getClass() == usual.getClass()
                            && length(given).compareTo(length(usual)) < 0)
                    .map(given -> new Risk(
                            Risk.Code.SHORTENED_VOTE,
                            quorum ? Risk.Severity.SEVERE : Risk.Severity.WARNING,
                            "Its voting period is %s, and the account's is %s.%s"
                                    .formatted(
                                            Durations.describe(given),
                                            Durations.describe(usual),
                                            quorum ? " Those who vote in that time decide it for all." : "")));
        });
    }

    /** From the proposal's start to its end; nothing if there is no end or the start is not known. */
    private Optional<Span> allowed(Agenda.Motion motion, Expiration end) {
        if (end instanceof Expiration.AtHeight at) {
            Uint64 start =
                    motion.made().map(made -> made.stored().startHeight()).orElse(Uint64.of(now.height()));
            return Optional.of(new Span.Height(
                    at.height().isBelow(start) ? Uint64.ZERO : at.height().minus(start)));
        }
        Optional<Instant> start =
                motion.made().isPresent() ? motion.made().map(CitedProposal::startedAt) : Optional.of(now.time());
        return end instanceof Expiration.AtTime at
                ? start.map(from -> Span.of(Collections.max(
                        List.of(Duration.ZERO, Duration.between(from, at.time().toInstant())))))
                : Optional.empty();
    }

    private Optional<Risk> expiring(CosmosMsg.Ibc.Timeout timeout, Optional<Agenda.Motion> motion) {
        if (timeout.block() != null || timeout.timestamp() == null) {
            return Optional.of(
                    Risk.warning(
                            Risk.Code.EXPIRING_TIMEOUT,
                            timeout.block() == null
                                    ? "A transfer has no timeout, so the chain will refuse it."
                                    : "A transfer times out at a block of the other chain. Caucus cannot tell whether that comes before it is sent."));
        }
        Instant limit = timeout.timestamp().toInstant();
        Optional<Instant> decided = motion.flatMap(this::endOfVoting);
        if (!limit.isBefore(decided.orElse(now.time()).plus(TO_DELIVER))) {
            return Optional.empty();
        }
        String when = decided.map(end -> ", and the voting may last until " + Durations.moment(end))
                .orElse(", within the hour");
        return Optional.of(Risk.warning(
                Risk.Code.EXPIRING_TIMEOUT,
                limit.isAfter(now.time())
                        ? "A transfer times out on " + Durations.moment(limit) + when
                                + ". After its timeout it cannot be sent."
                        : "A transfer timed out on " + Durations.moment(limit) + ", so it cannot be sent."));
    }

    /** The verifier sees a proposal's credential only when that is executed. */
    private Optional<Risk> expiring(Deed.Presenting credential, Agenda.Motion motion) {
        Optional<Instant> decided = endOfVoting(motion);
        String end = Durations.moment(credential.end());
        String voting = decided.map(last -> ", and the voting may last until " + Durations.moment(last))
                .orElse("");
        return instant(credential.end())
                .filter(limit -> limit.isBefore(decided.orElse(now.time()).plus(TO_DELIVER)))
                .map(limit -> Risk.warning(
                        Risk.Code.EXPIRING_CREDENTIAL,
                        credential.end().hasPassed(now)
                                ? "A credential in it expired at " + end + "."
                                : "A credential in it expires at " + end + voting
                                        + ". It must still be valid when the proposal is executed."));
    }

    /** Nothing once it is decided. */
    private Optional<Instant> endOfVoting(Agenda.Motion motion) {
        if (motion.made().filter(made -> made.statusAt(now) != Status.OPEN).isPresent()) {
            return Optional.empty();
        }
        Optional<Instant> asked = motion.ends().flatMap(this::instant);
        Optional<Instant> latest = accountOf(motion)
                .filter(account -> motion.made().isEmpty())
                .map(account -> now.time().plus(length(account.settings().maxVotingPeriod())));
        return Stream.concat(asked.stream(), latest.stream()).min(Comparator.naturalOrder());
    }

    private Optional<Instant> instant(Expiration end) {
        if (end instanceof Expiration.AtHeight at) {
            Uint64 left = end.hasPassed(now) ? Uint64.ZERO : at.height().minus(Uint64.of(now.height()));
            return Optional.of(now.time().plus(length(new Span.Height(left))));
        }
        return end instanceof Expiration.AtTime at ? Optional.of(at.time().toInstant()) : Optional.empty();
    }

    private Optional<Situation> accountOf(Agenda.Motion motion) {
        return accounts.stream()
                .filter(account -> account.vote().equals(motion.vote()))
                .findFirst();
    }

    static Duration length(Span span) {
        BigInteger seconds = span instanceof Span.Time time
                ? time.seconds().toBigInteger()
                : ((Span.Height) span).blocks().toBigInteger().multiply(BigInteger.valueOf(SLOW_BLOCK.toSeconds()));
        return Duration.ofSeconds(seconds.min(FOREVER).longValue());
    }
}
