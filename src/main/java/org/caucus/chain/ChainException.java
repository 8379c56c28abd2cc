package org.caucus.chain;

/** The chain could not be asked: its node is away or its storage is unreadable. The message is fit to show. */
public final class ChainException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    public ChainException(String message) {
        super(message);
    }

    public ChainException(String message, Throwable cause) {
        super(message, cause);
    }
}
