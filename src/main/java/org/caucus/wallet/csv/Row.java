package org.caucus.wallet.csv;

import java.util.List;
import java.util.regex.Pattern;

/**
 * A row that is not blank, its cells without the space around them.
 *
 * @param line where it starts in the file, from 1
 */
record Row(long line, List<String> cells) {

    /** Looser than an address, so that a mistyped one is still known for what it was meant to be. */
    private static final Pattern ADDRESS = Pattern.compile("(?i)[a-z]{1,20}1[a-z0-9]{20,100}");

    /** As loose, but short of a hash, which a sheet may hold beside its addresses. */
    private static final Pattern HEX = Pattern.compile("(?i)0x[0-9a-z]{36,44}|[0-9a-f]{40}");

    /** Empty beyond the end of the row. */
    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    List<String> filled() {
        return cells.stream().filter(cell -> !cell.isEmpty()).toList();
    }

    boolean hasAddress() {
        return cells.stream().anyMatch(cell -> resemblesAddress(cell) || resemblesHex(cell));
    }

    static boolean resemblesHex(String cell) {
        return HEX.matcher(cell).matches();
    }

    static boolean resemblesAddress(String cell) {
        return ADDRESS.matcher(cell).matches();
    }

    static boolean mentionsAddress(String text) {
        return ADDRESS.matcher(text).find();
    }
}
