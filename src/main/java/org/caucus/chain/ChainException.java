package org.caucus.chain;

/** The chain could not be asked. The message is fit to show. */
public final class ChainException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    public enum Reason {
        /** No node gave a usable answer. It may work later. */
        UNREACHABLE,
        /** The node works, but keeps no index of transactions. */
        NOT_INDEXED,
        /** The node works, but refused this request, or no longer has what it asks for. */
        DECLINED,
        /** Something on this computer is in the way. */
        LOCAL
    }

    private final Reason reason;
    private final String original;

    public ChainException(String message) {
        this(Reason.LOCAL, message, "");
    }

    public ChainException(String message, Throwable cause) {
        this(message);
        initCause(cause);
    }

    /**
     * A failure of a node.
     *
     * @param original the node's own words, or empty
     */
    public ChainException(Reason reason, String message, String original) {
        super(message);
        this.reason = reason;
        this.original = original;
    }

    public Reason reason() {
        return reason;
    }

    public String original() {
        return original;
    }
}
