package org.caucus.chain;

/** ABCI's verdict on a query or a transaction: code 0, or a module's error code with its text. */
public record Outcome(int code, String codespace, String log) {

    public static final Outcome OK = new Outcome(0, "", "");

    public boolean isOk() {
        return code == 0;
    }

    public boolean is(ErrorCode error) {
        return code == error.code() && codespace.equals(error.codespace());
    }
}
