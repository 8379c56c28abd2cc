package org.caucus.chain;

import java.time.Duration;

/** Waits between tries. Tests give one that only notes the wait. */
public interface Sleeper {

    Sleeper REAL = duration -> Thread.sleep(duration.toMillis());

    void sleep(Duration duration) throws InterruptedException;
}
