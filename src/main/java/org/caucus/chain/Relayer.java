package org.caucus.chain;

import java.util.List;
import java.util.Optional;

/**
 * Carries handshakes, packets and their answers between the two sandbox chains. Each step is one transaction, and is
 * named by a sentence.
 */
public interface Relayer {

    boolean isPaused();

    /** Unless it is paused, the relayer takes every step as soon as it can. This holds for all who share the sandbox. */
    void setPaused(boolean paused);

    /** The steps that are due, in the order that they will be tried. One that a chain refuses also says why. */
    List<String> waiting();

    /** Takes the first step that succeeds, paused or not. */
    Optional<String> step();

    /** Takes steps until none succeeds, paused or not. */
    List<String> deliverAll();
}
