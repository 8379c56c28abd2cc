package org.caucus.protocol.smart;

/** CW82's answer to {@code can_execute}. */
public record Permission(boolean canExecute) {}
