package org.caucus.protocol.json;

/** Implemented by a contract's query to name the type of its answer. */
@SuppressWarnings("UnusedTypeParameter") // Json reads it by reflection.
public interface AnsweredBy<R> {}
