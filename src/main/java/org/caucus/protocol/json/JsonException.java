package org.caucus.protocol.json;

/** JSON that is malformed or not of the expected shape. The message names the cause and the place. */
public final class JsonException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    JsonException(String message) {
        super(message);
    }
}
