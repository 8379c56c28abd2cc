package org.caucus.cli;

import org.caucus.wallet.qr.Symbol;

/** Draws a QR code in text, two modules to a character. */
final class TerminalCode {

    static final String CLEAR = "\033[2J";
    static final String HOME = "\033[H";
    static final String CLEAR_BELOW = "\033[J";

    /** From the colour cube, which a terminal's theme leaves alone. */
    private static final String BLACK_ON_WHITE = "\033[38;5;16;48;5;231m";

    private static final String END_OF_LINE = "\033[0m\033[K\n";
    private static final String BLOCKS = " ▀▄█";

    private TerminalCode() {}

    static int lines(Symbol symbol) {
        return (symbol.size() + 1) / 2;
    }

    static String of(Symbol symbol) {
        StringBuilder text = new StringBuilder();
        for (int y = 0; y < symbol.size(); y += 2) {
            text.append(BLACK_ON_WHITE);
            for (int x = 0; x < symbol.size(); x++) {
                text.append(BLOCKS.charAt((symbol.isBlack(x, y) ? 1 : 0) + (symbol.isBlack(x, y + 1) ? 2 : 0)));
            }
            text.append(END_OF_LINE);
        }
        return text.toString();
    }
}
