package org.caucus.wallet.proof;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.cw.Span;
import org.caucus.protocol.light.LightBlock;
import org.caucus.wallet.files.CaucusFile;
import org.caucus.wallet.files.SignedTransaction;
import org.caucus.wallet.files.SigningRequest;
import org.caucus.wallet.files.TrustFile;
import org.caucus.wallet.home.Document;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.words.Durations;
import org.caucus.wallet.words.Phrases;
import org.caucus.wallet.words.SafeText;

/** This home's pins, by chain id. A machine that only signs has no networks, so they belong to none. */
public final class Pins {

    public static final String COST_OF_UNPINNING =
            "Requests for that chain are then unverified, and a missing proof is no longer a risk.";

    /** Two thirds of the usual unbonding time. */
    private static final Duration USUAL_PERIOD = Duration.ofDays(14);

    private static final Duration LONGEST_PERIOD = Duration.ofDays(365);

    /**
     * A pin that waits for its user to compare the hash.
     *
     * @param unbonding what the file says of the chain's unbonding time
     */
    public record Offer(Pin pin, Optional<Duration> unbonding, Optional<Pin> replaces) {

        public Offer trustedFor(Duration period) {
            if (period.toSeconds() < 1 || period.compareTo(unbonding.orElse(LONGEST_PERIOD)) >= 0) {
                throw new BadValueException("A trusting period is above zero, and shorter than "
                        + unbonding
                                .map(time -> "the chain's unbonding time, " + Durations.describe(Span.of(time)))
                                .orElse("a year")
                        + ".");
            }
            return new Offer(
                    new Pin(pin.chainId(), pin.block(), pin.validators(), period.toSeconds()), unbonding, replaces);
        }

        /** Refuses unless the hash, however it is grouped, is the set's. */
        public void requireHash(String expected) {
            if (!expected.replaceAll("[\\s:-]|^0[xX]", "").equalsIgnoreCase(pin.validatorsHash())) {
                throw new Refusal("Nothing was pinned: the file's validators have the hash " + pin.validatorsHash()
                        + ", which is not the one given. Make sure that it is of block "
                        + pin.block().height() + "; if so, distrust the file.");
            }
        }

        public List<Note> notes() {
            return Stream.concat(
                            Stream.of(
                                    Note.warning(
                                            "Whoever made this file chose these validators. Compare the hash and the time with the validators_hash and the time of block "
                                                    + pin.block().height()
                                                    + " from a source that the online machine does not control, such as an explorer on your phone or another member's node.")),
                            replaces.stream()
                                    .map(
                                            old -> Note.warning(
                                                    "It replaces the pin at block "
                                                            + old.block().height()
                                                            + ". A forged request may ask for just that, so compare the hash as carefully as the first time.")))
                    .toList();
        }
    }

    private record Content(List<Pin> pins) {}

    private final Document<Content> document;
    private final Clock clock;

    public Pins(Path file, Clock clock) {
        this.document = new Document<>(file, "caucus-pins", Content.class, new Content(List.of()));
        this.clock = clock;
    }

    public Instant now() {
        return clock.instant();
    }

    public List<Pin> all() {
        return document.read().pins();
    }

    public Optional<Pin> of(String chainId) {
        return all().stream().filter(pin -> pin.chainId().equals(chainId)).findFirst();
    }

    /** What a trust file, or a request with a proof, would pin. */
    public Offer offer(CaucusFile file) {
        TrustFile trust = trustIn(file)
                .orElseThrow(
                        () -> new Refusal(
                                "This file holds no validators. Pin from a request for a vote or an execution on a real network, or from a trust file."));
        LightBlock block =
                Refusal.about("This file cannot be pinned", () -> trust.block().verify(trust.chainId()));
        Optional<Duration> unbonding = Optional.ofNullable(trust.block().unbondingSeconds())
                .filter(seconds -> seconds.isBelow(Uint64.of(LONGEST_PERIOD.toSeconds())))
                .map(seconds -> Duration.ofSeconds(seconds.bits()));
        Duration period = unbonding
                .map(time -> time.multipliedBy(2).dividedBy(3))
                .filter(time -> time.compareTo(USUAL_PERIOD) < 0)
                .orElse(USUAL_PERIOD);
        return new Offer(Pin.of(block, period), unbonding, of(trust.chainId()));
    }

    public Pin accept(Offer offer) {
        Pin pin = offer.pin();
        return Refusal.about("Nothing was pinned", () -> {
            pin.requireCurrent(now());
            document.update(content -> new Content(Stream.concat(without(content, pin.chainId()), Stream.of(pin))
                    .toList()));
            return pin;
        });
    }

    public Pin require(String chainId) {
        return of(chainId)
                .orElseThrow(() -> new Refusal("No chain with that id is pinned."
                        + (all().isEmpty()
                                ? ""
                                : " These are: "
                                        + SafeText.line(Phrases.list(
                                                all().stream().map(Pin::chainId).toList())) + ".")));
    }

    public void remove(Pin pin) {
        document.update(content -> new Content(without(content, pin.chainId()).toList()));
    }

    /** Moves the pin that has verified the block on to it, unless that pin has been replaced or is past it. */
    void advance(Pin verifier, LightBlock block) {
        if (verifier.isBefore(block)) {
            document.update(content -> new Content(content.pins().stream()
                    .map(pin -> pin.equals(verifier) ? Pin.of(block, pin.trustingPeriod()) : pin)
                    .toList()));
        }
    }

    private static Stream<Pin> without(Content content, String chainId) {
        return content.pins().stream().filter(pin -> !pin.chainId().equals(chainId));
    }

    private static Optional<TrustFile> trustIn(CaucusFile file) {
        if (file instanceof SignedTransaction signed) {
            return trustIn(signed.request());
        }
        if (file instanceof SigningRequest request) {
            return Refusal.about("This file cannot be pinned", request::evidence)
                    .map(evidence -> new TrustFile(request.chainId(), evidence.block()));
        }
        return file instanceof TrustFile trust ? Optional.of(trust) : Optional.empty();
    }
}
