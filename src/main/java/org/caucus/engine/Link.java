package org.caucus.engine;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.caucus.chain.ChainException;
import org.caucus.chain.ErrorCode;
import org.caucus.chain.Relayer;
import org.caucus.engine.core.ChainSpec;
import org.caucus.engine.core.Failure;
import org.caucus.engine.relay.Agenda;
import org.caucus.engine.relay.Step;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the two chains' clocks together, and relays between them.
 *
 * <p>A step is chosen and taken while both files are held, always the home chain's first, and it writes to only one of
 * them. So processes take turns, and one that is killed leaves no step half done.
 */
final class Link implements Relayer, AutoCloseable {

    /** Contracts that answer each acknowledgement with a packet would otherwise keep one call busy for ever. */
    private static final int MAX_STEPS_AT_ONCE = 1_000;

    private final Sandbox own;
    private final Path peerFile;
    private final Clock clock;
    private @Nullable Sandbox peer;

    Link(Sandbox own, Path peerFile, Clock clock) {
        this.own = own;
        this.peerFile = peerFile;
        this.clock = clock;
    }

    @Override
    public boolean isPaused() {
        return home().isRelayerPaused();
    }

    @Override
    public void setPaused(boolean paused) {
        home().setRelayerPaused(paused);
        if (!paused) {
            deliverAll();
        }
    }

    @Override
    public List<String> waiting() {
        return hasWork()
                ? holdingBoth(steps -> steps.stream().map(this::describe).toList())
                : List.of();
    }

    @Override
    public Optional<String> step() {
        return hasWork() ? holdingBoth(this::takeFirst) : Optional.empty();
    }

    @Override
    public List<String> deliverAll() {
        return Stream.generate(this::step)
                .limit(MAX_STEPS_AT_ONCE)
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow)
                .toList();
    }

    /** Aligns the clocks, and unless the relayer is paused, does what is due. */
    void runByItself() {
        try {
            if (hasWork() && !isPaused()) {
                deliverAll();
            }
        } catch (ChainException otherChainUnusable) {
            // This chain works without the other. What is due stays due, and asking the relayer names the problem.
        }
    }

    /** Only the home chain's clock is moved, and the host's follows. A process that dies in between loses nothing. */
    void advanceClock(Duration by) {
        home().advanceClock(by);
        runByItself();
    }

    private void alignClocks() {
        home().keepUpWith(host());
        host().keepUpWith(home());
    }

    /** A look that holds up nobody. The other chain's file is not even made until there is something for it. */
    private boolean hasWork() {
        if (!Files.exists(peerFile) && own.glance(Agenda::isSilent)) {
            return false;
        }
        alignClocks();
        return home().glance(one ->
                host().glance(other -> !Agenda.between(one, other).isEmpty()));
    }

    private <T> T holdingBoth(Function<List<Step>, T> work) {
        return home().hold(one -> host().hold(other -> work.apply(Agenda.between(one, other))));
    }

    /** As with a real relayer, a step that would fail is not sent. It stays due, and holds up no other. */
    private Optional<String> takeFirst(List<Step> steps) {
        for (Step step : steps) {
            if (refusalOf(() -> target(step).relay(step.target(), step.message()))
                    .isEmpty()) {
                return Optional.of(step.sentence());
            }
        }
        return Optional.empty();
    }

    private String describe(Step step) {
        return step.sentence()
                + refusalOf(() -> target(step).rehearse(step.target(), step.message()))
                        .map(failure -> failure.code() == ErrorCode.PACKET_OUT_OF_ORDER
                                ? " It waits for the packet before it."
                                : " The chain refuses: " + failure.log() + ".")
                        .orElse("");
    }

    private static Optional<Failure> refusalOf(Runnable step) {
        try {
            return Failure.as(ErrorCode.INVALID_REQUEST, () -> {
                step.run();
                return Optional.empty();
            });
        } catch (Failure failure) {
            return Optional.of(failure);
        }
    }

    private Sandbox target(Step step) {
        return chain(step.target().state().chain());
    }

    private Sandbox home() {
        return chain(ChainSpec.HOME);
    }

    private Sandbox host() {
        return chain(ChainSpec.HOST);
    }

    private synchronized Sandbox chain(ChainSpec spec) {
        if (own.spec().equals(spec)) {
            return own;
        }
        if (peer == null) {
            peer = Sandbox.open(peerFile, spec, clock);
        }
        return peer;
    }

    private synchronized Optional<Sandbox> peerIfOpen() {
        return Optional.ofNullable(peer);
    }

    /** Not synchronized: closing waits for a step under way, which needs this monitor to finish. */
    @Override
    public void close() {
        peerIfOpen().ifPresent(Sandbox::close);
    }
}
