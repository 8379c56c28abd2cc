package org.caucus.keys;

import java.util.Arrays;

/** A password, a passphrase or a typed key: text that can be wiped, and that never prints. */
public final class Secret implements AutoCloseable {

    private final char[] chars;

    /** Takes over the array. */
    public Secret(char[] chars) {
        this.chars = chars;
    }

    public static Secret of(String text) {
        return new Secret(text.toCharArray());
    }

    public int length() {
        return chars.length;
    }

    public boolean isEmpty() {
        return chars.length == 0;
    }

    public boolean matches(Secret other) {
        return Arrays.equals(chars, other.chars);
    }

    /** For libraries that take nothing but a string, which cannot be wiped. */
    public String reveal() {
        return new String(chars);
    }

    @Override
    public void close() {
        Arrays.fill(chars, '\0');
    }

    @Override
    public String toString() {
        return "(secret)";
    }
}
