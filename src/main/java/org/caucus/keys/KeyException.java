package org.caucus.keys;

/** Why a key, a phrase or a file of keys cannot be used. The message is a sentence fit to show. */
public final class KeyException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    public enum Reason {
        WRONG_PASSWORD,
        DAMAGED,
        UNKNOWN_FORMAT,
        /** The keystore must be unlocked first. */
        LOCKED,
        /** What was typed or asked for is wrong. */
        INVALID
    }

    private final Reason reason;

    /** Takes no cause, since a library's message may quote what it failed to read. */
    public KeyException(Reason reason, String message) {
        super(message);
        this.reason = reason;
    }

    public static KeyException invalid(String message) {
        return new KeyException(Reason.INVALID, message);
    }

    public static KeyException locked() {
        return new KeyException(Reason.LOCKED, "The keystore is locked. Enter its password.");
    }

    public static KeyException wrongPassword(String what) {
        return new KeyException(Reason.WRONG_PASSWORD, "The password is wrong for " + what + ".");
    }

    /** For another program's file, which has no checksum over all that the password protects. */
    public static KeyException wrongPasswordOrAltered(String what) {
        return wrongPassword(what).advising("If you are sure of it, the file was altered: export it again.");
    }

    public static KeyException damaged(String what, String symptom) {
        return new KeyException(Reason.DAMAGED, capitalised(what) + " is damaged: " + symptom + ".");
    }

    public static KeyException unknownFormat(String what, String explanation) {
        return new KeyException(
                Reason.UNKNOWN_FORMAT, capitalised(what) + " is in an unknown format: " + explanation + ".");
    }

    /** The same failure, with a sentence on what to do about it. */
    public KeyException advising(String advice) {
        return new KeyException(reason, getMessage() + " " + advice);
    }

    public Reason reason() {
        return reason;
    }

    private static String capitalised(String text) {
        return Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }
}
