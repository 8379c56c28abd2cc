package org.caucus.wallet.proof;

import com.google.protobuf.ByteString;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.BlockInfo;
import org.caucus.cosmos.Bytes;
import org.caucus.protocol.light.LightBlock;
import org.caucus.protocol.light.Validators;
import org.caucus.wallet.words.Durations;
import org.caucus.wallet.words.Fact;
import org.caucus.wallet.words.SafeText;

/**
 * The validators of a chain that this machine believes, as of one block.
 *
 * @param validators protobuf's {@code ValidatorSet}
 * @param trustingSeconds how long after that block they can still be punished for a lie, with time to spare
 */
public record Pin(String chainId, BlockInfo block, ByteString validators, long trustingSeconds) {

    /** An offline machine's clock is set by hand. */
    private static final Duration CLOCK_DRIFT = Duration.ofHours(1);

    static Pin of(LightBlock block, Duration trustingPeriod) {
        return new Pin(
                block.chainId(), block.info(), block.validators().set().toByteString(), trustingPeriod.toSeconds());
    }

    public Duration trustingPeriod() {
        return Duration.ofSeconds(trustingSeconds);
    }

    public Instant expiry() {
        return block.time().plus(trustingPeriod());
    }

    public boolean hasExpired(Instant now) {
        return !expiry().isAfter(now);
    }

    /** As a block's header spells it. */
    public String validatorsHash() {
        return Bytes.upperHex(Validators.parse(validators).hash());
    }

    public List<Fact> facts(Instant now) {
        return Stream.concat(
                        origin().stream(),
                        Stream.of(
                                new Fact("Validators hash", groupedHash()),
                                new Fact(hasExpired(now) ? "Expired" : "Trusted until", Durations.moment(expiry()))))
                .toList();
    }

    /** In groups of eight, to be compared by eye. */
    public String groupedHash() {
        return validatorsHash().replaceAll("(.{8})(?=.)", "$1 ");
    }

    /** Which validators these are, but for their hash. */
    public List<Fact> origin() {
        return List.of(
                new Fact("Chain", SafeText.line(chainId)),
                new Fact("Block", block.height() + ", of " + Durations.moment(block.time())),
                new Fact(
                        "Validators",
                        Integer.toString(Validators.parse(validators).size())));
    }

    /**
     * Refuses a block that this pin does not bear out, by CometBFT's rules for skipping. It also takes a block before its
     * own, since requests travel in any order and an honest validator signs only what the chain had.
     */
    void requireTrusts(LightBlock signed, Instant now) {
        if (hasExpired(now)) {
            throw new BadValueException(
                    "The pin of %s expired at %s, and its validators may have left since. Pin the network again, or set this machine's clock right."
                            .formatted(SafeText.line(chainId), Durations.moment(expiry())));
        }
        of(signed, trustingPeriod()).requireCurrent(now);
        if (!signed.isVouchedForBy(Validators.parse(validators))) {
            throw new BadValueException(
                    "Those who signed the header hold no more than a third of the pinned validators' power. It is forged, or the set has changed too much since the pin.");
        }
    }

    /** Refuses a block that is too old to be trusted, or is yet to come. */
    void requireCurrent(Instant now) {
        String times = "The block is of %s, and this machine's clock says %s."
                .formatted(Durations.moment(block.time()), Durations.moment(now));
        if (hasExpired(now)) {
            throw new BadValueException(
                    times + " That is past the trusting period: export a new file, or set the clock right.");
        }
        if (block.time().isAfter(now.plus(CLOCK_DRIFT))) {
            throw new BadValueException(times + " Set the clock right.");
        }
    }

    boolean isBefore(LightBlock later) {
        return later.info().height() > block.height() && later.info().time().isAfter(block.time());
    }
}
