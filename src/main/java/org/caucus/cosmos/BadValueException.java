package org.caucus.cosmos;

/** Text or bytes that are not the value they should be. The message is a sentence fit to show to a user. */
public final class BadValueException extends IllegalArgumentException {

    private static final long serialVersionUID = 1L;

    public BadValueException(String message) {
        super(message);
    }
}
