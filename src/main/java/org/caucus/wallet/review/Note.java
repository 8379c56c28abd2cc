package org.caucus.wallet.review;

/** Something that the signer should know and that the actions do not say. */
public record Note(Note.Level level, String text) {

    public enum Level {
        INFO,
        WARNING
    }

    public static Note info(String text) {
        return new Note(Level.INFO, text);
    }

    public static Note warning(String text) {
        return new Note(Level.WARNING, text);
    }
}
