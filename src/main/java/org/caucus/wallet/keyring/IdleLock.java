package org.caucus.wallet.keyring;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.caucus.keys.store.MasterKey;
import org.jspecify.annotations.Nullable;

/** Holds the master key until it is locked, or until the user has done nothing for too long. */
final class IdleLock {

    private final Clock clock;
    private @Nullable MasterKey key;
    private Duration patience = Duration.ZERO;
    private Instant lastActive = Instant.EPOCH;

    IdleLock(Clock clock) {
        this.clock = clock;
    }

    synchronized void hold(MasterKey unlocked, Duration allowedIdle) {
        lock();
        key = unlocked;
        patience = allowedIdle;
        lastActive = clock.instant();
    }

    synchronized void lock() {
        if (key != null) {
            key.close();
            key = null;
        }
    }

    /** The key, unless it is locked or has just been locked for idleness. */
    synchronized Optional<MasterKey> key() {
        if (!clock.instant().isBefore(lastActive.plus(patience))) {
            lock();
        }
        return Optional.ofNullable(key);
    }

    /** Starts the idle time anew. It does not undo a lock that is already due. */
    synchronized void touch() {
        if (key().isPresent()) {
            lastActive = clock.instant();
        }
    }
}
