package org.caucus.engine.core;

import java.util.List;
import java.util.function.Consumer;

/** A part of the chain with its own state, messages and queries. */
public interface ChainModule {

    String name();

    /** Names the messages, queries and alarms that the module handles, if it has any. */
    default void register(Router router) {}

    /**
     * The steps that bring the module's state up to date, its genesis being the first. The sandbox stores how many it
     * has had, so a released step never changes: add one.
     */
    default List<Consumer<Context>> upgrades() {
        return List.of(emptyGenesis -> {});
    }
}
